format: 1
name: keypad
description: The virtual number pad of Wheeler, Chang and Knuth, from eight wet pairs in two rings, over three days.
seed: 7
subjects: 2
days: 3
task: {kind: gestures, set: keypad, repetitions: 7, holdS: 0.5, restS: 1.2, effort: 0.25}
electrodes: {layout: ring, channels: 8, rings: 2, ringSpacingMm: 65, alongMm: 125, kind: wet}
amplifier: {rateHz: 6000, bits: 16, cmrrDb: 110}
noise:
  snrDb: 20
  mains: {frequencyHz: 60, amplitudeUv: 1}
system: {recognizer: hmm, command: once}
expect:
  trialAccuracy: {atLeast: 0.82} # the paper has 0.88
  falseCommandsPerMin: {atMost: 1}
  cleanCommandShare: {atLeast: 0.74}
