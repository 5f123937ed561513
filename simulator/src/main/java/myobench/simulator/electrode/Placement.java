package myobench.simulator.electrode;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import myobench.documents.Key;
import myobench.signals.Draws;
import myobench.signals.Seed;
import myobench.simulator.body.Anatomy;
import org.jspecify.annotations.Nullable;

/** How far people wear the electrodes from where they are meant to sit. Each person keeps to their own way. */
public record Placement(
        @Key(
                min = 0,
                max = 130,
                help =
                        "Standard deviation between subjects of the whole layout's place around the limb. Default: 19 for rings, else 0.")
        @Nullable
        Double aroundMm,

        @Key(min = 0, max = 50, help = "The same along the limb. Default: 10 for rings, else 0.") @Nullable
        Double alongMm,

        @Key(
                min = 0,
                max = 30,
                help = "The same for each channel by itself, either way. Default: 2 for rings and pairs, else 0.")
        @Nullable
        Double channelMm) {

    /** One subject's electrodes. None is pushed off the limb. */
    public Montage worn(Montage meant, Electrodes.Arrangement layout, Anatomy anatomy, Seed seed) {
        boolean band = layout == Electrodes.Arrangement.RING;
        Draws whole = seed.draws();
        double around = whole.scatter(Objects.requireNonNullElse(aroundMm, band ? 19.0 : 0));
        double along = whole.scatter(Objects.requireNonNullElse(alongMm, band ? 10.0 : 0));
        double apart = Objects.requireNonNullElse(channelMm, band || layout == Electrodes.Arrangement.PAIRS ? 2.0 : 0);
        List<Montage.Lead> leads = new ArrayList<>();
        for (Montage.Lead lead : meant.leads()) {
            Draws own = seed.child(leads.size()).draws();
            DoubleSummaryStatistics places =
                    lead.sites().stream().mapToDouble(Montage.Site::alongMm).summaryStatistics();
            double turnMm = around + own.scatter(apart);
            double slideMm = Math.max(
                    -places.getMin(),
                    Math.min(anatomy.limb().lengthMm() - places.getMax(), along + own.scatter(apart)));
            leads.add(lead.map(
                    site -> site.moved(turnMm, slideMm, anatomy.tissue().radiusMm())));
        }
        return new Montage(List.copyOf(leads));
    }
}
