format: 1
name: eeg-typing
description: Rest, left hand and right hand from 64 channels of EEG, as in the typing task of Trejo and others.
seed: 7
task: {kind: gestures, labels: [left, right], repetitions: 40, holdS: 5, restS: 2, effort: 0.15} # 14 minutes; the paper trains on 15
head: {channels: 64, forearms: both, mu: clear}
electrodes: {layout: ring, channels: 2, kind: wet} # on each forearm; their EMG labels the training windows
amplifier: {rateHz: 500, bits: 24, highPassHz: 0.1}
noise:
  snrDb: 25
  mains: {frequencyHz: 60, amplitudeUv: 2}
test: {task: {repetitions: 25}}
system: {recognizer: eeg-svc, command: once}
eeg: {checks: [muscle]}
expect:
  trialAccuracy: {atLeast: 0.75} # the paper has 0.92
  windowAccuracy: {atLeast: 0.6}
  muscleOnlyAccuracy: {atMost: 0.39} # chance, and three standard errors
  cleanCommandShare: {atLeast: 0.4}
