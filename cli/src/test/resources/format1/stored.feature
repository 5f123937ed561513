Feature: Stored

  Scenario: It survives hum
    Given the "scenario.yaml" scenario
    And mains hum of 2.5 uV
    When the system is tested
    Then the window accuracy is at least 70 %
