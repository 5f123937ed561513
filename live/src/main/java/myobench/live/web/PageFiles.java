package myobench.live.web;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;

/** The files of the page. All lie in the program's jar, so the page needs no network. */
final class PageFiles {
    private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/dist/";
    private static final Map<String, String> ELSEWHERE = Map.of(
            "/", "myobench/live/web/index.html",
            "/uplot.js", UPLOT + "uPlot.esm.js",
            "/uplot.css", UPLOT + "uPlot.min.css");
    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private PageFiles() {}

    static Optional<Reply> at(String path) throws IOException {
        String resource = path.matches("/[a-z]+\\.(js|css|svg)") ? "myobench/live/web" + path : null;
        resource = ELSEWHERE.getOrDefault(path, resource);
        if (resource == null) {
            return Optional.empty();
        }
        try (InputStream in = PageFiles.class.getResourceAsStream("/" + resource)) {
            String type = TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)) + "; charset=utf-8";
            return in == null ? Optional.empty() : Optional.of(Reply.of(type, in.readAllBytes()));
        }
    }
}
