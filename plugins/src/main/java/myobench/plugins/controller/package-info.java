/** Finished controllers as black boxes: a program, a serial port or a TCP address that is sent a signal in time. */
package myobench.plugins.controller;
