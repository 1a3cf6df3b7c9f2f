package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.HabitatSlices;

/** The terms that the automatic model gives to columns other than the time step, each with its reason. */
final class AutomaticCovariates {
    /**
     * A season of this many levels or fewer is averaged over. With more, its effects are centred well enough on zero.
     */
    private static final int MOST_SEASONS_AVERAGED = 4;

    /** A number with no more values than this is taken for a code. */
    private static final int MOST_CODES = 12;

    /** A curve spans the positive catches' values, less this percentage at each end. */
    private static final double TAIL_PERCENT = 0.5;

    /**
     * The vessels' mean may drift if there are this many, and their {@link FleetTurnover#share} is between the two
     * limits. Below, the fleet has hardly changed. Above, too few vessels span the years to tell drift from the stock.
     */
    private static final int FEWEST_FOR_DRIFT = 8;

    private static final double LEAST_TURNOVER = 0.15;
    private static final double MOST_TURNOVER = 0.8;

    private final Study study;
    private final Arguments analysis;
    private final Table columns;
    private final Set<String> taken = new HashSet<>();
    private final List<String> terms = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();
    private final List<String> averaged = new ArrayList<>();

    AutomaticCovariates(Study study) {
        this.study = study;
        analysis = study.analysis();
        columns = study.records().covariates();
        taken.add(Names.fold(study.records().time()));
        List<String> made = AutomaticColumns.named(analysis);
        if (made.contains(FurtherSource.COLUMN) && take(FurtherSource.COLUMN)) {
            add(FurtherSource.COLUMN, "Each layer of records has its own catchability.");
        }
        Stream.concat(
                        Extrapolation.depthColumn(study).stream(),
                        made.stream().filter(study.domain().ground()::knows))
                .forEach(this::habitat);
        Table points = study.domain().ground().habitat();
        AutomaticColumns.depthAmong(columns.names())
                .filter(name -> HabitatSlices.has(points, name))
                .ifPresent(this::habitat);
        analysis.find(RecordKeys.VESSEL).ifPresent(this::vessel);
        List<String> indexed = Stream.of(analysis.find(IndexKeys.AVERAGE), analysis.find(IndexKeys.BY))
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .filter(name -> !CatchabilityScenario.byGround(study).contains(name))
                .toList();
        List<String> held =
                List.copyOf(analysis.find(IndexKeys.HOLD).orElse(Map.of()).keySet());
        indexed.forEach(name -> catchability(name, true));
        held.forEach(name -> catchability(name, false));
        made.stream().filter(PrepareKeys.CLUSTER::equals).forEach(name -> catchability(name, true));
        List<String> calendar = List.of(PrepareKeys.SEASON, DatePart.MONTH.column(), DatePart.QUARTER.column());
        Stream<String> written =
                analysis.find(ModelKeys.ALSO).stream().flatMap(Formula::inputs).flatMap(Expression::columns);
        if (Stream.concat(taken.stream(), written).map(Names::fold).noneMatch(calendar::contains)) {
            season(made.contains(PrepareKeys.SEASON) ? PrepareKeys.SEASON : DatePart.MONTH.column());
        }
    }

    List<String> terms() {
        return terms;
    }

    List<String> reasons() {
        return reasons;
    }

    /** Lists the columns that the index is to be averaged over. */
    List<String> averaged() {
        return averaged;
    }

    /** Tells whether a column should have a term, and makes sure that it gets only one. */
    private boolean take(String name) {
        return columns.has(name)
                && AutomaticColumns.isOpen(analysis, name)
                && Levels.of(columns.column(name)).size() > 1
                && taken.add(Names.fold(name));
    }

    private void add(String term, String reason) {
        terms.add(term);
        reasons.add(reason);
    }

    private static String spelt(String name) {
        return new Expression.Name(name).text();
    }

    private boolean hasBlanks(String name) {
        return IntStream.range(0, columns.size()).anyMatch(columns.column(name)::isBlank);
    }

