package myobench.live.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import myobench.documents.BadInputException;
import myobench.live.watch.Watch;
import myobench.signals.stream.ListenAddress;

/** Serves the page of a watch. Each request has a thread of its own, so a tab that stalls holds up no other. */
public final class WatchServer implements AutoCloseable {
    private static final long VIEWER_NS = TimeUnit.SECONDS.toNanos(2);

    /** The page loads nothing from elsewhere, runs no script that is not a file of ours, and goes into no frame. */
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
                    "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
            "Cross-Origin-Resource-Policy", "same-origin",
            "X-Content-Type-Options", "nosniff",
            "Cache-Control", "no-store");

    static {
        // The JDK's server sends headers and body apart, which costs 40 ms a picture unless packets leave at once.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        // Seconds, after which a connection that neither sends nor reads gives its thread back.
        System.setProperty("sun.net.httpserver.maxReqTime", "30");
        System.setProperty("sun.net.httpserver.maxRspTime", "30");
    }

    private final Views views;
    private final Map<String, Runnable> actions;
    private final RequestGuard guard;
    private final InetAddress host;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "myobench-page");
        thread.setDaemon(true);
        return thread;
    });
    private volatile long askedNs = System.nanoTime() - VIEWER_NS;

    /** Listens at once; with port 0, on any free one. */
    public WatchServer(Watch watch, InetSocketAddress address) {
        views = new Views(watch);
        actions = Map.of(
                "/pause", watch::pause,
                "/resume", watch::resume,
                "/record", watch.recorder()::start,
                "/stop-recording", watch.recorder()::stop);
        guard = new RequestGuard(address.getHostString());
        host = address.getAddress();
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException e) {
            throw ListenAddress.refused(address, e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** What to open in a browser on this computer. */
    public String address() {
        InetAddress shown = host.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : host;
        return "http://" + ListenAddress.text(shown, server.getAddress().getPort()) + "/";
    }

    /** Whether anybody has asked for the signal in the last two seconds. */
    public boolean hasViewer() {
        return System.nanoTime() - askedNs < VIEWER_NS;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdown();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            HEADERS.forEach(headers::set);
            headers.set("Content-Type", reply.type());
            boolean bare = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(reply.status(), bare ? -1 : reply.body().length);
            if (!bare) {
                exchange.getResponseBody().write(reply.body());
            }
        }
    }

    private Reply answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        String method = exchange.getRequestMethod();
        Optional<String> refusal = guard.refusal(exchange.getRequestHeaders(), path.equals("/"));
        if (refusal.isPresent()) {
            return Reply.refusal(403, refusal.get());
        }
        Runnable action = actions.get(path);
        if (!method.matches(action == null ? "GET|HEAD" : "POST")) {
            exchange.getResponseHeaders().set("Allow", action == null ? "GET, HEAD" : "POST");
            return Reply.refusal(405, "An action takes POST, and everything else GET.");
        }
        try {
            if (action != null) {
                action.run();
                return views.status();
            }
            return get(path, new Query(exchange.getRequestURI().getQuery()));
        } catch (BadInputException e) {
            return Reply.refusal(400, String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            return Reply.refusal(500, String.valueOf(e.getMessage()));
        }
    }

    private Reply get(String path, Query query) throws IOException {
        askedNs = System.nanoTime();
        return switch (path) {
            case "/status" -> views.status();
            case "/traces" -> views.traces(query);
            case "/spectrum" -> views.spectrum(query);
            default -> PageFiles.at(path).orElseGet(() -> Reply.refusal(404, "There is nothing at this address."));
        };
    }
}
