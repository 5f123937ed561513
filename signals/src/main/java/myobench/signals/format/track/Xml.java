package myobench.signals.format.track;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import myobench.documents.Numbers;
import myobench.signals.format.Bytes;

/** An element of the XML that describes a recording. Nothing outside the text is ever fetched. */
public final class Xml {
    private static final int LARGEST_BYTES = 8 << 20;
    private static final int MOST_ELEMENTS = 200_000;

    private final String name;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private final StringBuilder text = new StringBuilder(0);

    private Xml(String name) {
        this.name = name;
    }

    /** The root element of some bytes of a file. {@code what} names them in an error. */
    public static Xml read(Contents contents, PagedFile file, long at, long count, String what) throws IOException {
        if (count > LARGEST_BYTES) {
            throw contents.error(what + " is over 8 MB, the limit");
        }
        byte[] bytes = file.bytes(at, (int) count).array();
        String text = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE
                ? new String(bytes, StandardCharsets.UTF_16)
                : Bytes.text(bytes, 0, bytes.length);
        try {
            // A document type is cut off here, because the JDK's parser prints to stderr when one is damaged.
            if (text.contains("<!DOCTYPE")) {
                throw new XMLStreamException("a document type");
            }
            return parse(text.replace('\uFEFF', ' ').trim());
        } catch (XMLStreamException e) {
            throw contents.error(what + " is damaged; expected plain XML");
        }
    }

    public String name() {
        return name;
    }

    /** The elements that these names lead to, one level down for each. */
    public List<Xml> all(String... path) {
        List<Xml> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(each -> each.children.stream())
                    .filter(child -> child.name.equalsIgnoreCase(step))
                    .toList();
        }
        return found;
    }

    /** The attribute of this name, or else the text of such a child; empty if there is neither. */
    public String text(String key) {
        String attribute = attributes.get(key);
        return attribute != null
                ? attribute.strip()
                : all(key).stream()
                        .map(child -> child.text.toString().strip())
                        .findFirst()
                        .orElse("");
    }

    /** NaN if there is none. */
    public double number(String key) {
        return Numbers.parseDecimalComma(text(key)).orElse(Double.NaN);
    }

    private static Xml parse(String text) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
        Deque<Xml> open = new ArrayDeque<>();
        for (int elements = 0; elements < MOST_ELEMENTS && reader.hasNext(); ) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Xml element = new Xml(reader.getLocalName());
                for (int i = 0; i < reader.getAttributeCount(); i++) {
                    element.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
                }
                open.push(element);
                elements++;
            } else if (event == XMLStreamConstants.CHARACTERS && !open.isEmpty()) {
                open.element().text.append(reader.getText());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                Xml element = open.pop();
                if (open.isEmpty()) {
                    return element;
                }
                open.element().children.add(element);
            }
        }
        throw new XMLStreamException("the root element does not end");
    }
}
