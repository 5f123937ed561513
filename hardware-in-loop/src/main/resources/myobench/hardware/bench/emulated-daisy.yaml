format: 1
name: emulated-daisy
amplifier: {device: cyton, port: emulated}
output: {kind: generator, address: emulated}
wiring:
  - {input: 1, output: 1, ratio: 1000}
  - {input: 2, output: 2, ratio: 1000}
  - {input: 9, output: 1, ratio: 1000}
  - {input: 10, output: 2, ratio: 1000}
  - {input: 15}
  - {input: 16, output: 2, ratio: 1, mode: common}
