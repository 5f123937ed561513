format: 1
base: subtle-flexions
name: subtle-crosstalk
description: The same flexions from four wide pairs side by side over the flexors, so that every muscle reaches several channels.
electrodes:
  layout: custom
  positions:
    - {angleDeg: 10, alongMm: 110}
    - {angleDeg: 350, alongMm: 110}
    - {angleDeg: 330, alongMm: 110}
    - {angleDeg: 310, alongMm: 110}
  spacingMm: 20
