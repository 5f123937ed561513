format: 1
name: array
description: Eight differential channels 5 mm apart along the biceps, channel 1 nearest to the end-plate zone.
seed: 7
subjects: 1
task: {kind: contraction, labels: [biceps-alone], durationS: 10, effort: 0.1}
body: {limb: upper-arm}
behaviour: {coContraction: 0, restingTone: 0}
electrodes: {layout: array, channels: 8, kind: wet, spacingMm: 5, diameterMm: 1, barLengthMm: 10}
amplifier: {rateHz: 4096, bits: 16}
noise: {snrDb: 20, electrodeUv: 0}
decomposition: {method: dvca}
expect:
  accurateUnits: {atLeast: 3}
  foundAgreement: {atLeast: 0.75}
  signalVelocityError: {atMost: 0.1}
