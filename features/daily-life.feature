@slow
Feature: Daily life troubles the simulated wearer as it does people

  Scenario: The spotter picks quick gestures out of other activity
    Given the "quick-gestures" scenario
    And 2 subjects
    When the system is tested
    Then the scenario passes

  Scenario: A recognizer that has seen only rest fires all through other activity
    Given the "armband" scenario
    And the system command is set to "hold"
    And this script during testing:
      | do      | for  |
      | typing  | 30 s |
      | writing | 30 s |
      | walking | 30 s |
      | phone   | 30 s |
    When the system is tested
    Then the false commands are between 15 and 100 a minute

  Scenario: A new posture costs 6 to 25 points, and training in all wins most of that back
    Given the "armband" scenario
    And 2 repetitions of each gesture
    When the system is tested
    And the arm is held down, overhead and across during testing
    And the system is tested again
    Then the window accuracy falls by at least 6 points
    And the window accuracy falls by at most 25 points
    When the arm is held forward, down, overhead and across
    And the system is tested again
    Then the window accuracy rises by at least 7 points
