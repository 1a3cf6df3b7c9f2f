package org.catchgrid.tools.gis.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One element of well-known text, such as {@code UNIT["metre",1]}.
 *
 * @param keyword in upper case
 * @param values the texts and numbers inside it, without quotes
 */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
    /** A quoted text, or a word or number with any bracket that opens after it, or a closing bracket. */
    private static final Pattern TOKEN =
            Pattern.compile("\\G[\\s,]*+(?:\"((?:[^\"]++|\"\")*+)\"|([^\\s,\"\\[\\]()]++)\\s*+([\\[(])?|[\\])])");

    /**
     * Reads the first element of a text whose depth has been checked.
     *
     * @throws UnsupportedCrsException if the text is not well formed
     */
    static WktNode parse(String text) {
        Matcher token = TOKEN.matcher(text);
        if (!token.find() || token.group(3) == null) {
            throw new UnsupportedCrsException("it is not well-known text");
        }
        return rest(token);
    }

    private static WktNode rest(Matcher token) {
        WktNode node = new WktNode(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
        while (token.find()) {
            if (token.group(3) != null) {
                node.children.add(rest(token));
            } else if (token.group(1) != null || token.group(2) != null) {
                node.values.add(token.group(token.group(1) != null ? 1 : 2));
            } else {
                return node;
            }
        }
        throw new UnsupportedCrsException("its text is cut short");
    }

    boolean is(String... keywords) {
        return List.of(keywords).contains(keyword);
    }

    Stream<WktNode> all(String... keywords) {
        return children.stream().filter(child -> child.is(keywords));
    }

    Optional<WktNode> find(String... keywords) {
        return all(keywords).findFirst();
    }

    WktNode get(String... keywords) {
        return find(keywords).orElseThrow(() -> new UnsupportedCrsException("it has no " + keywords[0]));
    }

    String name() {
        return values.get(0);
    }

    double number(int index) {
        return Double.parseDouble(values.get(index));
    }
}
