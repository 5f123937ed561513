# Angles: 0 is the palm's side, 90 the thumb's, 180 the back and 270 the little finger's. Lengths count from the elbow.
# flexor-index to flexor-little are the parts of flexor digitorum superficialis, and extensor-index to extensor-little
# those of extensor digitorum with extensor digiti minimi.
body: {radiusMm: 41, boneRadiusMm: 8.5, fatMm: 2, velocitySpreadMps: 0.45, bandSpread: 0.8}
task:
  set: limb-motions
  axes:
    flexion: [wrist-flexion, wrist-extension]
    deviation: [radial-deviation, ulnar-deviation]
    rotation: [pronation, supination]
    grip: [grip, open]
electrodes:
  over: [flexor-carpi-ulnaris, palmaris-longus, extensor-carpi-radialis-brevis, extensor-ring]

muscles:
  flexor-carpi-radialis:
    {angleDeg: 15, widthDeg: 32, depthMm: 0, thicknessMm: 11, endPlateMm: 85, endPlateSpreadMm: 6, fibreLengthMm: 65,
      units: 150, wristArmMm: 15}
  palmaris-longus:
    {angleDeg: 348, widthDeg: 16, depthMm: 0, thicknessMm: 7, endPlateMm: 80, endPlateSpreadMm: 5, fibreLengthMm: 60,
      units: 100, wristArmMm: 18}
  flexor-carpi-ulnaris:
    {angleDeg: 298, widthDeg: 44, depthMm: 0, thicknessMm: 10, endPlateMm: 90, endPlateSpreadMm: 8, fibreLengthMm: 60,
      units: 150, wristArmMm: 15}
  pronator-teres:
    {angleDeg: 47, widthDeg: 30, depthMm: 0, thicknessMm: 14, endPlateMm: 60, endPlateSpreadMm: 5, fibreLengthMm: 55, units: 150}
  brachioradialis:
    {angleDeg: 80, widthDeg: 34, depthMm: 0, thicknessMm: 11, endPlateMm: 70, endPlateSpreadMm: 5, fibreLengthMm: 130, units: 150}
  extensor-carpi-radialis-longus:
    {angleDeg: 112, widthDeg: 28, depthMm: 0, thicknessMm: 12, endPlateMm: 55, endPlateSpreadMm: 5, fibreLengthMm: 90,
      units: 150, wristArmMm: -9}
  extensor-carpi-radialis-brevis:
    {angleDeg: 138, widthDeg: 24, depthMm: 0, thicknessMm: 12, endPlateMm: 90, endPlateSpreadMm: 6, fibreLengthMm: 60,
      units: 150, wristArmMm: -13}
  extensor-carpi-ulnaris:
    {angleDeg: 212, widthDeg: 32, depthMm: 0, thicknessMm: 10, endPlateMm: 100, endPlateSpreadMm: 8, fibreLengthMm: 55,
      units: 150, wristArmMm: -6}
  supinator:
    {angleDeg: 150, widthDeg: 100, depthMm: 13, thicknessMm: 10, endPlateMm: 62, endPlateSpreadMm: 5, fibreLengthMm: 40, units: 150}
  flexor-digitorum-profundus:
    {angleDeg: 262, widthDeg: 60, depthMm: 4, thicknessMm: 20, endPlateMm: 115, endPlateSpreadMm: 8, fibreLengthMm: 75,
      units: 200, wristArmMm: 12}
  flexor-pollicis-longus:
    {angleDeg: 42, widthDeg: 45, depthMm: 15, thicknessMm: 11, endPlateMm: 150, endPlateSpreadMm: 7, fibreLengthMm: 55,
      units: 120, wristArmMm: 12}
  abductor-pollicis-longus:
    {angleDeg: 135, widthDeg: 36, depthMm: 6, thicknessMm: 10, endPlateMm: 160, endPlateSpreadMm: 6, fibreLengthMm: 55,
      units: 100, wristArmMm: 5}
  extensor-pollicis-longus:
    {angleDeg: 185, widthDeg: 30, depthMm: 9, thicknessMm: 9, endPlateMm: 170, endPlateSpreadMm: 5, fibreLengthMm: 50,
      units: 100, wristArmMm: -9}
  flexor-index:
    {angleDeg: 2, widthDeg: 30, depthMm: 12, thicknessMm: 10, endPlateMm: 140, endPlateSpreadMm: 7, fibreLengthMm: 70,
      units: 60, wristArmMm: 14}
  flexor-middle:
    {angleDeg: 25, widthDeg: 22, depthMm: 8, thicknessMm: 9, endPlateMm: 125, endPlateSpreadMm: 7, fibreLengthMm: 70,
      units: 60, wristArmMm: 14}
  flexor-ring:
    {angleDeg: 332, widthDeg: 20, depthMm: 2, thicknessMm: 12, endPlateMm: 115, endPlateSpreadMm: 7, fibreLengthMm: 70,
      units: 60, wristArmMm: 14}
  flexor-little:
    {angleDeg: 316, widthDeg: 20, depthMm: 9, thicknessMm: 9, endPlateMm: 135, endPlateSpreadMm: 7, fibreLengthMm: 60,
      units: 50, wristArmMm: 14}
  extensor-index:
    {angleDeg: 154, widthDeg: 12, depthMm: 0, thicknessMm: 11, endPlateMm: 130, endPlateSpreadMm: 7, fibreLengthMm: 65,
      units: 50, wristArmMm: -13}
  extensor-middle:
    {angleDeg: 165, widthDeg: 12, depthMm: 0, thicknessMm: 11, endPlateMm: 85, endPlateSpreadMm: 6, fibreLengthMm: 65,
      units: 50, wristArmMm: -13}
  extensor-ring:
    {angleDeg: 177, widthDeg: 12, depthMm: 0, thicknessMm: 11, endPlateMm: 110, endPlateSpreadMm: 7, fibreLengthMm: 65,
      units: 50, wristArmMm: -13}
  extensor-little:
    {angleDeg: 189, widthDeg: 12, depthMm: 0, thicknessMm: 9, endPlateMm: 125, endPlateSpreadMm: 7, fibreLengthMm: 60,
      units: 50, wristArmMm: -13}

