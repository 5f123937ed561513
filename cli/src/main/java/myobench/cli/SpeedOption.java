package myobench.cli;

import myobench.documents.BadInputException;
import myobench.documents.Numbers;
import picocli.CommandLine.Option;

/** The flag {@code --speed} of the commands that play a signal by the clock. */
final class SpeedOption {
    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "For a file, a scenario or an emulator, in multiples of real time; 0 is as fast as it is"
                    + " read. Default: 1.")
    double speed = 1;

    double value() {
        if (!(speed == 0 || speed >= 0.01)) {
            throw new BadInputException("--speed is " + Numbers.plain(speed) + "; expected 0, or 0.01 or more");
        }
        return speed;
    }
}
