format: 1
name: stored
seed: 2
subjects: 1
task: {labels: [grip, open], repetitions: 2, holdS: 1, restS: 1, effort: 0.4}
electrodes: {layout: ring, channels: 4, kind: dry}
amplifier: {rateHz: 1000, bits: 16}
noise:
  snrDb: 16
  mains: {frequencyHz: 50, amplitudeUv: 2}
test:
  shift: {aroundMm: 1.5}
system: {recognizer: lda}
expect:
  windowAccuracy: {atLeast: 0.7}
