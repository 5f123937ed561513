/** Training methods that recognizers share: LDA, K-means, Adam, feature selection and scaling. */
package myobench.system.learning;
