@slow
Feature: Motor-unit decomposition
  Which units fired when, judged against the firings of the simulator.

  Scenario: The paper's experiment, as published and with our additions
    Given the "dvca-paper" scenario
    And the "dvca-published" decomposer
    When the system is tested
    Then the waveshape error is at most 0.0297
    When the "dvca" decomposer
    And the system is tested again
    Then the waveshape error is at most 0.015
    And the waveshape error falls by at least 0.002
    And the firing agreement is at least 85 %
    And the velocity error is at most 3 %

  Scenario: Noise costs units, but invents none
    Given the "array" scenario
    And a contraction of 5 s
    When the system is tested
    Then the accurate units are at least 4
    And the found agreement is at least 85 %
    And the velocity error is at most 5 %
    When a signal-to-noise ratio of 0 dB
    And the system is tested again
    Then the accurate units fall by at least 2
    And the invented units are at most 0

  Scenario: The more units are active, the smaller the share that is found
    Given the "array" scenario
    And a contraction of 4 s
    And these settings:
      | muscles.biceps.units | 10 |
    When the system is tested
    Then the firing agreement is at least 35 %
    When these settings:
      | muscles.biceps.units | 60 |
    And the system is tested again
    Then the firing agreement falls by at least 20 points

  Scenario: Hum and a dead channel
    Given the "array" scenario
    And a contraction of 5 s
    And mains hum of 100 uV
    And channel 4 is dead
    When the system is tested
    Then the accurate units are at least 4
    And the invented units are at most 1

  Scenario: A small grid
    Given the "grid" scenario
    And a contraction of 5 s
    And these settings:
      | electrodes.rows    | 6 |
      | electrodes.columns | 3 |
    When the system is tested
    Then the accurate units are at least 6
    And the invented units are at most 1
    And the duplicate units are at most 0

  Scenario Outline: Pops, fatigue and length bring no collapse, by the <method> method with seed <seed>
    Given the "<scenario>" scenario
    And the seed <seed>
    And a contraction of 10 s
    And these settings:
      | muscles.biceps.units | 60     |
      | electrodes.<size>    | <wide> |
    When the system is tested
    Then the accurate units are at least <least>
    When electrode pops of 10 mV
    And the faults pops per min is set to 30
    And the system is tested again
    Then the accurate units are at least <least>
    And the invented units are at most 1
    When the physiology fatigue slowing per min is set to 3
    And the system is tested again
    Then the accurate units are at least <least>
    And the invented units are at most 2
    When the physiology fatigue slowing per min is set to 1
    And a contraction of 41 s
    And the system is tested again
    Then the accurate units are at least <least>
    And the invented units are at most 2

    Examples:
      | method | scenario | seed | size     | wide | least |
      | grid   | grid     | 1    | columns  | 2    | 9     |
      | dvca   | array    | 1    | channels | 8    | 2     |
      | dvca   | array    | 2    | channels | 8    | 2     |

  Scenario: Moving averages against motor units, on four fingers
    Given the "fine-gestures" scenario
    When the system is tested
    Then the scenario passes

  Scenario: The whole grid
    Given the "grid" scenario
    When the system is tested
    Then the scenario passes
