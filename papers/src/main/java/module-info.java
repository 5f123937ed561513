import org.jspecify.annotations.NullMarked;

/** The experiments that reproduce one paper each. The core finds them as services, and names none. */
@NullMarked
module myobench.papers {
    requires transitive myobench.scenarios;
}
