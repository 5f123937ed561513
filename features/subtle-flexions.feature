@slow
Feature: Subtle flexions
  Multi-run ICA, after Naik and Kumar, tells four slight flexions of the wrist apart.

  Scenario: A fixed unmixing matrix works, and one found anew for each trial does not
    Given the "subtle-flexions" scenario
    And 1 subject
    When the system is tested
    Then the best run accuracy is at least 75 %
    And the ICA per trial accuracy is at most 70 %
