package myobench.documents;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Lists the keys of a record type, for help and for suggestions. */
public final class Keys {
    /** A dotted key. {@code NAME} stands for a name of the user's choice, and {@code []} for the items of a list. */
    public record Description(String key, String fallback, String allowed, String help) {
        /** The help, with the default and the allowed values. */
        public String sentence() {
            return help
                    + (fallback.isEmpty() ? "" : " Default: " + fallback + ".")
                    + (allowed.isEmpty() ? "" : " (" + allowed + ")");
        }
    }

    /** By type and prefix. Every binding of a record asks for its keys, and reflection is slow. */
    private static final ClassValue<Map<String, List<Description>>> KNOWN = new ClassValue<>() {
        @Override
        protected Map<String, List<Description>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Keys() {}

    /** A component's key. One that Java reserves, such as {@code do}, is given in a {@link JsonProperty}. */
    public static String name(RecordComponent component) {
        JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
        return renamed == null ? component.getName() : renamed.value();
    }

    /** The keys of a record that holds others of its own type are listed once. */
    public static List<Description> of(Class<?> type, String prefix) {
        return KNOWN.get(type).computeIfAbsent(prefix, absent -> describe(type, prefix));
    }

    private static List<Description> describe(Class<?> type, String prefix) {
        List<Description> keys = new ArrayList<>();
        for (RecordComponent component : type.getRecordComponents()) {
            String path = Node.join(prefix, name(component));
            Key key = component.getAnnotation(Key.class);
            Class<?> inner = component.getType();
            String innerPath = path;
            if (component.getGenericType() instanceof ParameterizedType) {
                innerPath += inner == Map.class ? ".NAME" : "[]";
                inner = item(component.getGenericType());
            }
            if (key != null) {
                keys.add(new Description(
                        path,
                        key.fallback(),
                        inner.isEnum() ? String.join(", ", choices(inner)) : range(key),
                        key.help()));
            }
            if (inner.isRecord() && inner != type) {
                keys.addAll(describe(inner, innerPath));
            }
        }
        return List.copyOf(keys);
    }

    static List<String> choices(Class<?> type) {
        return Arrays.stream(type.getEnumConstants())
                .map(constant -> Names.of((Enum<?>) constant))
                .toList();
    }

    static String range(Key key) {
        return Double.isFinite(key.min()) && Double.isFinite(key.max())
                ? Numbers.plain(key.min()) + " to " + Numbers.plain(key.max())
                : "";
    }

    /** What a list or mapping holds. A list within a mapping is not spelt out, as a single item may stand for it. */
    private static Class<?> item(Type type) {
        return type instanceof ParameterizedType generic
                ? item(generic.getActualTypeArguments()[generic.getActualTypeArguments().length - 1])
                : (Class<?>) type;
    }
}
