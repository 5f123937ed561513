package myobench.cli;

import picocli.CommandLine.Command;

@Command(
        name = "hil",
        description = "Hardware in the loop: capture, measure and replay through an amplifier.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            HilPortsCommand.class,
            HilPeekCommand.class,
            HilCaptureCommand.class,
            HilValidateCommand.class,
            HilReplayCommand.class,
            HilEmulateCommand.class,
        },
        footer = {
            "%nNo person may be connected to an amplifier while a generator or sound card is.",
            "%nExample: myobench hil validate --bench emulated-cyton"
        })
final class HilCommand {}
