package myobench.hardware.emulator;

import java.util.Locale;
import myobench.documents.Numbers;
import myobench.hardware.emulator.GeneratorChannel.Parameter;

/** How one make of generator writes a parameter in commands and answers. */
sealed interface ScpiControl {
    Parameter parameter();

    /** The value that an argument stands for. */
    double parse(String argument);

    String format(double value);

    default void set(GeneratorChannel channel, String argument) {
        channel.set(parameter(), parse(argument));
    }

    default String get(GeneratorChannel channel) {
        return format(channel.get(parameter()));
    }

    /** A switch. Each side is a list of spellings with | between, and the first is the one in answers. */
    record Choice(Parameter parameter, String yes, String no) implements ScpiControl {
        @Override
        public double parse(String argument) {
            if (!argument.matches(yes + "|" + no)) {
                throw new ScpiError(ScpiError.ILLEGAL);
            }
            return argument.matches(yes) ? 1 : 0;
        }

        @Override
        public String format(double value) {
            return (value != 0 ? yes : no).split("\\|", 2)[0];
        }
    }

    /** A number that is refused outside its range, and answered with seven digits. */
    record Bounded(Parameter parameter, double least, double most) implements ScpiControl {
        @Override
        public double parse(String argument) {
            double value = number(argument);
            if (value < least || value > most) {
                throw new ScpiError(ScpiError.OUT_OF_RANGE);
            }
            return value;
        }

        @Override
        public String format(double value) {
            return String.format(Locale.ROOT, "%+.6E", value);
        }
    }

    /** A number that is clipped to its range, and answered with its unit. */
    record Clipped(Parameter parameter, double least, double most, String unit) implements ScpiControl {
        @Override
        public double parse(String argument) {
            return Math.max(least, Math.min(most, number(argument)));
        }

        @Override
        public String format(double value) {
            return Numbers.plain(value) + unit;
        }
    }

    private static double number(String argument) {
        return Numbers.parse(argument.contains(",") ? "" : argument)
                .orElseThrow(() -> new ScpiError(ScpiError.OUT_OF_RANGE));
    }
}
