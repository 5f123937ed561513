package myobench.hardware.stimulus;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The families of generators that have a driver. They share no upload format. */
public enum GeneratorModel {
    KEYSIGHT_33500B("Keysight 33500B", "33[56]\\d\\d[AB]", 5025),
    RIGOL_DG1000Z("Rigol DG1000Z", "DG10\\d\\dZ", 5555),
    SIGLENT_SDG2000X("Siglent SDG2000X", "SDG2\\d\\d\\dX", 5025);

    private final String title;
    private final Pattern members;
    private final int port;

    GeneratorModel(String title, String members, int port) {
        this.title = title;
        this.members = Pattern.compile("[^,]*,\\s*" + members + "\\b", Pattern.CASE_INSENSITIVE);
        this.port = port;
    }

    /** {@code identity} is the answer to *IDN?: maker, model, serial number and firmware, with commas between. */
    static Optional<GeneratorModel> of(String identity) {
        return Stream.of(values())
                .filter(family -> family.members.matcher(identity).lookingAt())
                .findFirst();
    }

    String title() {
        return title;
    }

    /** The TCP port on which it takes commands. */
    int port() {
        return port;
    }

    GeneratorDriver driver(Scpi scpi) {
        return switch (this) {
            case KEYSIGHT_33500B -> new KeysightDriver(scpi);
            case RIGOL_DG1000Z -> new RigolDriver(scpi);
            case SIGLENT_SDG2000X -> new SiglentDriver(scpi);
        };
    }
}
