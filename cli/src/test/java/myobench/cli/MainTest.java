package myobench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

class MainTest {
    @Test
    void everyCommandHasHelpWithAnExample() {
        Command main = Main.class.getAnnotation(Command.class);
        assertThat(main.subcommands()).isNotEmpty().allSatisfy(type -> {
            String name = type.getAnnotation(Command.class).name();
            Invocation help = Invocation.of(name, "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).contains("Usage: myobench " + name, "Example");
        });
    }

    @Test
    void withNoCommandThereIsNothingToRun() {
        Invocation.of().assertRefused("--help");
    }

    @Test
    void aStackTraceAppearsOnlyWithDebug() {
        assertThat(Invocation.of("list", "nothing", "--debug").err()).contains("\tat myobench.");
        assertThat(Invocation.of("--debug", "list", "nothing").err()).contains("\tat myobench.");
        Invocation.of("list", "nothing").assertRefused("unknown topic nothing");
    }

    @Test
    void outputThatIsLostIsAFault() {
        PrintWriter closed = new PrintWriter(new StringWriter());
        closed.close();
        assertThat(Main.run(closed, new PrintWriter(new StringWriter()), "list"))
                .isEqualTo(Status.FAULT);
    }

    @Test
    void listNamesWhatIsBuiltIn() {
        JsonNode all = Invocation.json("list");
        assertThat(all.get("recognizers").findValuesAsText("name")).contains("hmm", "lda");
        assertThat(all.get("protocols").findValuesAsText("name"))
                .contains("same-day", "cross-day", "multi-day", "best-day", "leave-day-out", "leave-subject-out");
    }
}
