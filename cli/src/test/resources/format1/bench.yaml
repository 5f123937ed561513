format: 1
name: stored
amplifier: {device: cyton, port: /dev/ttyUSB0}
output: {kind: generator, address: 192.0.2.7, limitV: 2}
wiring:
  - {input: 1, output: 1, ratio: 1001.5}
  - {input: 2}
  - {input: 3, output: 2, ratio: 1, mode: common}
levelUv: 1000
mainsHz: 50
expect:
  noiseUv: {atMost: 0.5}
