Feature: Signals that follow physiology
  What a laboratory would measure on a real biceps holds for the simulated one.

  Scenario: An array sees the waves travel at their true speed
    Given the "array" scenario
    And these settings:
      | decomposition | null |
      | expect        | null |
    And an effort of 20 %
    And a contraction of 4 s
    When the system is tested
    Then the signal velocity error is at most 10 %
    And the firing rate is between 6 and 25 Hz
    And the interval CV is between 0.1 and 0.3
    And the measured SNR is between 19 and 21 dB
    When fatigue slows conduction by 25 %
    And the system is tested again
    Then the signal velocity falls by at least 0.8 m/s
    And the median frequency falls by at least 20 Hz
