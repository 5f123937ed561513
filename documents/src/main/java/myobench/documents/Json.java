package myobench.documents;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON that myobench writes, and the strict reading of its own files. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .addModule(new SimpleModule().addSerializer(Enum.class, new WrittenName()))
            .build();

    private Json() {}

    /** A new document, holding only its format version. */
    public static ObjectNode document() {
        return object().put("format", Documents.FORMAT);
    }

    public static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** A record, collection or array as a tree. Null components are left out. */
    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    /** JSON has no NaN, so a value that is not finite becomes null. */
    public static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    public static String text(JsonNode tree) {
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return MAPPER.writer(layout).writeValueAsString(tree) + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For documents too large to hold as a tree. */
    public static JsonGenerator stream(OutputStream out) throws IOException {
        return MAPPER.createGenerator(out);
    }

    /** For documents too large to read as a tree. Closing the parser closes {@code in}. */
    public static JsonParser parser(Reader in) throws IOException {
        JsonParser parser = MAPPER.createParser(in);
        parser.setCodec(MAPPER.reader().without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS));
        return parser;
    }

    /** Reads a document that myobench wrote. {@code what} is a noun such as "model". */
    public static JsonNode read(Path file, String what) {
        try {
            JsonNode tree = MAPPER.readTree(TextFiles.read(file));
            if (!tree.has("format")) {
                throw new BadInputException(file + ": is not a myobench " + what + ": it has no format key");
            }
            Documents.requireFormat(file.toString(), tree.path("format").asText());
            return tree;
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
            throw new BadInputException(file + ":" + line + ": is not a myobench " + what + ": not valid JSON", e);
        }
    }

    /** The tree of a text, if it is JSON. */
    public static Optional<JsonNode> parse(String text) {
        try {
            return Optional.of(MAPPER.readTree(text));
        } catch (JsonProcessingException e) {
            return Optional.empty();
        }
    }

    /** A record from a tree that has exactly its components. Fails with an {@link IllegalArgumentException}. */
    public static <T> T record(JsonNode tree, Class<T> type) {
        if (!tree.isObject()) {
            throw new IllegalArgumentException("expected an object");
        }
        try (JsonParser parser = new WholeNumbers(MAPPER.treeAsTokens(tree))) {
            return MAPPER.readValue(parser, type);
        } catch (JsonProcessingException e) {
            String why = e.getCause() instanceof IllegalArgumentException cause
                    ? cause.getMessage()
                    : e.getOriginalMessage();
            throw new IllegalArgumentException(String.valueOf(why).split(" \\(|;|\n", 2)[0], e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes 8.0 for 8, as other programs may rewrite it, but never rounds. The mapper asks these two for a fraction. */
    private static final class WholeNumbers extends JsonParserDelegate {
        WholeNumbers(JsonParser parser) {
            super(parser);
        }

        @Override
        public int getValueAsInt() throws IOException {
            requireWhole();
            return getIntValue();
        }

        @Override
        public long getValueAsLong() throws IOException {
            requireWhole();
            return getLongValue();
        }

        private void requireWhole() throws IOException {
            if (getDoubleValue() % 1 != 0) {
                throw new JsonParseException(this, "found " + getText() + " where a whole number belongs");
            }
        }
    }

    private static final class WrittenName extends JsonSerializer<Object> {
        @Override
        public void serialize(Object constant, JsonGenerator out, SerializerProvider provider) throws IOException {
            out.writeString(Names.of((Enum<?>) constant));
        }
    }
}
