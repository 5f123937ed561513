# yaml-language-server: $schema=scenario.schema.json
# myobench run firmware.yaml --controller firmware.controller.yaml
format: 1
name: Two-site wrist controller
seed: 1
subjects: 8
task:
  labels: [wrist-flexion, wrist-extension]
  repetitions: 4
  holdS: 1
  restS: 2
  effort: 0.4
electrodes:
  layout: pairs
  kind: wet
  over: [flexor-carpi-radialis, extensor-carpi-radialis-brevis]
amplifier: {rateHz: 500, bits: 16}
noise:
  snrDb: 30
  mains: {frequencyHz: 50, amplitudeUv: 10}
test:
  faults:
    liftOff: {channels: [1], atS: 1.5, durationS: 2}    # during the rest that opens each recording
expect:
  missedCommandShare: {atMost: 0.2}
  latencyMs: {atMost: 600}
