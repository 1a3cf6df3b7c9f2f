package org.catchgrid.tools.base.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds the columns of a table that hold positions, by one rule for the command line and the dialogs. Two columns are a
 * pair if their names differ only in the word for the axis, as {@code BEST_LON_DD} and {@code BEST_LAT_DD} do.
 */
public final class PositionColumns {
    /** The names of two columns: the longitude or easting, and the latitude or northing. */
    public record Pair(String x, String y) {
        @Override
        public String toString() {
            return x + " and " + y;
        }
    }

    /** A pair, and what is left of its names without the axis, in lower case and without punctuation. */
    private record Match(Pair pair, String rest) {}

    /** In order of preference. */
    private static final List<Pair> PLAIN = List.of(
            new Pair("lon", "lat"),
            new Pair("longitude", "latitude"),
            new Pair("long", "lat"),
            new Pair("x", "y"),
            new Pair("easting", "northing"));

    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
    private static final Pattern NOTHING = Pattern.compile("$");
    private static final Pattern EAST_OR_WEST = Pattern.compile("(?<!\\p{L})(?:[ew]|east|west)\\W*+$");
    private static final Pattern NORTH_OR_SOUTH = Pattern.compile("(?<!\\p{L})(?:[ns]|north|south)\\W*+$");

    /** A bare x or y says little: R's merge names columns {@code depth.x} and {@code depth.y}. */
    private static final Pattern WITH_X_AND_Y =
            Pattern.compile("(?:point|coord(?:inate)?|pos|utm|cent(?:re|er|roid)|start|end|mid|wgs|dd|\\d){1,6}");

    private static final Pattern START = Pattern.compile("start|begin|beg|shoot|shot|set|deploy|ini|deb|^s$|1$|^$");
    private static final Pattern END = Pattern.compile("end|stop|fin|haul|retriev|^e$|2$");

    /** Another place than the fishing's, or a part of an angle, or an angle that is not in degrees. */
    private static final Pattern DOUBTFUL =
            Pattern.compile("port$|^port|harbo|home|landing|min|sec$|^sec|dm|rad|err|diff|^sd|sd$");

    private final Table table;
    private final List<Match> matches = new ArrayList<>();

    public PositionColumns(Table table) {
        this.table = table;
        pairUp(List.of("longitude", "lng"), List.of("latitude"), false, rest -> true);
        // As lon_W and lat_N. This comes second, since in lon_s and lon_e the letters are for start and end.
        if (pairs().isEmpty()) {
            pairUp(List.of("longitude", "lng"), List.of("latitude"), true, rest -> true);
        }
        if (pairs().isEmpty()) {
            pairUp(List.of("easting"), List.of("northing"), false, rest -> true);
            pairUp(List.of("x"), List.of("y"), false, WITH_X_AND_Y.asMatchPredicate());
        }
    }

    /** Lists the pairs of columns of numbers. Projected pairs are listed only if there is none in degrees. */
    public List<Pair> pairs() {
        return numeric().stream().map(Match::pair).toList();
    }

    /**
     * Completes what the user has said. A column that is given alone takes its partner. Otherwise the choice is a pair
     * with plain names, such as lon and lat; else the only pair; else the start, if the one other pair is the end.
     *
     * @return empty if there is no pair, or the user must choose among them
     */
    public Optional<Pair> choose(Optional<String> x, Optional<String> y) {
        if (x.isPresent() && y.isPresent()) {
            return Optional.of(new Pair(x.get(), y.get()));
        }
        return pairs().stream()
                .filter(pair -> x.filter(pair.x()::equalsIgnoreCase).isPresent()
                        || y.filter(pair.y()::equalsIgnoreCase).isPresent())
                .findFirst()
                .or(() -> plain(pair -> table.has(pair.x()) && table.has(pair.y())))
                .or(this::unambiguous)
                // The latitude may be a derived column.
                .or(() -> plain(pair -> pairs().isEmpty() && table.has(pair.x())))
                .map(pair -> new Pair(x.orElse(pair.x()), y.orElse(pair.y())));
    }

    /** Tells whether a pair's names are so usual that nobody need be told of the choice. */
    public static boolean isPlain(Pair pair) {
        return PLAIN.stream().anyMatch(plain -> plain.x().equalsIgnoreCase(pair.x()));
    }

    private Optional<Pair> plain(Predicate<Pair> held) {
        return PLAIN.stream().filter(held).findFirst().map(pair -> new Pair(spelt(pair.x()), spelt(pair.y())));
    }

    private String spelt(String name) {
        return table.names().contains(name)
                ? name
                : table.names().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name);
    }

    private Optional<Pair> unambiguous() {
        List<Match> found = numeric();
        List<Match> starts = found.stream()
                .filter(match -> START.matcher(match.rest()).find()
                        && !END.matcher(match.rest().replace("haul", "")).find())
                .toList();
        boolean startAndEnd = found.size() == 2
                && starts.size() == 1
                && found.stream()
                        .anyMatch(match -> !starts.contains(match)
                                && END.matcher(match.rest()).find());
        return (startAndEnd ? starts : found)
                .stream()
                        .filter(match -> (startAndEnd || found.size() == 1)
                                && !DOUBTFUL.matcher(match.rest()).find())
                        .map(Match::pair)
                        .findFirst();
    }

    private List<Match> numeric() {
        return matches.stream()
                .filter(match -> holdsNumbers(match.pair().x())
                        && holdsNumbers(match.pair().y()))
                .toList();
    }

    /** A slip in some row must not hide the column: the error about that row is of more use. */
    private boolean holdsNumbers(String name) {
        Column column = table.column(table.names().indexOf(name));
        return IntStream.range(0, column.size())
                .filter(row -> !column.isBlank(row))
                .limit(100)
                .anyMatch(row -> column.text(row).chars().anyMatch(Character::isDigit));
    }

    private void pairUp(List<String> xWords, List<String> yWords, boolean hemispheres, Predicate<String> allowed) {
        List<String> names = table.names();
        List<Set<String>> asY = names.stream()
                .map(name -> rests(name, yWords, hemispheres ? NORTH_OR_SOUTH : NOTHING))
                .toList();
        for (String x : names) {
            Set<String> asX = rests(x, xWords, hemispheres ? EAST_OR_WEST : NOTHING);
            for (int y = 0; y < names.size() && !asX.isEmpty(); y++) {
                List<String> shared = asX.stream()
                        .filter(asY.get(y)::contains)
                        .filter(allowed)
                        .sorted()
                        .toList();
                if (!shared.isEmpty() && !names.get(y).equals(x)) {
                    matches.add(new Match(new Pair(x, names.get(y)), shared.get(0)));
                }
            }
        }
    }

    /**
     * Lists what can be left of a name once one of the words is taken out. A word may be cut to three letters or more,
     * by hand or by a shapefile.
     *
     * @param ending what else to leave out, after the word
     */
    private static Set<String> rests(String name, List<String> words, Pattern ending) {
        String lower = name.toLowerCase(Locale.ROOT);
        Set<String> rests = new HashSet<>();
        for (String word : words) {
            for (int length = Math.min(3, word.length()); length <= word.length(); length++) {
                String start = word.substring(0, length);
                for (int at = lower.indexOf(start); at >= 0; at = lower.indexOf(start, at + 1)) {
                    String after = lower.substring(at + length);
                    rests.add(
                            bare(lower.substring(0, at) + ending.matcher(after).replaceAll("")));
                }
            }
        }
        return rests;
    }

    private static String bare(String text) {
        return PUNCTUATION.matcher(text).replaceAll("");
    }
}
