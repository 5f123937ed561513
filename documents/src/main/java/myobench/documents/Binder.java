package myobench.documents;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds records from nodes, by their {@link Key} annotations. Unlike a general mapper it never rounds, never takes a
 * missing number for zero, and blames every error on a line and a key.
 */
public final class Binder {
    private Binder() {}

    public static <T> T bind(Node node, Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        List<String> names = Arrays.stream(components)
                .filter(each -> !takesOthers(each))
                .map(Keys::name)
                .toList();
        if (names.size() == components.length || !node.isMap()) {
            node.requireKeys(
                    names, Keys.of(type, "").stream().map(Keys.Description::key).toList());
        }
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            values[i] = takesOthers(components[i])
                    ? node.without(names)
                    : component(node.get(Keys.name(components[i])), components[i]);
        }
        try {
            Constructor<T> constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof BadInputException bad) {
                throw bad instanceof BadKeyException refused ? node.locate(refused) : bad;
            }
            throw new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }

    private static boolean takesOthers(RecordComponent component) {
        return component.isAnnotationPresent(OtherKeys.class);
    }

    private static @Nullable Object component(Node node, RecordComponent component) {
        Key key = component.getAnnotation(Key.class);
        Node given = key == null || key.fallback().isEmpty() ? node : node.orElse(key.fallback());
        if (given.isBlank() && component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
            return null;
        }
        return value(given, component.getGenericType(), key);
    }

    private static Object value(Node node, Type type, @Nullable Key key) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType().equals(List.class)) {
                return node.items().stream()
                        .map(item -> value(item, arguments[0], key))
                        .toList();
            }
            if (!node.isMap() && !node.isBlank()) {
                throw node.error("is " + node.describe() + "; expected names, each with its value");
            }
            Map<String, Object> entries = new LinkedHashMap<>();
            node.entries().forEach((name, entry) -> {
                // As null restores a default, it takes an inherited number out of a mapping.
                if (!entry.isBlank() || !arguments[1].equals(Double.class)) {
                    entries.put(name, value(entry, arguments[1], key));
                }
            });
            return Collections.unmodifiableMap(entries);
        }
        Class<?> plain = (Class<?>) type;
        if (plain.isRecord()) {
            return bind(node, plain);
        }
        if (plain == Node.class) {
            return node;
        }
        if (plain == String.class) {
            return node.text();
        }
        if (plain.isEnum()) {
            List<String> names = Keys.choices(plain);
            String name = Names.find(node.text(), names)
                    .orElseThrow(() -> node.error("is " + node.describe() + Names.hint(node.text(), names)));
            return plain.getEnumConstants()[names.indexOf(name)];
        }
        return number(node, plain, key);
    }

    private static Object number(Node node, Class<?> type, @Nullable Key key) {
        double value = Numbers.parse(node.text())
                .orElseThrow(
                        () -> node.error("is " + node.describe() + "; expected a plain number, such as 1000 or 0.5"));
        if (key != null && (value < key.min() || value > key.max())) {
            throw node.error("is " + node.text() + "; expected " + Keys.range(key));
        }
        if (type == double.class || type == Double.class) {
            return value;
        }
        try {
            BigDecimal exact = new BigDecimal(node.text().replace(',', '.'));
            if (type == long.class) {
                return exact.longValueExact();
            }
            return exact.intValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw node.error("is " + node.text() + "; expected a whole number");
        }
    }
}
