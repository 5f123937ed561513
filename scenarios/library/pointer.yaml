format: 1
name: pointer
description: The omnidirectional pointer of Fukuda, Arita and Tsuji, steered by the wrist and clicked by the other forearm, in closed loop.
seed: 7
subjects: 2
task:
  kind: gestures
  labels: [wrist-extension, radial-deviation, wrist-flexion, ulnar-deviation] # right, up, left, down
  repetitions: 4
  holdS: 3
  effort: 0.3
electrodes: {layout: ring, channels: 6, kind: wet}
amplifier: {rateHz: 1000, bits: 16}
noise:
  snrDb: 20
  mains: {frequencyHz: 60, amplitudeUv: 1}
system: {recognizer: r-llgmn, llgmn: {weightDecay: 0.3}, r-llgmn: {weightDecay: 0.3}}
control: {task: pointing, pointing: {select: click, drags: 4}}
expect:
  trialAccuracy: {atLeast: 0.9}
  completionRate: {atLeast: 0.75}
  throughputBitsPerS: {atLeast: 0.5}
  rLlgmnOneStepErrorDeg: {atMost: 22.5} # half of what snapping to a base direction costs at its worst
  cleanCommandShare: {atLeast: 0.7}
