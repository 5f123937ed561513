format: 1
name: dvca-paper
description: The experiment of Wheeler, Chang and Knuth, 20 times. Two units fire four times under three channels.
seed: 7
subjects: 20
task: {kind: contraction, labels: [two-units], durationS: 0.25, effort: 0.9, firings: 4}
body: {limb: upper-arm}
# Each unit is a thin muscle of its own, so that each has its own depth and firing rate.
muscles:
  shallow: {angleDeg: 0, widthDeg: 4, depthMm: 0, thicknessMm: 1, endPlateMm: 160, endPlateSpreadMm: 2, fibreLengthMm: 160, units: 1}
  deeper: {angleDeg: 0, widthDeg: 4, depthMm: 1, thicknessMm: 1, endPlateMm: 160, endPlateSpreadMm: 2, fibreLengthMm: 160, units: 1}
gestures:
  two-units: {muscles: {shallow: 0.85, deeper: 1}}
behaviour: {subjectSpread: 0, daySpread: 0, repetitionSpread: 0, holdSpread: 0, coContraction: 0, restingTone: 0}
physiology: {intervalCv: 0.02, commonDrive: 0, synchrony: 0}
electrodes: {layout: array, channels: 3, over: [shallow], kind: wet, spacingMm: 5, diameterMm: 1, barLengthMm: 10}
amplifier: {rateHz: 8000, bits: 16, lowPassHz: 3000}
noise: {snrDb: 11.36, electrodeUv: 0} # a ratio of 3.7 between RMS values
decomposition: {method: dvca, units: 2}
expect:
  waveshapeError: {atMost: 0.018}
  firingAgreement: {atLeast: 0.85}
