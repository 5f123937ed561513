format: 1
base: joystick
name: flight
description: A virtual pilot flies an approach with the virtual stick, whose models decide on a gesture's first 176 ms.
amplifier: {rateHz: 2000}
system: {recognizer: hmm, hmm: {form: short}}
control: {task: flying}
expect:
  trialAccuracy: null
  onCourseShare: {atLeast: 0.65}
  bankErrorDeg: {atMost: 5}
  cleanCommandShare: {atLeast: 0.9}
