format: 1
name: eeg-gauge
description: A needle that the mu rhythm moves, in closed loop. Imagining the right hand sends it left, and relaxing right.
seed: 7
subjects: 2
task: {kind: gestures, labels: [right], repetitions: 20, holdS: 4, restS: 2}
head: {channels: 21, movement: imagined, mu: clear}
electrodes: {kind: wet}
amplifier: {rateHz: 250, bits: 24, highPassHz: 0.1}
noise: {snrDb: 25}
system: {recognizer: eeg-rhythm, eeg-rhythm: {measure: mu-filter}}
control: {task: gauge, gauge: {targets: 20}}
expect:
  targetShare: {atLeast: 0.7} # of 40 targets, a guess gets so many once in 120 runs
  cleanCommandShare: {atLeast: 0.5}
