# Angles: 0 is the front, 90 the outer side and 180 the back. Lengths count from the shoulder.
body: {radiusMm: 46, boneRadiusMm: 11, fatMm: 3}
task: {set: elbow, axes: {flexion: [elbow-flexion, elbow-extension]}}
electrodes:
  over: [biceps, triceps]

muscles:
  biceps:
    {angleDeg: 0, widthDeg: 80, depthMm: 0, thicknessMm: 18, endPlateMm: 160, endPlateSpreadMm: 2, fibreLengthMm: 160, units: 200}
  brachialis:
    {angleDeg: 0, widthDeg: 140, depthMm: 19, thicknessMm: 11, endPlateMm: 200, endPlateSpreadMm: 10, fibreLengthMm: 100, units: 150}
  triceps:
    {angleDeg: 180, widthDeg: 150, depthMm: 0, thicknessMm: 28, endPlateMm: 140, endPlateSpreadMm: 15, fibreLengthMm: 90, units: 250}

sets:
  elbow: [elbow-flexion, elbow-extension]

gestures:
  elbow-flexion:
    muscles: {biceps: 1, brachialis: 0.5}
  elbow-extension:
    muscles: {triceps: 1}
  biceps-alone:
    muscles: {biceps: 1}
