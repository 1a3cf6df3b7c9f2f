package org.catchgrid.tools.base.input;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Steps through an XML document by local names. It reads no DTD, and so resolves no entity. */
public final class XmlInput implements Closeable {
    private interface Step<T> {
        T take() throws XMLStreamException;
    }

    /** About what an element, an attribute or a run of text takes in memory, without its characters. */
    private static final int NODE_BYTES = 80;

    /** Text is held in pieces, joined, and then parsed. */
    private static final int TEXT_COPIES = 8;

    private final InputStream in;
    private final String source;
    private final XMLStreamReader reader;
    private long sinceLastTag;
    private long elementBytes;
    private int depth;

    /** Takes over a stream. The source is what messages call the document. */
    public XmlInput(InputStream in, String source) {
        this.in = new FilterInputStream(in) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                sinceLastTag += count;
                Limits.CELL_BYTES.check(sinceLastTag, source);
                return count;
            }
        };
        this.source = source;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Limits.NESTING.most());
        reader = guarded(() -> factory.createXMLStreamReader(this.in));
    }

    /** Moves to the next start tag at any depth, and tells whether there is one before the named element ends. */
    public boolean nextWithin(String parent) {
        return guarded(() -> {
            while (reader.hasNext()) {
                int event = advance();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                    break;
                }
            }
            return false;
        });
    }

    /** Moves to the next element of a name, and tells whether there is one. */
    public boolean find(String name) {
        while (nextWithin("")) {
            if (is(name)) {
                return true;
            }
        }
        return false;
    }

    public boolean is(String name) {
        return reader.getLocalName().equals(name);
    }

    /** Returns an attribute of the current element; empty if it has none of that name. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    /** Reads the current element's text, and moves to its end. */
    public String text() {
        depth--;
        return guarded(reader::getElementText);
    }

    /** Counts the elements that are open, the current one included. */
    public int depth() {
        return depth;
    }

    /** Reads the current element with all that it holds, and moves to its end. It must fit in memory. */
    public XmlElement element() {
        elementBytes = 0;
        return guarded(this::readElement);
    }

    private XmlElement readElement() throws XMLStreamException {
        String name = reader.getLocalName();
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.putIfAbsent(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
            elementBytes += NODE_BYTES + reader.getAttributeValue(i).length();
        }
        List<XmlElement> children = new ArrayList<>();
        for (int event = advance(); event != XMLStreamConstants.END_ELEMENT; event = advance()) {
            // The parser hands over long text in pieces, so the limit on one tag does not bound it.
            sinceLastTag = 0;
            elementBytes += NODE_BYTES;
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(readElement());
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                children.add(new XmlElement("", Map.of(), List.of(), reader.getText()));
                elementBytes += (long) TEXT_COPIES * reader.getTextLength();
            }
            Limits.checkMemory(elementBytes, source);
        }
        return new XmlElement(name, Map.copyOf(attributes), List.copyOf(children), "");
    }

    private int advance() throws XMLStreamException {
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private <T> T guarded(Step<T> step) {
        sinceLastTag = 0;
        try {
            return step.take();
        } catch (XMLStreamException e) {
            throw InputFiles.damaged(source, "its XML is malformed, or uses entities");
        }
    }
}