sets:
  limb-motions: [wrist-flexion, wrist-extension, radial-deviation, ulnar-deviation, pronation, supination, grip, open]
  joystick: [left, right, up, down]
  keypad: ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", enter]

gestures:
  wrist-flexion:
    muscles: {flexor-carpi-radialis: 1, flexor-carpi-ulnaris: 0.8, palmaris-longus: 0.9, flexor-middle: 0.25,
      flexor-ring: 0.25, pronator-teres: 0.2}
  wrist-extension:
    muscles: {extensor-carpi-radialis-brevis: 1, extensor-carpi-radialis-longus: 0.8, extensor-carpi-ulnaris: 0.7,
      extensor-index: 0.35, extensor-middle: 0.4, extensor-ring: 0.35, extensor-little: 0.3}
  radial-deviation:
    muscles: {extensor-carpi-radialis-longus: 1, extensor-carpi-radialis-brevis: 0.5, flexor-carpi-radialis: 0.5,
      abductor-pollicis-longus: 0.8, extensor-pollicis-longus: 0.4, brachioradialis: 0.2}
  ulnar-deviation:
    muscles: {extensor-carpi-ulnaris: 1, flexor-carpi-ulnaris: 0.7, extensor-little: 0.3, extensor-ring: 0.15}
  pronation:
    muscles: {pronator-teres: 1, flexor-carpi-radialis: 0.3, brachioradialis: 0.2, palmaris-longus: 0.15,
      extensor-carpi-ulnaris: 0.15}
  supination:
    muscles: {supinator: 1, brachioradialis: 0.25, extensor-carpi-radialis-longus: 0.2, abductor-pollicis-longus: 0.3,
      extensor-pollicis-longus: 0.3, extensor-carpi-ulnaris: 0.15}
  grip:
    muscles: {flexor-digitorum-profundus: 1, flexor-index: 0.9, flexor-middle: 0.9, flexor-ring: 0.9,
      flexor-little: 0.8, flexor-pollicis-longus: 0.8, extensor-carpi-radialis-brevis: 0.5,
      extensor-carpi-ulnaris: 0.35, extensor-carpi-radialis-longus: 0.3, flexor-carpi-ulnaris: 0.25}
  open:
    muscles: {extensor-index: 1, extensor-middle: 1, extensor-ring: 1, extensor-little: 1,
      abductor-pollicis-longus: 0.7, extensor-pollicis-longus: 0.8, extensor-carpi-ulnaris: 0.35,
      flexor-carpi-ulnaris: 0.25, palmaris-longus: 0.3, extensor-carpi-radialis-brevis: 0.2}

  # A right hand that loosely holds an upright stick.
  left:
    muscles: {pronator-teres: 1, flexor-carpi-radialis: 0.55, palmaris-longus: 0.3, flexor-digitorum-profundus: 0.25,
      flexor-middle: 0.2}
  right:
    muscles: {supinator: 1, extensor-carpi-radialis-brevis: 0.5, extensor-middle: 0.3, extensor-carpi-ulnaris: 0.2,
      flexor-digitorum-profundus: 0.25, flexor-middle: 0.2}
  up:
    muscles: {extensor-carpi-radialis-longus: 1, brachioradialis: 0.6, abductor-pollicis-longus: 0.6,
      extensor-carpi-radialis-brevis: 0.4, flexor-carpi-radialis: 0.25, flexor-digitorum-profundus: 0.25,
      flexor-middle: 0.2}
  down:
    muscles: {flexor-carpi-ulnaris: 1, extensor-carpi-ulnaris: 0.7, flexor-digitorum-profundus: 0.35,
      flexor-ring: 0.2, flexor-little: 0.2}

  # The fingers rest on 4, 5 and 6. A stroke reaches out to the top row or curls in to the bottom row, presses, and lifts.
  "1":
    before: {flexor-digitorum-profundus: 0.7, flexor-index: 0.4, extensor-carpi-radialis-brevis: 0.3}
    muscles: {flexor-index: 1, flexor-middle: 0.2, flexor-carpi-radialis: 0.3, flexor-digitorum-profundus: 0.6,
      extensor-carpi-radialis-brevis: 0.3}
    after: {extensor-index: 0.8, extensor-carpi-radialis-brevis: 0.2}
  "2":
    before: {flexor-digitorum-profundus: 0.7, flexor-middle: 0.4, extensor-carpi-radialis-brevis: 0.3}
    muscles: {flexor-middle: 1, flexor-ring: 0.2, palmaris-longus: 0.3, flexor-digitorum-profundus: 0.6,
      extensor-carpi-radialis-brevis: 0.3}
    after: {extensor-middle: 0.8, extensor-carpi-radialis-brevis: 0.2}
  "3":
    before: {flexor-digitorum-profundus: 0.7, flexor-ring: 0.4, extensor-carpi-radialis-brevis: 0.3}
    muscles: {flexor-ring: 1, flexor-little: 0.2, flexor-carpi-ulnaris: 0.3, flexor-digitorum-profundus: 0.6,
      extensor-carpi-radialis-brevis: 0.3}
    after: {extensor-ring: 0.8, extensor-carpi-radialis-brevis: 0.2}
  "4":
    before: {extensor-index: 0.35}
    muscles: {flexor-index: 1, flexor-middle: 0.2, flexor-carpi-radialis: 0.3, flexor-digitorum-profundus: 0.25}
    after: {extensor-index: 0.5}
  "5":
    before: {extensor-middle: 0.35}
    muscles: {flexor-middle: 1, flexor-ring: 0.2, palmaris-longus: 0.3, flexor-digitorum-profundus: 0.25}
    after: {extensor-middle: 0.5}
  "6":
    before: {extensor-ring: 0.35}
    muscles: {flexor-ring: 1, flexor-little: 0.2, flexor-carpi-ulnaris: 0.3, flexor-digitorum-profundus: 0.25}
    after: {extensor-ring: 0.5}
  "7":
    before: {extensor-index: 1, extensor-middle: 0.35, extensor-carpi-radialis-brevis: 0.3}
    muscles: {flexor-index: 1, flexor-middle: 0.2, flexor-carpi-radialis: 0.3, extensor-index: 0.45}
    after: {extensor-index: 0.4, flexor-digitorum-profundus: 0.4}
  "8":
    before: {extensor-middle: 1, extensor-ring: 0.35, extensor-carpi-radialis-brevis: 0.3}
    muscles: {flexor-middle: 1, flexor-ring: 0.2, palmaris-longus: 0.3, extensor-middle: 0.45}
    after: {extensor-middle: 0.4, flexor-digitorum-profundus: 0.4}
  "9":
    before: {extensor-ring: 1, extensor-little: 0.35, extensor-carpi-radialis-brevis: 0.3}
    muscles: {flexor-ring: 1, flexor-little: 0.2, flexor-carpi-ulnaris: 0.3, extensor-ring: 0.45}
    after: {extensor-ring: 0.4, flexor-digitorum-profundus: 0.4}
  "0":
    before: {abductor-pollicis-longus: 0.7, extensor-pollicis-longus: 0.6}
    muscles: {flexor-pollicis-longus: 1, abductor-pollicis-longus: 0.3, pronator-teres: 0.35}
    after: {extensor-pollicis-longus: 0.8, abductor-pollicis-longus: 0.4}
  enter:
    before: {extensor-little: 0.8, extensor-carpi-ulnaris: 0.6}
    muscles: {flexor-little: 1, flexor-ring: 0.3, flexor-carpi-ulnaris: 0.6, extensor-carpi-ulnaris: 0.3}
    after: {extensor-little: 0.6}

