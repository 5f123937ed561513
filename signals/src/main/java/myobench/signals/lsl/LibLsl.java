package myobench.signals.lsl;

import com.sun.jna.Library;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The calls of liblsl's C interface that are used here. {@code resolveAll} is {@code lsl_resolve_all}, and so on. */
interface LibLsl extends Library {
    int FLOAT32 = 1;
    int STRING = 3;

    int LOST_ERROR = -2;

    double localClock();

    int resolveAll(Pointer[] infos, int size, double waitS);

    int resolveByprop(Pointer[] infos, int size, String property, String value, int least, double timeoutS);

    @Nullable
    Pointer createStreaminfo(String name, String type, int channels, double rateHz, int format, String sourceId);

    void destroyStreaminfo(Pointer info);

    String getName(Pointer info);

    String getType(Pointer info);

    String getSourceId(Pointer info);

    String getUid(Pointer info);

    String getHostname(Pointer info);

    int getChannelCount(Pointer info);

    int getChannelFormat(Pointer info);

    double getNominalSrate(Pointer info);

    // A stream's description is a tree of XML elements. One that does not exist is null, and has empty children.

    @Nullable
    Pointer getDesc(Pointer info);

    @Nullable
    Pointer child(@Nullable Pointer element, String name);

    @Nullable
    Pointer nextSiblingN(@Nullable Pointer element, String name);

    String childValueN(@Nullable Pointer element, String name);

    @Nullable
    Pointer appendChild(@Nullable Pointer element, String name);

    void appendChildValue(@Nullable Pointer element, String name, String value);

    @Nullable
    Pointer createInlet(Pointer info, int bufferS, int chunkSamples, int recover);

    void destroyInlet(Pointer inlet);

    @Nullable
    Pointer getFullinfo(Pointer inlet, double timeoutS, int[] error);

    int samplesAvailable(Pointer inlet);

    NativeLong pullChunkD(
            Pointer inlet,
            Pointer values,
            Pointer stamps,
            NativeLong mostValues,
            NativeLong mostStamps,
            double timeoutS,
            int[] error);

    @Nullable
    Pointer createOutlet(Pointer info, int chunkSamples, int buffer);

    void destroyOutlet(Pointer outlet);

    int haveConsumers(Pointer outlet);

    /** {@code stampS} is that of the last sample. */
    int pushChunkDt(Pointer outlet, double[] values, NativeLong count, double stampS);

    int pushSampleStrt(Pointer outlet, String[] values, double stampS);
}
