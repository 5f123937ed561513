package myobench.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import myobench.signals.Block;
import myobench.signals.Segment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChartsTest {
    private static final double[] NONE = {};

    static Stream<Figure> awkwardFigures() {
        double[] odd = {0, -1, Double.NaN, Double.POSITIVE_INFINITY};
        Figure.Series series = new Figure.Series("same", new double[] {1, 2, 3, 4}, odd);
        Figure.Series point = new Figure.Series("point", new double[] {1}, new double[] {1});
        return Stream.of(
                traces(Block.zeros(0, 1), List.of()),
                traces(new Block(1, odd), List.of(new Segment("long ".repeat(99), -5, 5))),
                new Figure.Lines("", "", "", "", true, List.of()),
                new Figure.Lines("", "", "", "", true, List.of(series, series)),
                new Figure.Lines("", "", "", "", true, List.of(point)),
                new Figure.Lines("", "", "", "", false, List.of(series, new Figure.Series("", NONE, NONE))),
                new Figure.Paths("", "", "", List.of(), List.of()),
                new Figure.Paths("", "", "", List.of(point), List.of(new Figure.Disc(0, 0, 0))),
                new Figure.Raster("", "", List.of(), 0, 0),
                new Figure.Raster("", "", Collections.nCopies(200, series), 0, 5),
                new Figure.Ranges(
                        "", "", "", List.of(new Figure.Range("", 2, 2, 2), new Figure.Range("", 0, Double.NaN, 1))),
                new Figure.CrossSection("", "", 40, 0, 0, 0, List.of(), List.of()));
    }

    @ParameterizedTest
    @MethodSource("awkwardFigures")
    void drawsEmptyAndDegenerateData(Figure figure) throws IOException {
        assertThat(picture(figure).getWidth()).isGreaterThan(600);
    }

    @Test
    void tablesAreNotPictures() {
        assertThat(Charts.png(new Figure.Table("", "", List.of(), List.of()))).isEmpty();
        assertThat(Charts.png(new Figure.Confusion("", "", List.of(), List.of(), new long[0][])))
                .isEmpty();
    }

    @Test
    void theEnvelopeKeepsASingleSpike() throws IOException {
        Block samples = Block.zeros(200_000, 1);
        samples.values()[100_001] = 1;
        BufferedImage picture = picture(traces(samples, List.of()));
        assertThat(pixels(picture, Palette.INK, 0.45, 0.05, 0.5, 0.3)).isPositive();
        assertThat(pixels(picture, Palette.INK, 0.1, 0.05, 0.45, 0.3)).isZero();
    }

    @Test
    void aDecisionHasTheColourOfItsTruth() throws IOException {
        List<Segment> truth = List.of(new Segment("a", 0, 0.5), new Segment("b", 0.5, 1));
        BufferedImage picture = picture(new Figure.Traces(
                "",
                "",
                Block.zeros(1000, 1),
                1000,
                0,
                "uV",
                List.of(),
                truth,
                List.of(new Segment("b", 0, 0.5)),
                List.of()));
        assertThat(pixels(picture, Palette.hue(0), 0.1, 0.02, 0.2, 0.08)).isPositive();
        assertThat(pixels(picture, Palette.hue(1), 0.1, 0.11, 0.2, 0.16)).isPositive();
    }

    @Test
    void aQuarterTurnIsToTheRight() throws IOException {
        BufferedImage picture = picture(new Figure.CrossSection(
                "", "", 40, 3, 1, 8, List.of(new Figure.Region("m", 90, 30, 20, 30)), List.of()));
        assertThat(pixels(picture, Palette.hue(0), 0.35, 0.45, 0.5, 0.55)).isPositive();
        assertThat(pixels(picture, Palette.hue(0), 0, 0, 0.35, 1)).isZero();
    }

    private static Figure traces(Block samples, List<Segment> segments) {
        return new Figure.Traces("", "", samples, 1000, 0, "uV", List.of(), segments, segments, segments);
    }

    private static BufferedImage picture(Figure figure) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(Charts.png(figure).orElseThrow()));
    }

    /** How many pixels have a colour, in a box given in shares of the picture. */
    private static long pixels(
            BufferedImage picture, Color colour, double left, double top, double right, double bottom) {
        int width = (int) ((right - left) * picture.getWidth());
        int height = (int) ((bottom - top) * picture.getHeight());
        int[] box = picture.getRGB(
                (int) (left * picture.getWidth()), (int) (top * picture.getHeight()), width, height, null, 0, width);
        return Arrays.stream(box).filter(rgb -> rgb == colour.getRGB()).count();
    }
}
