@slow
Feature: Control in closed loop
  A virtual user sees what the system does, and corrects it.

  Scenario: A pointer reaches its targets, and does worse with a delay
    Given the "pointer" scenario
    And 1 subject
    When the system is tested
    Then the scenario passes
    And the drag completion rate is at least 50 %
    When the control delay is set to 500 ms
    And the system is tested again
    Then the path efficiency falls by at least 10 points

  Scenario: Four degrees of freedom are followed at once, and less well after a shift
    Given the "wrist" scenario
    And 1 subject
    When the system is tested
    Then the scenario passes
    And the throughput is at least 0.9 bit/s
    When the electrodes shift 15 mm around the limb after training
    And the system is tested again
    Then the target r2 is at most 0.55

  Scenario: A number gets typed in spite of mistakes
    Given the "typing" scenario
    And 1 subject
    When the system is tested
    Then the completion rate is at least 80 %
    And the digit time is at most 4 s

  Scenario: A pilot stays on course, but not with two leads swapped
    Given the "flight" scenario
    And 1 subject
    And 8 repetitions of each gesture
    When the system is tested
    Then the bank error is at most 5 deg
    When channels 1 and 2 are swapped during testing
    And the system is tested again
    Then the on course share falls by at least 20 points
