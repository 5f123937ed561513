# Every step is listed by: myobench list steps
Feature: My armband in daily use

  Background:
    Given the "arm.yaml" scenario

  @smoke @REQ-3
  Scenario: It answers in time
    When the system is tested
    Then the trial accuracy is at least 85 %
    And the latency is at most 600 ms

  Scenario Outline: It survives <trouble>
    Given <trouble>
    When the system is tested
    Then the window accuracy is at least 80 %

    Examples:
      | trouble                                                  |
      | mains hum of 20 uV                                       |
      | the electrodes shift 3 mm around the limb after training |
