format: 1
base: joystick
name: flight
description: A virtual pilot flies an approach with the virtual stick.
amplifier: {rateHz: 2000}
control: {task: flying}
expect:
  trialAccuracy: null
  onCourseShare: {atLeast: 0.65}
  bankErrorDeg: {atMost: 5}
