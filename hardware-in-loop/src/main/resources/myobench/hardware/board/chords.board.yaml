# The Chords firmware of Upside Down Labs. The scale depends on the sensor in front of the Arduino.
format: 1
board: chords
description: "Chords firmware on an Arduino Uno R4: 6 channels of 14 bits at 500 Hz."
baud: 230400
rateHz: 500
channels: 6
bits: 14
start: "START\n"
stop: "STOP\n"
frame: {sync: C7 7C, counter: uint8, values: uint16be, end: "01"}
