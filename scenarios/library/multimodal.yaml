format: 1
name: multimodal
description: Hand movements so faint that their EMG is unsure, recognized from EMG and EEG together.
seed: 7
task: {kind: gestures, labels: [left, right], repetitions: 20, holdS: 4, restS: 2, effort: 0.05} # a resting muscle has 0.02
head: {channels: 21, forearms: both, mu: clear}
electrodes: {layout: ring, channels: 2, kind: wet} # on each forearm
amplifier: {rateHz: 500, bits: 24, highPassHz: 0.1}
noise: {snrDb: 12}
system: {recognizer: eeg-fusion, command: once}
eeg: {checks: [halves]}
expect:
  trialAccuracy: {atLeast: 0.75}
  emgOnlyAccuracy: {atLeast: 0.45}
  eegOnlyAccuracy: {atLeast: 0.5}
  cleanCommandShare: {atLeast: 0.55}
