# yaml-language-server: $schema=scenario.schema.json
# Every key is listed by: myobench list keys
format: 1
name: My armband
seed: 1
subjects: 2
task:
  labels: [wrist-flexion, wrist-extension, grip, open]
  repetitions: 4
  holdS: 2
  effort: 0.4
electrodes: {layout: ring, channels: 8, kind: dry}
amplifier: {rateHz: 1000, bits: 16}
noise:
  snrDb: 16
  mains: {frequencyHz: 50, amplitudeUv: 2}
test:                       # what differs between training and testing
  shift: {aroundMm: 0}
  task: {restS: 4}          # enough rest to show the limit on false commands
system: {recognizer: lda, command: once}
expect:
  windowAccuracy: {atLeast: 0.85, requirement: REQ-1}
  falseCommandsPerMin: {atMost: 2, requirement: REQ-2}
