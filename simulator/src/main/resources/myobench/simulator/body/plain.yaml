# A forearm's size, with no muscles or gestures of its own.
body: {radiusMm: 41, boneRadiusMm: 8.5, fatMm: 2}
task: {set: none}
sets: {none: []}
