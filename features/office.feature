@slow
Feature: No more than 60 false commands in an hour of office work
  The wearer types, writes, phones and walks about, and now and then gives a command.

  Background:
    Given the "quick-gestures" scenario
    And 2 subjects
    And this script during testing, 6 times:
      | do       | for   | posture |
      | typing   | 4 min |         |
      | gestures |       |         |
      | writing  | 150 s |         |
      | phone    | 90 s  |         |
      | mixed    | 42 s  |         |
      | walking  | 1 min | down    |

  Scenario: The spotter stays silent, and still hears the commands
    When the system is tested
    Then there are no more than 60 false commands in an hour
    And the clean command share is at least 70 %

  Scenario: A recognizer that cannot say no breaks the limit
    Given the "lda" recognizer
    When the system is tested
    Then the false commands are at least 600 an hour
