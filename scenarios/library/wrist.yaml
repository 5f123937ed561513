format: 1
name: wrist
description: Proportional control of flexion, deviation, rotation and grip, alone and in pairs, and of a pointer in closed loop.
seed: 7
subjects: 3
task: {kind: tracking, repetitions: 4, holdS: 2.5, restS: 1, effort: 0.4}
electrodes: {layout: ring, channels: 8, kind: dry, spacingMm: 16}
amplifier: {rateHz: 1000, bits: 16}
noise:
  snrDb: 27
  mains: {frequencyHz: 50, amplitudeUv: 2}
system: {recognizer: proportional}
control: {task: pointing}
expect:
  targetR2: {atLeast: 0.6}
  targetLagMs: {atMost: 100}
  restActivity: {atMost: 0.06}
  targetSpill: {atMost: 0.18}
