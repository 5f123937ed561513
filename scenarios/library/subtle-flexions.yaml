format: 1
name: subtle-flexions
description: Naik and Kumar's four slight flexions of the wrist, from four muscles, over two days.
seed: 7
subjects: 5
days: 2
task: {kind: gestures, set: subtle-flexions, repetitions: 6, holdS: 2.5, effort: 0.15}
sets:
  subtle-flexions: [wrist-flexion, flexion-to-little-finger, flexion-to-thumb, flexion-with-fingers]
gestures:
  flexion-to-little-finger:
    muscles: {flexor-carpi-ulnaris: 1, palmaris-longus: 0.5, flexor-carpi-radialis: 0.25, extensor-carpi-ulnaris: 0.3,
      flexor-ring: 0.25}
  flexion-to-thumb:
    muscles: {flexor-carpi-radialis: 1, palmaris-longus: 0.5, flexor-carpi-ulnaris: 0.2, abductor-pollicis-longus: 0.5,
      extensor-carpi-radialis-longus: 0.3, brachioradialis: 0.2, pronator-teres: 0.2}
  flexion-with-fingers:
    muscles: {flexor-digitorum-profundus: 1, flexor-index: 0.9, flexor-middle: 0.9, flexor-ring: 0.9,
      flexor-little: 0.8, flexor-carpi-radialis: 0.8, flexor-carpi-ulnaris: 0.7, palmaris-longus: 0.7,
      extensor-middle: 0.25, extensor-ring: 0.25}
electrodes:
  layout: pairs
  kind: dry
  over: [brachioradialis, flexor-carpi-radialis, flexor-carpi-ulnaris, extensor-middle]
  spacingMm: 10
amplifier: {rateHz: 1024, bits: 16}
noise:
  snrDb: 20
  mains: {frequencyHz: 50, amplitudeUv: 1}
system: {recognizer: mica, command: once}
unmixing: {plot: [1, 2, 3, 4]}
expect:
  # Below the 0.99 of the paper's own subjects; see docs/recognizers.md.
  trialAccuracy: {atLeast: 0.74}
  bestRunAccuracy: {atLeast: 0.69}
  cleanCommandShare: {atLeast: 0.65}
