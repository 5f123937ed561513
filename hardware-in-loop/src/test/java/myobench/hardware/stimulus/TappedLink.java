package myobench.hardware.stimulus;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import myobench.hardware.link.Link;

/** A link that keeps what is written to it, and may change that on its way. Each character stands for one byte. */
record TappedLink(Link link, UnaryOperator<String> change, List<String> heard) implements Link {
    TappedLink(Link link, UnaryOperator<String> change) {
        this(link, change, new ArrayList<>());
    }

    /** What was written, without the queries. */
    List<String> commands() {
        return heard.stream().filter(each -> !each.matches("\\S+\\?\n")).toList();
    }

    @Override
    public String name() {
        return link.name();
    }

    @Override
    public int read(byte[] into) {
        return link.read(into);
    }

    @Override
    public void write(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        heard.add(text);
        link.send(change.apply(text));
    }

    @Override
    public double nowS() {
        return link.nowS();
    }

    @Override
    public void close() {
        link.close();
    }
}
