format: 1
name: grid
description: A monopolar grid of 13 rows and 5 columns, 8 mm apart, over the biceps.
seed: 7
subjects: 1
task: {kind: contraction, labels: [biceps-alone], durationS: 20, effort: 0.1}
body: {limb: upper-arm}
behaviour: {coContraction: 0, restingTone: 0}
electrodes: {layout: grid, rows: 13, columns: 5, kind: wet, spacingMm: 8, diameterMm: 2}
amplifier: {rateHz: 2048, bits: 16}
noise: {snrDb: 20, electrodeUv: 0}
decomposition: {method: grid}
expect:
  accurateUnits: {atLeast: 15}
  inventedUnits: {atMost: 2}
  intervalCv: {atLeast: 0.1, atMost: 0.3}
