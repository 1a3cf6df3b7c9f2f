package org.catchgrid.tools.base.input;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An element of XML with all that it holds, by local names. A run of text is a child whose name is empty.
 *
 * @param characters the text of such a run; empty for an element
 */
public record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, String characters) {
    public boolean is(String localName) {
        return name.equals(localName);
    }

    /** Returns an attribute; empty if it has none of that name. */
    public String attribute(String localName) {
        return attributes.getOrDefault(localName, "");
    }

    public Stream<XmlElement> children(String localName) {
        return children.stream().filter(child -> child.is(localName));
    }

    /** Lists the elements of a name at any depth, in order. */
    public Stream<XmlElement> descendants(String localName) {
        return children.stream()
                .flatMap(child -> child.is(localName) ? Stream.of(child) : child.descendants(localName));
    }

    /** Returns the text that an element holds itself, without the space around it. */
    public String text() {
        return children.stream()
                .map(XmlElement::characters)
                .collect(Collectors.joining())
                .strip();
    }

    /** Returns the text of the first child of a name; empty if there is none. */
    public String textOf(String localName) {
        return children(localName).findFirst().map(XmlElement::text).orElse("");
    }
}
