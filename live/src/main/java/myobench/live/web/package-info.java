/** The page of {@code myobench watch}, and the HTTP server behind it. */
package myobench.live.web;
