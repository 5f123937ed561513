package myobench.system.decomposer;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import myobench.system.Recognizers;

/** The decomposers that one command can name: those on the class path, and the user's own. */
public record Decomposers(List<Decomposer> own) {
    public static final Decomposers BUILT_IN = new Decomposers(List.of());

    private static final List<Decomposer> SERVICES =
            ServiceLoader.load(Decomposer.class, Decomposer.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    public List<Decomposer> all() {
        return Stream.concat(SERVICES.stream(), own.stream()).toList();
    }

    /** An unknown name is blamed on the key {@code method}. */
    public Decomposer named(String typed) {
        return Recognizers.find("method", typed, all(), Decomposer::name);
    }

    /** The method that suits a layout: dVCA for a line of electrodes, the grid method for more. */
    public Decomposer suiting(Electrodes electrodes) {
        return named(electrodes.rows() > 1 && electrodes.columns() > 1 ? "grid" : "dvca");
    }
}
