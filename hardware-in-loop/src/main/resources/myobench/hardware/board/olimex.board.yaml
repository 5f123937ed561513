# The OpenEEG "P2" frames of Olimex's sketch. Its timer gives 250 Hz, where its comments say 256.
format: 1
board: olimex
description: "Olimex EKG-EMG shield: 6 channels of 10 bits at 250 Hz."
baud: 57600
rateHz: 250
channels: 6
bits: 10
frame: {sync: A5 5A 02, counter: uint8, values: uint16be, skipAfter: 1}   # the last byte holds the switches
