format: 1
name: quick-gestures
description: Eight quick gestures on a consumer's armband at 200 Hz, and typing, writing, walking and phoning.
seed: 7
subjects: 4
task:
  kind: gestures
  labels: [wrist-flexion, wrist-extension, grip, open, point, thumbs-up, finger-gun, snap]
  repetitions: 10
  holdS: 0.4
  restS: 1.8
  marginS: 0.8 # Trials of 2 s, as people were recorded.
  effort: 0.4
  activities: {mixed: 30}
gestures:
  point:
    muscles: {extensor-index: 1, flexor-middle: 0.6, flexor-ring: 0.6, flexor-little: 0.5,
      flexor-digitorum-profundus: 0.5, extensor-carpi-radialis-brevis: 0.4}
  thumbs-up:
    muscles: {extensor-pollicis-longus: 1, abductor-pollicis-longus: 1, flexor-digitorum-profundus: 0.5,
      flexor-ring: 0.4, flexor-middle: 0.4, extensor-carpi-ulnaris: 0.4, supinator: 0.3}
  finger-gun:
    muscles: {extensor-index: 1, extensor-middle: 0.9, extensor-pollicis-longus: 0.8, abductor-pollicis-longus: 0.8,
      flexor-ring: 0.5, flexor-little: 0.5, extensor-carpi-radialis-longus: 0.3}
  snap:
    muscles: {flexor-middle: 1, flexor-pollicis-longus: 0.9, flexor-digitorum-profundus: 0.7,
      extensor-carpi-radialis-brevis: 0.5, extensor-carpi-radialis-longus: 0.4, supinator: 0.5}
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
  cleanCommandShare: {atLeast: 0.7}
  wrongCommandsPerGesture: {atMost: 0.08}
  falseCommandsPerMin: {atMost: 1}
  latencyMs: {atMost: 1000}
