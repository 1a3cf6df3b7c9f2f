package org.catchgrid.tools.results.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names that can be part of a file's name on any system. */
public final class FileStems {
    private static final int LONGEST = 60;

    private FileStems() {}

    /** Returns a distinct safe spelling of each name, such as {@code 2004-05} for {@code 2004/05}. */
    public static List<String> of(List<String> names) {
        Set<String> taken = new HashSet<>();
        List<String> stems = new ArrayList<>();
        for (String name : names) {
            String plain = name.replaceAll("[^A-Za-z0-9._-]", "-");
            String stem = plain.substring(0, Math.min(LONGEST, plain.length()));
            while (!taken.add(stem.toLowerCase(Locale.ROOT))) {
                stem += "_";
            }
            stems.add(stem);
        }
        return stems;
    }
}