# What the hand does between commands. The forces and rates are fitted to real people; see docs/daily-life.md.
activities:
  typing:
    tone: 0.3
    effort: 0.115
    muscles: {extensor-carpi-radialis-brevis: 0.8, extensor-carpi-ulnaris: 1, extensor-index: 0.9, extensor-middle: 1,
      extensor-ring: 1, extensor-little: 0.9, extensor-carpi-radialis-longus: 0.3, pronator-teres: 0.3}
    spread: 0.15
    muscleSpread: 0.35
    driftS: 0.7
    movements:
      keystrokes: {perMin: 240, lengthS: 0.2, effort: 0.09, spread: 0.5, like: ["4", "5", "6", "7", "8", "9", "0", enter, open]}
      reaches: {perMin: 20, lengthS: 0.5, effort: 0.065, spread: 0.5, like: [ulnar-deviation, radial-deviation, wrist-extension, open]}
  writing:
    tone: 0.3
    effort: 0.165
    muscles: {extensor-carpi-ulnaris: 1, extensor-carpi-radialis-brevis: 0.8, extensor-middle: 0.6, extensor-index: 0.6,
      extensor-ring: 0.5, abductor-pollicis-longus: 0.6, flexor-pollicis-longus: 0.8, flexor-index: 0.6,
      flexor-digitorum-profundus: 0.5, flexor-carpi-ulnaris: 0.3}
    spread: 0.25
    muscleSpread: 0.4
    driftS: 1.5
    movements:
      strokes: {perMin: 240, lengthS: 0.2, effort: 0.07, spread: 0.4, like: ["0", "1", "2", ulnar-deviation, wrist-extension]}
      shifts: {perMin: 10, lengthS: 0.6, effort: 0.1, spread: 0.4, like: [ulnar-deviation, radial-deviation, wrist-extension, supination]}
  walking:
    tone: 0.05
    spread: 0.6
    movements:
      swings: {perMin: 55, lengthS: 0.4, effort: 0.005, spread: 0.6, like: [radial-deviation, pronation, supination]}
      fidgets: {perMin: 12, lengthS: 1.1, effort: 0.037, spread: 0.7, like: [grip, open, wrist-flexion, wrist-extension, pronation, supination]}
  phone:
    tone: 0.2
    effort: 0.052
    muscles: {flexor-digitorum-profundus: 0.7, flexor-little: 0.7, flexor-ring: 0.6, extensor-carpi-radialis-brevis: 0.8,
      extensor-carpi-radialis-longus: 0.6, extensor-carpi-ulnaris: 0.7, abductor-pollicis-longus: 1, supinator: 0.7, brachioradialis: 0.5}
    spread: 0.38
    muscleSpread: 0.8
    driftS: 2
    movements:
      taps: {perMin: 60, lengthS: 0.3, effort: 0.045, spread: 0.5, like: ["0", radial-deviation]}
      shifts: {perMin: 6, lengthS: 0.9, effort: 0.09, spread: 0.5, like: [grip, open, supination, pronation, ulnar-deviation, wrist-extension]}
  mixed:
    tone: 0.3
    effort: 0.075
    muscles: {extensor-carpi-radialis-brevis: 1, extensor-carpi-ulnaris: 0.9, extensor-index: 0.7, extensor-middle: 0.8,
      extensor-ring: 0.7, extensor-little: 0.6, extensor-carpi-radialis-longus: 0.5, flexor-digitorum-profundus: 0.4}
    spread: 0.38
    muscleSpread: 0.9
    driftS: 2
    movements:
      fingers: {perMin: 120, lengthS: 0.25, effort: 0.12, spread: 0.5, like: ["0", "1", "2", "4", "5", "6", "7", "8", "9", enter]}
      reaches: {perMin: 45, lengthS: 0.9, effort: 0.12, spread: 0.4, like: [wrist-flexion, wrist-extension, radial-deviation, ulnar-deviation, pronation, supination, grip, open]}
