@real-data
Feature: Motor units in recordings that the simulator did not make

  Scenario: The experiment of the dVCA paper, from another generator
    Given the recording "$MYOBENCH_DATA/synthetic/two-units-0.csv" at 8 kHz, with the true firings in "$MYOBENCH_DATA/synthetic/two-units-0.truth.json"
    When the system is tested
    Then the true units are between 2 and 2
    And the missed units are at most 0
    And the invented units are at most 0

  Scenario: A real biceps, whose true firings nobody knows
    Given channels 9-16 of the recording "$MYOBENCH_DATA/array/biceps-2kg.mat" at 2048 Hz
    And these settings:
      | electrodes spacing    | 5 mm |
      | decomposition longest | 5 s  |
    When the system is tested
    Then the found units are at least 1
