@slow
Feature: Gesture control with an armband
  A ring of eight dry electrodes drives the baseline recognizer.

  Background:
    Given the "armband" scenario
    And 2 subjects

  Scenario: It works in good conditions, and turning the band breaks it
    When the system is tested
    Then the scenario passes
    And the false commands are at most 1 a minute
    And the latency is at most 500 ms
    And the clean command share is at least 95 %
    When the electrodes shift 2 cm around the limb after training
    And the system is tested again
    Then the window accuracy falls by at least 15 points

  Scenario Outline: A bad signal does not pass: <fault>
    Given 1 subject
    And 2 repetitions of each gesture
    And <fault>
    When the system is tested
    Then the scenario fails
    And the window accuracy is at most 75 %

    Examples:
      | fault                                       |
      | a signal-to-noise ratio of -40 dB           |
      | mains hum of 1 mV during testing            |
      | channels 1-4 are dead during testing        |
      | channels 1 and 5 are swapped during testing |
