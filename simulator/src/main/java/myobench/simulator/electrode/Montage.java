package myobench.simulator.electrode;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import myobench.documents.BadKeyException;
import myobench.documents.Numbers;
import myobench.simulator.body.Anatomy;
import myobench.simulator.body.Limb;
import myobench.simulator.body.MuscleGeometry;
import org.jspecify.annotations.Nullable;

/** Where each channel's electrodes really are, on one subject's skin. */
public record Montage(List<Lead> leads) {
    /** A place on the skin. */
    public record Site(double angleDeg, double alongMm) {
        Site moved(double aroundMm, double alongMm, double radiusMm) {
            return new Site(angleDeg + Math.toDegrees(aroundMm / radiusMm), this.alongMm + alongMm);
        }

        Site turned(Site pivot, double turnDeg, double radiusMm) {
            if (turnDeg == 0) {
                return this;
            }
            double around = Math.toRadians(angleDeg - pivot.angleDeg) * radiusMm;
            double along = alongMm - pivot.alongMm;
            double sin = Math.sin(Math.toRadians(turnDeg));
            double cos = Math.cos(Math.toRadians(turnDeg));
            return pivot.moved(around * cos + along * sin, along * cos - around * sin, radiusMm);
        }
    }

    /** One channel: {@code plus} less {@code minus}, or less a distant reference. A rotation turns it about {@code pivot}. */
    public record Lead(Site plus, @Nullable Site minus, Site pivot) {
        public List<Site> sites() {
            return minus == null ? List.of(plus) : List.of(plus, minus);
        }

        Lead map(UnaryOperator<Site> move) {
            return new Lead(move.apply(plus), minus == null ? null : move.apply(minus), move.apply(pivot));
        }
    }

    /** Clear of the end-plates, where the two waves part and nothing travels yet. */
    private static final double PAST_END_PLATE_MM = 16;

    private static final double RING_MM = 85;

    /** The electrodes where they are meant to sit. */
    public static Montage of(Electrodes electrodes, Anatomy anatomy) {
        return new Montage(IntStream.range(0, electrodes.count())
                .mapToObj(channel -> lead(electrodes, anatomy, channel))
                .toList());
    }

    /** Moves some of the channels over the same muscles. */
    public Montage moved(int[] channels, double aroundMm, double alongMm, double turnDeg, double radiusMm) {
        List<Lead> result = new ArrayList<>(leads);
        for (int channel : channels) {
            Lead lead = leads.get(channel);
            result.set(
                    channel,
                    lead.map(
                            site -> site.turned(lead.pivot(), turnDeg, radiusMm).moved(aroundMm, alongMm, radiusMm)));
        }
        return new Montage(List.copyOf(result));
    }

    /** Refuses an electrode off the end of the limb, and blames {@code key}. */
    public Montage requireOn(Limb limb, String key) {
        for (int channel = 0; channel < leads.size(); channel++) {
            for (Site site : leads.get(channel).sites()) {
                if (site.alongMm() < 0 || site.alongMm() > limb.lengthMm()) {
                    throw new BadKeyException(
                            key,
                            "puts an electrode of channel " + (channel + 1) + " at " + Numbers.fixed(site.alongMm(), 1)
                                    + " mm, off the limb, which runs from 0 to " + Numbers.plain(limb.lengthMm()));
                }
            }
        }
        return this;
    }

    private static Lead lead(Electrodes keys, Anatomy anatomy, int channel) {
        MuscleGeometry muscle =
                anatomy.muscle(keys.over().get(keys.layout() == Electrodes.Arrangement.PAIRS ? channel : 0));
        double spacing = keys.spacingMm();
        double clearMm = muscle.endPlateMm() + PAST_END_PLATE_MM;
        Site pivot = switch (keys.layout()) {
            case PAIRS -> new Site(muscle.angleDeg(), Objects.requireNonNullElse(keys.alongMm(), clearMm));
            case RING -> inRing(keys, channel);
            case ARRAY -> centre(keys, muscle.angleDeg(), clearMm + spacing * keys.count() / 2);
            case GRID -> centre(keys, muscle.angleDeg(), clearMm);
            case CUSTOM ->
                new Site(
                        keys.positions().get(channel).angleDeg(),
                        keys.positions().get(channel).alongMm());
        };
        double radiusMm = anatomy.tissue().radiusMm();
        int column = channel / keys.rows();
        Site middle = switch (keys.layout()) {
            case ARRAY -> pivot.moved(0, spacing * (channel - (keys.count() - 1) / 2.0), radiusMm);
            case GRID ->
                pivot.moved(
                        spacing * (column - (keys.columns() - 1) / 2.0),
                        spacing * (channel % keys.rows() - (keys.rows() - 1) / 2.0),
                        radiusMm);
            case PAIRS, RING, CUSTOM -> pivot;
        };
        return keys.differential()
                ? new Lead(middle.moved(0, -spacing / 2, radiusMm), middle.moved(0, spacing / 2, radiusMm), pivot)
                : new Lead(middle, null, pivot);
    }

    private static Site inRing(Electrodes keys, int channel) {
        int each = keys.count() / keys.rings();
        int ring = channel / each;
        Site centre = centre(keys, 0, RING_MM);
        return new Site(
                centre.angleDeg() + 360.0 / each * (channel % each + (ring % 2) / 2.0),
                centre.alongMm() + keys.ringSpacingMm() * (ring - (keys.rings() - 1) / 2.0));
    }

    private static Site centre(Electrodes keys, double angleDeg, double alongMm) {
        return new Site(
                Objects.requireNonNullElse(keys.angleDeg(), angleDeg),
                Objects.requireNonNullElse(keys.alongMm(), alongMm));
    }
}
