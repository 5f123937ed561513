/** The hidden Markov model recognizer of Wheeler, Chang and Knuth. */
package myobench.system.recognizer.hmm;
