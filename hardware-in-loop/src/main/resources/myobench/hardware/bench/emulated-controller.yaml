format: 1
name: emulated-controller
output: {kind: generator, address: emulated}
wiring:
  - {input: 1, output: 1, ratio: 200}
  - {input: 2, output: 2, ratio: 200}
