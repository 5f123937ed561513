/** What the page shows: the latest samples, each channel's state, and a model's decisions. */
package myobench.live.view;
