@real-data
Feature: Real people's gestures
  Three people of the 3DC set of Côté-Allard and others, with its authors' labels.

  Scenario: The baseline is as good as the field's own implementation
    Given the recordings in "$MYOBENCH_DATA/gestures/manifest.csv"
    And the "lda" recognizer
    When the system is tested
    Then the window accuracy is at least 83.8 %
