/** Serial and TCP connections to devices. */
package myobench.hardware.link;
