@slow
Feature: A virtual keypad
  Eleven keystrokes on a table top, from two rings of wet electrodes.

  Scenario: Typing works over pooled days
    Given the "keypad" scenario
    And 1 subject
    When the system is tested
    Then the trial accuracy is at least 88 %
    And the false commands are at most 1 a minute
