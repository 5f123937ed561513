/** The log-linearised Gaussian mixture networks of Fukuda, Arita and Tsuji. */
package myobench.system.recognizer.llgmn;
