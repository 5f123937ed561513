package myobench.live.web;

import com.sun.net.httpserver.Headers;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Keeps other web pages out. Any page that is open in the user's browser can send requests to a port of this computer,
 * but the browser says where they come from.
 */
final class RequestGuard {
    /** Hosts that no other site can point at this computer. */
    private static final Pattern FIXED = Pattern.compile("localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final String ownName;

    /** {@code ownName} is the host as the user gave it to {@code --listen}. */
    RequestGuard(String ownName) {
        this.ownName = ownName.toLowerCase(Locale.ROOT);
    }

    /** Why the request is refused, if it is. Scripts send neither an origin nor a site, and pass. */
    Optional<String> refusal(Headers headers, boolean opensPage) {
        String host = Optional.ofNullable(headers.getFirst("Host")).orElse("").toLowerCase(Locale.ROOT);
        // The port may be that of a tunnel.
        String name = host.replaceFirst(":\\d+$", "");
        if (!FIXED.matcher(name).matches() && !name.equals(ownName)) {
            return Optional.of("Open this page by its IP address, as localhost, or by the name given to --listen.");
        }
        String origin = headers.getFirst("Origin");
        String site = headers.getFirst("Sec-Fetch-Site");
        boolean foreign = (origin != null && !origin.equalsIgnoreCase("http://" + host))
                || (site != null && !opensPage && !site.equals("same-origin") && !site.equals("none"));
        return foreign ? Optional.of("Requests from other web pages are refused.") : Optional.empty();
    }
}