    private boolean isCoded(String name) {
        return !(columns.column(name) instanceof NumberColumn numbers)
                || study.records().factors().contains(Names.fold(name))
                || (Levels.of(numbers).size() <= MOST_CODES
                        && Arrays.stream(numbers.values()).allMatch(value -> value == Math.rint(value)));
    }

    private void habitat(String name) {
        if (hasBlanks(name) || study.records().followsTime(columns.column(name)) || !take(name)) {
            return;
        }
        boolean depth = Extrapolation.depthColumn(study).equals(Optional.of(name));
        if (!depth && isCoded(name)) {
            add("(1 | " + spelt(name) + ")", "Each class of " + name + " has its own density.");
        } else {
            curve(name, depth);
        }
    }

    /**
     * Beyond the values at which anything was caught, the records show only that there is little. A curve that went on
     * there would be all uncertainty, and its upper tail would swamp the index.
     */
    private void curve(String name, boolean log) {
        double[] all = columns.numbers(name);
        double[] amount = study.records().catches().amount();
        double[] caught = IntStream.range(0, all.length)
                .filter(record -> amount[record] != 0)
                .mapToDouble(record -> all[record])
                .toArray();
        double low = StatUtils.percentile(caught, TAIL_PERCENT);
        double high = StatUtils.percentile(caught, 100 - TAIL_PERCENT);
        if (!(high > low)) {
            return;
        }
        int digits = 3 + (int) Math.log10(Math.max(1, Math.abs(high) / (high - low)));
        double from = Numbers.round(low, digits);
        double to = Numbers.round(high, digits);
        if (Arrays.stream(all)
                        .map(value -> Math.max(from, Math.min(to, value)))
                        .distinct()
                        .limit(3)
                        .count()
                == 3) {
            add(
                    "s(" + spelt(name) + (log && from > 0 ? ", log = true" : "") + ", from = " + Numbers.format(from)
                            + ", to = " + Numbers.format(to) + ")",
                    "CPUE follows a smooth curve of " + name + " from " + Numbers.format(from) + " to "
                            + Numbers.format(to)
                            + ", where nearly all the catches were. Beyond that the curve stays level, so"
                            + " it cannot run away.");
        }
    }

    private void vessel(String name) {
        if (take(name)) {
            // A formula that named the column itself would drop the records in which it is blank.
            String level = hasBlanks(name)
                    ? "ifelse(is.na(" + spelt(name) + "), 'unknown', " + spelt(name) + ")"
                    : spelt(name);
            String reason = "Each vessel has its own catchability, and the index is for a typical vessel.";
            Levels vessels = Levels.of(columns.column(name));
            double turnover = FleetTurnover.of(vessels.codes(columns.column(name)), vessels.size(), study.records())
                    .share();
            if (vessels.size() >= FEWEST_FOR_DRIFT && turnover > LEAST_TURNOVER && turnover < MOST_TURNOVER) {
                add(
                        "exchangeable(" + level + ", drift = true)",
                        reason + " The fleet has changed over the years, so later vessels may be stronger"
                                + " or weaker as a group.");
            } else {
                add("(1 | " + level + ")", reason);
            }
        }
    }

    private void catchability(String name, boolean levels) {
        if (!take(name)) {
            return;
        }
        if (levels || isCoded(name)) {
            boolean factor = columns.column(name) instanceof TextColumn
                    || study.records().factors().contains(Names.fold(name));
            add(
                    factor ? spelt(name) : "factor(" + spelt(name) + ")",
                    "Each level of " + name + " has its own catchability, since the analysis names it.");
        } else {
            curve(name, false);
        }
    }

    /**
     * A random effect, since a month with a few records, or one that was fished in one year only, must not run away.
     */
    private void season(String name) {
        if (columns.has(name) && !hasBlanks(name) && !study.records().followsTime(columns.column(name)) && take(name)) {
            add(
                    "(1 | " + spelt(name) + ")",
                    "Each " + name + " has its own catchability, and the index is for the average " + name
                            + " that was fished.");
            if (Levels.of(columns.column(name)).size() <= MOST_SEASONS_AVERAGED) {
                averaged.add(name);
            }
        }
    }
}
