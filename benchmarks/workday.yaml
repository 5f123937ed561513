format: 1
name: Eight hours of daily life
base: armband
subjects: 1
test:
  task:
    kind: script
    script:
      - repeat: 48
        steps:
          - {do: typing, forS: 200}
          - {do: writing, forS: 120, posture: across}
          - {do: gestures}
          - {do: phone, forS: 120}
          - {do: mixed, forS: 60}
          - {do: walking, forS: 60, posture: down}
expect: null
