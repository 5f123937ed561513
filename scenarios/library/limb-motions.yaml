format: 1
name: limb-motions
description: Han and Jo's eight motions and rest, from four muscles, at low and at high effort.
seed: 7
subjects: 4
task: {kind: gestures, set: limb-motions, repetitions: 4, holdS: 5, restS: 2, effort: 0.65}
electrodes:
  layout: pairs
  kind: dry
  over: [flexor-carpi-ulnaris, palmaris-longus, extensor-carpi-radialis-brevis, extensor-ring]
  spacingMm: 10
amplifier: {rateHz: 1000, bits: 16}
noise:
  snrDb: 25
  mains: {frequencyHz: 60, amplitudeUv: 2}
system: {recognizer: hierarchical-bayes, command: once}
strategies: {lowEffort: 0.25, states: [10, 20, 30, 40, 50]}
expect:
  highEffortAccuracy: {atLeast: 0.84} # the paper has 0.91
  lowEffortAccuracy: {atLeast: 0.78} # 0.87
  onlineAccuracy: {atLeast: 0.75} # 0.84
  cleanCommandShare: {atLeast: 0.78}
