format: 1
name: quick-gestures
description: Eight quick gestures on a consumer's armband at 200 Hz, and typing, writing, walking and phoning.
seed: 7
subjects: 4
task: {kind: gestures, set: limb-motions, repetitions: 10, holdS: 0.4, restS: 1.6, effort: 0.4, activities: {mixed: 30}}
electrodes: {layout: ring, channels: 8, kind: dry, spacingMm: 16}
# Like such armbands, it has no filter against aliasing.
amplifier: {rateHz: 200, bits: 16, aliasingHz: 450}
noise:
  snrDb: 27
  mains: {frequencyHz: 50, amplitudeUv: 2}
test:
  task:
    kind: script
    script:
      - {do: gestures, repeat: 10}
      - {forS: 120, steps: [{do: typing}, {do: writing}, {do: walking}, {do: phone}]}
system: {recognizer: spotter, command: once}
expect:
  cleanCommandShare: {atLeast: 0.75}
  wrongCommandsPerGesture: {atMost: 0.05}
  falseCommandsPerMin: {atMost: 0.75}
  latencyMs: {atMost: 1000}
