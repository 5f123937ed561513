package myobench.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import myobench.documents.BadInputException;
import myobench.documents.Json;
import myobench.documents.Staging;
import myobench.documents.TextFiles;
import myobench.scenarios.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Make a starter folder with a scenario and a feature, which pass as they are.",
        footer = "%nExample: myobench init my-tests && myobench run my-tests --strict")
final class InitCommand implements Callable<Integer> {
    private static final List<String> STARTER = List.of(
            "README.md",
            "arm.yaml",
            "arm.feature",
            "nearest.py",
            "nearest.plugin.yaml",
            "peaks.py",
            "peaks.plugin.yaml",
            "firmware.yaml",
            "firmware.py",
            "firmware.controller.yaml");

    @Parameters(paramLabel = "DIR", description = "The folder. No file in it is overwritten.")
    Path folder = Path.of("");

    @Mixin
    Output output = new Output();

    @Override
    public Integer call() {
        Map<String, String> files = new LinkedHashMap<>();
        STARTER.forEach(name -> files.put(name, TextFiles.resource(InitCommand.class, "starter/" + name)));
        files.put(Schema.FILE_NAME, Json.text(Schema.of(output.plugins())));
        for (String name : files.keySet()) {
            if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(folder.resolve(name) + ": exists already; choose another folder");
            }
        }
        try (Staging staging = new Staging(folder)) {
            files.forEach(staging::write);
            staging.commit();
        }
        output.print(
                Json.document().put("folder", folder.toString()).set("files", Json.tree(files.keySet())),
                "Wrote " + String.join(", ", files.keySet()) + "\nNext: "
                        + Output.invocation(List.of("run", folder.toString(), "--strict")) + "\n");
        return Status.DONE;
    }
}
