/** Han and Jo's hierarchical Bayesian recognizer, and their analysis of muscle strategies. */
package myobench.system.recognizer.bayes;
