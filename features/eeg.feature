@slow
Feature: Control from the EEG
  The interfaces of Trejo and others, on a simulated head.

  Scenario: The mu rhythm moves a needle, and a subject without one can only guess
    Given the "eeg-gauge" scenario
    And 1 subject
    And these settings:
      | head.channels         | 11  |
      | amplifier.rateHz      | 100 |
      | control.gauge.targets | 60  |
    When the system is tested
    Then the scenario passes
    When the head mu is set to "none"
    And the system is tested again
    Then the target share is between 33 and 67 %
    And the window accuracy is between 40 and 60 %

  Scenario: A rover finds its gates, but not with C3 and C4 swapped
    Given the "eeg-rover" scenario
    And 1 subject
    And the amplifier rate is set to 100 Hz
    When the system is tested
    Then the scenario passes
    When channels 1 and 2 are swapped during testing
    And the system is tested again
    Then the gate share is at most 20 %

  Scenario: The control run tells the brain from leaked muscle
    Given the "eeg-typing" scenario
    And these settings:
      | head.channels         | 21   |
      | head.forearms         | none |
      | amplifier.rateHz      | 160  |
      | task.repetitions      | 15   |
      | test.task.repetitions | 15   |
    When the system is tested
    Then the trial accuracy is at least 75 %
    And the muscle only accuracy is at most 45 %
    When the head leak is set to 40 uV
    And the system is tested again
    Then the muscle only accuracy is at least 60 %

  Scenario Outline: The built-in scenarios pass at their full size
    Given the "<name>" scenario
    When the system is tested
    Then the scenario passes

    Examples:
      | name       |
      | eeg-gauge  |
      | eeg-rover  |
      | eeg-typing |
      | multimodal |
