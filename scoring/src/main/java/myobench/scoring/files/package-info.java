/** Truths and answers as files, read into what the scorers take. */
package myobench.scoring.files;
