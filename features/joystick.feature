@slow
Feature: A virtual joystick
  Four gestures of a hand that holds no stick, recognized by hidden Markov models.

  Background:
    Given the "joystick" scenario
    And 1 subject

  Scenario: It survives a small shift and a new day, but not a large shift
    When the system is tested
    Then the scenario passes
    And the latency is at most 300 ms
    When the electrodes shift 2 mm around the limb after training
    And the system is tested again
    Then the trial accuracy falls by at most 3 points
    When the electrodes shift 20 mm around the limb after training
    And the system is tested again
    Then the trial accuracy falls by at least 5 points
    When the electrodes shift 0 mm around the limb after training
    And testing takes place on day 2
    And the system is tested again
    Then the trial accuracy is at least 75 %

  Scenario: The long form waits for the whole gesture
    Given the system hmm form is set to "long"
    And 10 repetitions of each gesture
    When the system is tested
    Then the latency is between 700 and 1200 ms
    And the trial accuracy is at least 90 %

  Scenario: The high-pass keeps a wandering baseline out
    Given 6 repetitions of each gesture
    And these settings:
      | amplifier.highPassHz      | 0   |
      | faults.wander.amplitudeUv | 500 |
    When the system is tested
    Then the scenario passes
