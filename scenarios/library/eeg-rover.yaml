format: 1
name: eeg-rover
description: A rover at constant speed, steered through gates in closed loop by imagining the left or the right hand.
seed: 7
subjects: 2
task: {kind: gestures, labels: [left, right], repetitions: 20, holdS: 4, restS: 2}
head: {channels: 21, movement: imagined, mu: clear}
electrodes: {kind: wet}
amplifier: {rateHz: 250, bits: 24, highPassHz: 0.1}
noise: {snrDb: 25}
system: {recognizer: eeg-csp}
control: {task: rover, rover: {gates: 10}}
expect:
  gateShare: {atLeast: 0.45} # a rover that drives straight on passes none
  cleanCommandShare: {atLeast: 0.4}
