/** A bench file, and the rig that plays a stimulus into an amplifier and captures what comes back. */
package myobench.hardware.bench;
