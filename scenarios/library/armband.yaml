format: 1
name: armband
description: A ring of eight dry pairs below the elbow, eight limb motions and rest.
seed: 7
subjects: 3
task: {kind: gestures, set: limb-motions, repetitions: 4, holdS: 3, effort: 0.4}
electrodes: {layout: ring, channels: 8, kind: dry, spacingMm: 16}
amplifier: {rateHz: 1000, bits: 16}
noise:
  snrDb: 27
  mains: {frequencyHz: 50, amplitudeUv: 2}
test:
  day: 1
  shift: {aroundMm: 0, alongMm: 0}
system: {recognizer: lda, command: once}
expect:
  windowAccuracy: {atLeast: 0.85}
  missedCommandShare: {atMost: 0.1}
  latencyMs: {atMost: 600}
  cleanCommandShare: {atLeast: 0.85}
