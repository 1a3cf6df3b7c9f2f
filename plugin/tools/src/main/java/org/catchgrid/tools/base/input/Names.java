package org.catchgrid.tools.base.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matching of names that people type. */
public final class Names {
    private static final Pattern SPACE = Pattern.compile("[\\s\\u00a0]+");
    private static final int MOST_LISTED = 30;

    private Names() {}

    /**
     * Returns the form in which names are compared: without case or white space, and with one spelling for each letter.
     */
    public static String fold(String name) {
        return SPACE.matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Returns a sentence that offers the nearest of the known names, or lists them if none is near. */
    public static String suggest(String typed, Collection<String> known) {
        String folded = fold(typed);
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(folded, fold(name))))
                .filter(name -> distance(folded, fold(name)) <= Math.max(1, (folded.length() + 1) / 3))
                .map(name -> "Did you mean '" + name + "'?")
                .orElseGet(
                        () -> known.isEmpty() ? "There are none to choose from." : "Choose from: " + list(known) + ".");
    }

    /** Joins names with commas, cutting a long list short. */
    public static String list(Collection<String> names) {
        String shown = names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? shown + " and " + (names.size() - MOST_LISTED) + " more" : shown;
    }

    /** Counts the insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
