format: 1
base: keypad
name: typing
description: A virtual user types a number on the virtual number pad, and corrects its mistakes.
days: 1
task: {repetitions: 10}
amplifier: {rateHz: 2000}
control: {task: typing}
expect:
  trialAccuracy: null
  completionRate: {atLeast: 0.8}
  digitTimeS: {atMost: 4}
  cleanCommandShare: {atLeast: 0.7}
