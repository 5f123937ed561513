package myobench.reports;

import java.awt.Color;

/** Colours that stay apart with colour blindness, from Paul Tol's qualitative schemes. */
final class Palette {
    static final Color INK = new Color(0x1C2430);
    static final Color QUIET = new Color(0x5A6573);
    static final Color NEUTRAL = new Color(0xE3E6EA);

    private static final int[] HUES = {
        0x332288, 0xCC6677, 0x44AA99, 0xDDCC77, 0x882255, 0x88CCEE, 0x117733, 0xAA4499, 0x999933, 0x6699CC, 0x661100,
        0xEE7733
    };

    private Palette() {}

    static Color hue(int index) {
        return new Color(HUES[index % HUES.length]);
    }

    static Color translucent(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }

    /** The colour for text on {@code background}. */
    static Color inkOn(Color background) {
        double luma = 0.299 * background.getRed() + 0.587 * background.getGreen() + 0.114 * background.getBlue();
        return luma < 125 ? Color.WHITE : INK;
    }
}
