package myobench.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import myobench.scenarios.gate.StoredResult;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The folder that a command's {@code --out} names, and what has to be done about its contents before the command starts. */
record OutputFolder(Path path, ParseResult command) {
    /** None for a command that writes to no such folder. */
    static Optional<OutputFolder> of(ParseResult parsed) {
        ParseResult last = parsed;
        while (last.hasSubcommand()) {
            last = last.subcommand();
        }
        OptionSpec out = last.commandSpec().findOption("--out");
        return out != null
                        && out.paramLabel().equals("DIR")
                        && out.<Object>getValue() instanceof Path folder
                        && !last.isUsageHelpRequested()
                        && !last.hasMatchedOption("--records")
                ? Optional.of(new OutputFolder(folder, last))
                : Optional.empty();
    }

    /** Whether the command reads the result that lies here. It then refuses to overwrite that. */
    boolean resultIsInput() {
        Path result = path.resolve(StoredResult.FILE_NAME);
        return command.matchedArgs().stream()
                .filter(each -> !(each instanceof OptionSpec option)
                        || option.longestName().matches("--(baseline|known-good|found|truth)"))
                .flatMap(each -> each.originalStringValues().stream()
                        .map(text -> each.isOption() && Files.isDirectory(Path.of(text))
                                ? Path.of(text, StoredResult.FILE_NAME)
                                : Path.of(text)))
                .anyMatch(file -> Inputs.same(file, result));
    }

    /** Refuses a folder with a unit's record, unless that unit is validated again: its record then moves aside. */
    void protectUnitRecord(Consumer<String> notes) {
        UnitRecord.in(path).ifPresent(record -> {
            if (!(command.commandSpec().userObject() instanceof HilValidateCommand validate)
                    || !UnitRecord.serial(validate.verdict.record()).equals(Optional.of(record.serial()))) {
                throw record.refusal();
            } else if (!resultIsInput()) {
                notes.accept("the earlier record of unit " + record.serial() + " is now in " + record.setAside());
            }
        });
    }
}
