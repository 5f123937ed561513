package myobench.hardware.board;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import myobench.documents.Documents;
import myobench.documents.Node;
import myobench.documents.TextFiles;
import myobench.hardware.amplifier.Device;
import myobench.hardware.amplifier.DeviceFiles;

/** Reads board files, and has those that come with the program. */
public final class BoardFiles implements DeviceFiles {
    private static final List<Device> SHIPPED = Stream.of("arduino-plotter", "olimex", "chords", "chords-r3")
            .map(name -> name + ".board.yaml")
            .<Device>map(file ->
                    new Board(BoardKeys.read(Documents.parse(file, TextFiles.resource(BoardFiles.class, file)))))
            .toList();

    @Override
    public List<Device> shipped() {
        return SHIPPED;
    }

    @Override
    public Device read(Path file) {
        return new Board(keys(file));
    }

    static BoardKeys keys(Path file) {
        Node document = Documents.read(file);
        if (!document.get("format").isBlank()) {
            Documents.requireFormat(file.toString(), document.get("format").text());
        }
        return BoardKeys.read(document);
    }
}
