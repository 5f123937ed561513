/** A recognizer by kernel ridge regression on the logarithms of covariance matrices. */
package myobench.system.recognizer.covariance;
