package myobench.plugins.controller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myobench.documents.BadInputException;
import myobench.scenarios.Controller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControllerFileTest {
    @TempDir
    Path folder;

    @Test
    void itNamesItsFilesAndWritesOutItsDefaults() throws IOException {
        Path program = Files.createFile(folder.resolve("mine.py"));
        Controller controller = read("command: [python3, mine.py]");
        assertThat(controller.name()).isEqualTo("mine");
        assertThat(controller.files()).containsExactly(folder.resolve("mine.yaml"), program);
        assertThat(controller.settings().toString().replace("\"", ""))
                .isEqualTo("{format:1,controller:mine,command:[python3,mine.py],pace:1.0,commands:{},"
                        + "atEnd:closes,timeoutS:10.0}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pace: 2                                     | 1: command is missing
            command: python3 mine.py                    | 2: command is shell text
            command: [a]~port: COM3~baud: 9600          | 3: port is given beside command
            command: [a]~address: localhost:1           | 3: address is given beside command
            port: COM3                                  | 2: baud is missing
            command: [a]~baud: 9600                     | 3: baud is only for a port
            port: COM3~baud: 9600~atEnd: closes         | 4: atEnd is closes
            address: localhost                          | 2: address is localhost; expected HOST:PORT
            address: localhost:70000                    | 2: address is localhost:70000
            command: [a]~pace: fast                     | 3: pace is fast; expected real-time
            command: [a]~pace: 0                        | 3: pace is 0
            command: [a]~format: 2                      | 3: format is 2
            command: [a]~redy: GO                       | 3: unknown key redy
            command: [a]~commands: [grip]               | 3: commands is a list
            command: [a]~ready: GO~commands: {GO: grip} | 3: ready is also one of commands
            """)
    void aBadFileIsRefusedAtItsLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("mine.yaml:" + message);
    }

    @Test
    void aProgramInPlaceOfTheFileIsRefused() {
        assertThatThrownBy(() -> ControllerFile.read(folder.resolve("mine.py")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("expected a .controller.yaml file");
    }

    private Controller read(String keys) throws IOException {
        return ControllerFile.read(Files.writeString(folder.resolve("mine.yaml"), "controller: mine\n" + keys));
    }
}
