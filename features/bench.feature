Feature: Hardware in the loop
  Every bench here is emulated. To test a real one, name its bench file instead.

  Scenario: A healthy amplifier is within its limits
    Given the "emulated-cyton" bench
    When the amplifier is measured
    Then the bench passes
    And the gain is between 0.995 and 1.005
    And the upper corner is between 63.6 and 67.4 Hz

  Scenario Outline: A planted fault is caught by its own measurement
    Given the "emulated-bitalino" bench
    And <fault>
    When the amplifier is measured
    Then the bench fails
    And the <finding>

    Examples:
      | fault                                   | finding                                |
      | the bench has a gain of 110 %           | gain is between 1.0945 and 1.1055      |
      | the bench has a low pass of 300 Hz      | upper corner is between 291 and 309 Hz |
      | the bench has a clock error of 500 ppm  | clock error is between 480 and 520 ppm |
      | inputs 1 and 2 of the bench are swapped | dead inputs are at least 2             |

  @slow
  Scenario: The joystick works through a BITalino as it does in software
    Given the "joystick" scenario
    And 1 subject
    And 5 repetitions of each gesture
    When the system is tested
    And it is replayed through the "emulated-bitalino" bench, scaled to fit
    And the bench has a clock error of 150 ppm
    And the system is tested again
    Then the trial accuracy falls by at most 3 points
    And the capture correlation is at least 0.8
    And the lost samples are at most 0

  @slow
  Scenario: The whole joystick scenario passes through a BITalino
    Given the "joystick" scenario
    When the system is tested
    And it is replayed through the "emulated-bitalino" bench, scaled to fit
    And the system is tested again
    Then the scenario passes
    And the trial accuracy falls by at most 3 points
    And the window accuracy falls by at most 3 points
