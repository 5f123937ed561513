format: 1
name: fine-gestures
description: Light presses of single fingers, recognized from moving averages, from motor units and from both.
seed: 7
subjects: 3
task: {kind: gestures, set: fingers, repetitions: 4, holdS: 2.5, effort: 0.05}
sets:
  fingers: [index, middle, ring, little]
# A finger takes its neighbours along.
gestures:
  index: {muscles: {flexor-index: 1, flexor-middle: 0.3}}
  middle: {muscles: {flexor-middle: 1, flexor-index: 0.3, flexor-ring: 0.3}}
  ring: {muscles: {flexor-ring: 1, flexor-middle: 0.3, flexor-little: 0.3}}
  little: {muscles: {flexor-little: 1, flexor-ring: 0.3}}
electrodes:
  {layout: grid, rows: 2, columns: 4, over: [flexor-middle], derivation: differential, kind: wet, spacingMm: 10, diameterMm: 3}
amplifier: {rateHz: 2000, bits: 16}
noise: {snrDb: 20}
system: {recognizer: hmm, command: once}
decomposition: {compare: [averages, units, both]}
expect:
  averagesAccuracy: {atLeast: 0.48}
  unitsAccuracy: {atLeast: 0.25} # a guess gets 0.2
  cleanCommandShare: {atLeast: 0.25}
