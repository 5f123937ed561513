package myobench.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myobench.documents.Numbers;

/** The values with which the page's template shows a figure: as a table, or as an inlined picture. */
final class HtmlFigures {
    /** From this share on, a cell's shade is too dark for black text. */
    private static final double DARK_SHARE = 0.75;

    private HtmlFigures() {}

    static Map<String, ?> values(Figure figure, boolean drawCharts) {
        Map<String, Object> values = new HashMap<>(Map.of("title", figure.title(), "caption", figure.caption()));
        if (figure instanceof Figure.Table table) {
            values.put("table", Map.of("header", table.header(), "rows", table.rows()));
        } else if (figure instanceof Figure.Confusion confusion) {
            List<Map<String, ?>> rows = new ArrayList<>();
            for (int i = 0; i < confusion.truths().size(); i++) {
                rows.add(row(
                        confusion.truths().get(i),
                        confusion.answers(),
                        confusion.counts()[i]));
            }
            values.put("confusion", Map.of("answers", confusion.answers(), "rows", rows));
        } else if (drawCharts) {
            values.put(
                    "png", Base64.getEncoder().encodeToString(Charts.png(figure).orElseThrow()));
            values.put("shape", figure instanceof Figure.Ranges || figure instanceof Figure.Paths ? "small" : "wide");
        } else {
            values.put("undrawn", true);
        }
        return values;
    }

    private static Map<String, ?> row(String truth, List<String> answers, long[] counts) {
        long total = Arrays.stream(counts).sum();
        int right = answers.indexOf(truth);
        List<Map<String, ?>> cells = new ArrayList<>();
        for (int i = 0; i < counts.length; i++) {
            double share = (double) counts[i] / Math.max(1, total);
            String shade = counts[i] == 0 ? "none" : share >= DARK_SHARE ? "dark" : "light";
            cells.add(Map.of(
                    "answer",
                    answers.get(i),
                    "count",
                    counts[i],
                    "share",
                    Numbers.fixed(share, 3),
                    "kind",
                    i == right ? shade + " right" : shade));
        }
        String shareRight = total == 0 ? "–" : Numbers.fixed(right < 0 ? 0 : (double) counts[right] / total, 3);
        return Map.of("truth", truth, "cells", cells, "right", shareRight);
    }
}
