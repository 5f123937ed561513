format: 1
name: emulated-bitalino
amplifier: {device: bitalino, port: emulated}
output: {kind: generator, address: emulated}
wiring:
  - {input: 1, output: 1, ratio: 1000}
  - {input: 2, output: 2, ratio: 1000}
  - {input: 3, output: 1, ratio: 1000}
  - {input: 4, output: 2, ratio: 1, mode: common}
