@slow
Feature: Limb motions at any effort
  The hierarchical Bayesian model of Han and Jo tells eight motions and rest apart from four muscles.

  Scenario: One model serves low and high effort, and noise breaks it
    Given the "limb-motions" scenario
    And 1 subject
    And 3 repetitions of each gesture
    And these settings:
      | task.holdS        | 2    |
      | task.restS        | 1    |
      | strategies.states | [20] |
    When the system is tested
    Then the combined accuracy is at least 75 %
    And the online accuracy is at least 65 %
    When a signal-to-noise ratio of -20 dB
    And the system is tested again
    Then the online accuracy falls by at least 20 points

  Scenario: It holds its floors
    Given the "limb-motions" scenario
    When the system is tested
    Then the scenario passes
