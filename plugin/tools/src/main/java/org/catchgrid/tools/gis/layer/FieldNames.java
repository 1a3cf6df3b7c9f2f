package org.catchgrid.tools.gis.layer;

import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes the names of a table's columns fit a file format. */
final class FieldNames {
    private final Set<String> taken = new HashSet<>();
    private final int mostBytes;

    FieldNames(int mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** Returns a name cut to length, and numbered if an earlier one is the same apart from case. */
    String claim(String wanted) {
        String stem = wanted.isBlank() ? "field" : wanted;
        String name = cut(stem, mostBytes);
        for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            String suffix = "_" + number;
            name = cut(stem, mostBytes - suffix.length()) + suffix;
        }
        return name;
    }

    /** Returns as much of some text as fits in a number of bytes of UTF-8, without splitting a character. */
    static String cut(String text, int mostBytes) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length <= mostBytes) {
            return text;
        }
        int end = mostBytes;
        while ((bytes[end] & 0xc0) == 0x80) {
            end--;
        }
        return new String(bytes, 0, end, StandardCharsets.UTF_8);
    }
}
