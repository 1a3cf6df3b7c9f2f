package org.catchgrid.tools.results.output;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.catchgrid.tools.study.records.TimeSteps;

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

    /** Returns the stem of each time step, with its mark, such as {@code 2019_forecast}. */
    public static List<String> of(TimeSteps times) {
        return of(IntStream.range(0, times.size())
                .mapToObj(step -> times.labels().get(step)
                        + (times.isObserved(step)
                                ? ""
                                : "_" + times.status(step).word()))
                .toList());
    }
}
