package myobench.cli;

import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that completes commands and flags in bash or zsh.",
        footer = "%nExample: source <(myobench completion)")
final class CompletionCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Override
    public Integer call() {
        command.commandLine()
                .getOut()
                .print(AutoComplete.bash("myobench", command.root().commandLine()));
        return Status.DONE;
    }
}
