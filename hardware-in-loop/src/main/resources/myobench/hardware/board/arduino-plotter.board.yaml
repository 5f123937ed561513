# The text of the Arduino serial plotter, such as "512 498" or "flexor:512,extensor:498".
# The sketch decides the rate, so give --rate. The channels are counted in the first lines.
format: 1
board: arduino-plotter
description: "Lines of numbers, as for the Arduino serial plotter. It needs --rate, and --baud unless that is 115200."
baud: 115200
lines: {}
