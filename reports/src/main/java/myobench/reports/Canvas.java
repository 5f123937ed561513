package myobench.reports;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.ui.TextAnchor;

/** A white picture, measured in the pixels of a web page and stored finer, to stay sharp on dense screens. */
final class Canvas {
    static final int PAGE_WIDTH = 980;
    static final double DENSITY = 2;
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final Rectangle2D bounds;

    Canvas(int width, int height) {
        bounds = new Rectangle2D.Double(0, 0, width, height);
        image = new BufferedImage((int) (DENSITY * width), (int) (DENSITY * height), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        fill(bounds, Color.WHITE);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setFont(FONT);
    }

    /** Draws a chart over the whole picture, and returns the area inside its axes. */
    Rectangle2D chart(JFreeChart chart) {
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        chart.draw((Graphics2D) graphics.create(), bounds, info);
        return info.getPlotInfo().getDataArea();
    }

    int height() {
        return (int) bounds.getHeight();
    }

    /** Copies another picture into this one. */
    void paste(Canvas other, int left, int top) {
        graphics.drawImage(other.image, left, top, (int) other.bounds.getWidth(), other.height(), null);
    }

    void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    /** A rectangle whose sides lie on whole pixels, so that neighbours meet without a seam. It never vanishes. */
    void box(double left, double top, double right, double bottom, Color colour) {
        double x = Math.rint(DENSITY * left);
        double y = Math.rint(DENSITY * top);
        double width = Math.max(1, Math.rint(DENSITY * right) - x);
        double height = Math.max(1, Math.rint(DENSITY * bottom) - y);
        fill(new Rectangle2D.Double(x / DENSITY, y / DENSITY, width / DENSITY, height / DENSITY), colour);
    }

    void stroke(Shape shape, Color colour, float width) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
    }

    void text(String text, double x, double y, TextAnchor anchor, Color colour) {
        graphics.setColor(colour);
        TextUtils.drawAlignedString(text, graphics, (float) x, (float) y, anchor);
    }

    int widthOf(String text) {
        return graphics.getFontMetrics().stringWidth(text);
    }

    /** The text, cut short if it is wider than {@code width}. */
    String fitted(String text, double width) {
        if (widthOf(text) <= width) {
            return text;
        }
        int end = 0;
        while (widthOf(text.substring(0, end + 1) + "…") <= width) {
            end++;
        }
        return text.substring(0, end) + "…";
    }

    byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
