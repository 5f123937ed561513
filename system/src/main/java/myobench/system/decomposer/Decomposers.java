package myobench.system.decomposer;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import myobench.documents.Names;
import myobench.system.Guests;

/** The decomposers on the class path, and the user's own. */
public final class Decomposers {
    private static final List<Decomposer> ALL = ServiceLoader.load(Decomposer.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private Decomposers() {}

    public static List<Decomposer> all() {
        return Stream.concat(ALL.stream(), Guests.present().decomposers().stream())
                .toList();
    }

    public static List<String> names() {
        return all().stream().map(Decomposer::name).toList();
    }

    public static Decomposer named(String name) {
        return all().get(names().indexOf(Names.require("method", name, names())));
    }

    /** The method that suits a layout: dVCA for a line of electrodes, the grid method for more. */
    public static Decomposer suiting(Electrodes electrodes) {
        return named(electrodes.rows() > 1 && electrodes.columns() > 1 ? "grid" : "dvca");
    }
}
