# The Chords firmware of Upside Down Labs. The scale depends on the sensor in front of the Arduino.
format: 1
board: chords-r3
description: "Chords firmware on an Arduino Uno R3: 6 channels of 10 bits at 250 Hz."
baud: 230400
rateHz: 250
channels: 6
bits: 10
start: "START\n"
stop: "STOP\n"
frame: {sync: C7 7C, counter: uint8, values: uint16be, end: "01"}
