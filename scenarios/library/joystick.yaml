format: 1
name: joystick
description: The virtual flight stick of Wheeler, Chang and Knuth, from four dry pairs in a sleeve.
seed: 7
subjects: 2
task: {kind: gestures, set: joystick, repetitions: 20, holdS: 1, restS: 1.2, effort: 0.3}
electrodes:
  layout: pairs
  kind: dry
  over: [flexor-carpi-radialis, extensor-carpi-radialis-longus, extensor-middle, flexor-carpi-ulnaris]
amplifier: {rateHz: 6000, bits: 16, cmrrDb: 110}
noise:
  snrDb: 20
  mains: {frequencyHz: 60, amplitudeUv: 2}
system: {recognizer: hmm, command: once, hmm: {form: short}}
expect:
  trialAccuracy: {atLeast: 0.95} # the paper has 1.00
  missedCommandShare: {atMost: 0.08}
  falseCommandsPerMin: {atMost: 1}
  repeatedCommandsPerGesture: {atMost: 1}
  cleanCommandShare: {atLeast: 0.9}
