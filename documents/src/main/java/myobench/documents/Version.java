package myobench.documents;

/** The version of this program, as models and results record it. */
public final class Version {
    public static final String NUMBER =
            TextFiles.resource(Version.class, "version.txt").strip();

    private Version() {}
}
