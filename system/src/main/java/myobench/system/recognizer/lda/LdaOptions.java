package myobench.system.recognizer.lda;

import java.util.List;
import myobench.documents.Key;
import myobench.system.feature.Feature;
import org.jspecify.annotations.Nullable;

/** The keys under {@code system.lda}. */
record LdaOptions(
        @Key(help = "Features of each channel, from mav, zc, ssc, wl, stft, wavelet and ar. Default: the first four.")
        List<Feature> features,

        @Key(min = 1, max = 10_000, help = "Use only this many values, chosen by mutual information. Default: all.")
        @Nullable
        Integer keepFeatures,

        @Key(
                min = 0.1,
                max = 500,
                help =
                        "Puts the other recognizers' front end before it, with this corner; they have 20. Default: no filter, as in the field's baseline.")
        @Nullable
        Double highPassHz) {
    LdaOptions {
        features = features.isEmpty()
                ? Feature.HUDGINS
                : features.stream().distinct().toList();
    }
}
