/** Naik and Kumar's multi-run ICA recognizer, and their comparison of ways to unmix. */
package myobench.system.recognizer.mica;
