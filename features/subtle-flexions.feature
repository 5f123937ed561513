@slow
Feature: Subtle flexions
  Multi-run ICA, after Naik and Kumar, tells four slight flexions of the wrist apart.

  Scenario Outline: A fixed unmixing matrix works in <name>, and one found anew for each trial does not
    Given the "<name>" scenario
    And 1 subject
    When the system is tested
    Then the best run accuracy is at least 70 %
    And the ICA per trial accuracy is at most 70 %

    Examples:
      | name             |
      | subtle-flexions  |
      | subtle-crosstalk |
