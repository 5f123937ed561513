/** The baseline recognizer: linear discriminant analysis of window features. */
package myobench.system.recognizer.lda;
