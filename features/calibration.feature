@slow
Feature: Putting the band on again
  The covariance recognizer finds out, from gestures that nobody labels, how far the band has turned.

  Background:
    Given the "armband" scenario
    And 1 subject
    And 3 repetitions of each gesture
    And the "covariance" recognizer

  Scenario: A short calibration wins back what a turn has cost
    Given the electrodes shift 3 cm around the limb after training
    When the system is tested
    Then the window accuracy is at most 60 %
    When the system calibration is set to "ring"
    And the system is tested again
    Then the window accuracy is at least 80 %
