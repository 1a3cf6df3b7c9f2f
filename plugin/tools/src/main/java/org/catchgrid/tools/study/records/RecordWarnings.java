package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Looks for the slips in records that give a wrong index with no error. */
final class RecordWarnings {
    /** A wrong unit multiplies an effort by 60 or more, so even a short set is then this many times the median. */
    private static final double LEAST_RATIO = 15;
    /** It must also lie past a gap of this ratio, or this many standard deviations out on the log scale. */
    private static final double APART = 5;
    /** The interquartile range of a standard normal. */
    private static final double NORMAL_IQR = 1.349;

    private static final int MOST_LISTED = 10;
    private static final int FEWEST_PLACES = 5;
    private static final Pattern IDENTIFIER =
            Pattern.compile("(vessel|ves|boat|ship|skipper|captain|trip|licen[cs]e|permit|cfv|vrn|mmsi|imo)"
                    + "[_.]?(id|no|nr|num|number|code|key)?"
                    + "|.*[_.](id|code|key)");

    private RecordWarnings() {}

    static void check(Arguments analysis, Records records, Notes notes) {
        oddEfforts(records, 1, "times the usual or more", notes);
        oddEfforts(records, -1, "times smaller than the usual, or less", notes);
        numberedVessels(analysis, records, notes);
        if (analysis.find(RecordKeys.SQUARE).isEmpty()) {
            lattice(records.sites(), notes);
        }
    }

    /** Efforts that are merely spread wide, as in monthly totals, thin out with no gap and raise no warning. */
    private static void oddEfforts(Records records, int side, String words, Notes notes) {
        double[] effort = records.catches().effort();
        double[] logs = Arrays.stream(effort)
                .map(value -> side * Math.log(value))
                .sorted()
                .toArray();
        int middle = (logs.length - 1) / 2;
        double sd = (logs[3 * (logs.length - 1) / 4] - logs[(logs.length - 1) / 4]) / NORMAL_IQR;
        double pastGap = IntStream.range(middle + 1, logs.length)
                .filter(i -> logs[i] - logs[i - 1] >= Math.log(APART))
                .mapToDouble(i -> logs[i])
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        double limit = Math.max(logs[middle] + Math.log(LEAST_RATIO), Math.min(pastGap, logs[middle] + APART * sd));
        List<String> odd = IntStream.range(0, effort.length)
                .filter(row -> side * Math.log(effort[row]) >= limit)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -side * effort[row]))
                .map(row -> Numbers.format(effort[row], 6) + " ("
                        + records.covariates().rowWord() + " "
                        + records.covariates().rowNumber(row) + ")")
                .toList();
        if (!odd.isEmpty()) {
            notes.warn(UserMessage.of("In " + records.covariates().source() + " the usual effort is "
                            + Numbers.format(Math.exp(side * logs[middle]), 6) + ", and some are "
                            + Numbers.format(LEAST_RATIO) + " " + words + ": "
                            + String.join(", ", odd.subList(0, Math.min(odd.size(), MOST_LISTED)))
                            + (odd.size() > MOST_LISTED ? " and " + (odd.size() - MOST_LISTED) + " more" : "")
                            + ". They may be in another unit. Correct them, or give the effort a range in ")
                    .key(PrepareKeys.RANGES, "[prepare]")
                    .text("."));
        }
    }

    private static void numberedVessels(Arguments analysis, Records records, Notes notes) {
        Set<String> named = Stream.concat(
                        analysis.find(RecordKeys.VESSEL).stream(),
                        analysis.find(RecordKeys.TRIP).orElse(List.of()).stream())
                .map(Names::fold)
                .collect(Collectors.toSet());
        PartFormulas.all(analysis, records.time()).stream()
                .flatMap(source -> source.formula().fixed().stream())
                .flatMap(List::stream)
                .filter(Expression.Name.class::isInstance)
                .flatMap(Expression::columns)
                .filter(name -> named.contains(Names.fold(name))
                        || IDENTIFIER.matcher(Names.fold(name)).matches())
                .filter(name -> !records.factors().contains(Names.fold(name))
                        && records.covariates().column(name) instanceof NumberColumn column
                        && Levels.of(column).size() > 2)
                .forEach(name -> notes.warn(name + " is in the formula as a number, so one slope is fitted through"
                        + " what look like labels. Write factor(" + name + "), or (1 | " + name + ")."));
    }

    private static void lattice(Sites sites, Notes notes) {
        DoublePredicate whole = value -> value == Math.rint(value);
        if (!sites.crs().geographic()
                || !Arrays.stream(sites.x()).allMatch(whole)
                || !Arrays.stream(sites.y()).allMatch(whole)) {
            return;
        }
        if (RowGroups.by(List.of(new NumberColumn(sites.x()), new NumberColumn(sites.y())))
                        .count()
                >= FEWEST_PLACES) {
            int side = DoubleStream.concat(Arrays.stream(sites.x()), Arrays.stream(sites.y()))
                    .mapToInt(value -> (int) value)
                    .reduce(0, ArithmeticUtils::gcd);
            notes.warn(
                    Notes.Grade.MINOR,
                    UserMessage.of("Every position is on a lattice of " + side
                                    + "°, and each was taken as a point. If they name"
                                    + " the corners of squares, give ")
                            .key(RecordKeys.SQUARE, "square = { degrees = " + side + ", corner = \"sw\" } in [records]")
                            .text(", with the corner that they name."));
        }
    }
}
