@slow
Feature: A virtual keypad
  Eleven keystrokes on a table top, from two rings of wet electrodes.

  Scenario: Typing works over pooled days
    Given the "keypad" scenario
    When the system is tested
    Then the scenario passes
