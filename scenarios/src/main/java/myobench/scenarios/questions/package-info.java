/** Design questions, such as what fewer channels would cost, answered on a data set's people by a plain LDA. */
package myobench.scenarios.questions;
