package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterSeries;
import org.catchgrid.tools.gis.raster.RasterTime;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;

/**
 * Habitat that changes with time, at the prediction points. It is stored as a column for each time step, such as
 * {@code sst[2004]}, or for each step and fished month, such as {@code sst[2004,3]}.
 */
public final class HabitatSlices {
    private static final String MONTH = DatePart.MONTH.column();

    /** The share of filled values from which they may move the index. */
    private static final double WORRYING_SHARE = 0.1;

    /** @param month what follows the step in the slice's name, as ",3"; empty if the step has one slice */
    private record Slice(int step, String month, RasterTime period) {}

    private final Records records;

    public HabitatSlices(Records records) {
        this.records = records;
    }

    /** Tells whether the points hold slices of a habitat. */
    public static boolean has(Table points, String name) {
        return !slicesOf(points, name).isEmpty();
    }

    private static List<String> slicesOf(Table points, String name) {
        String start = Names.fold(name) + "[";
        return points.names().stream()
                .filter(own -> own.endsWith("]") && Names.fold(own).startsWith(start))
                .toList();
    }

    /** Lists the points' columns that hold a habitat: its own, or else its slices. */
    public static List<String> columns(Table points, String name) {
        return points.has(name) ? List.of(name) : slicesOf(points, name);
    }

    /** Returns the name of the habitat that one of the points' columns holds. */
    public static String habitatOf(String column) {
        return column.replaceFirst("\\[[^\\[]*]$", "");
    }

    /**
     * Returns a habitat at the points in one time step.
     *
     * @param monthStated whether the month is held or averaged over. If not, it follows any season or quarter
     * @param scope gives the other columns at the points
     * @throws InputException if there was no raster for that time
     */
    public Column at(Table points, String name, String step, boolean monthStated, Function<String, Column> scope) {
        if (points.has(column(name, step))) {
            return points.column(column(name, step));
        }
        if (!records.covariates().has(MONTH)) {
            throw lacking(name, step);
        }
        Column month = Stream.of(PrepareKeys.SEASON, DatePart.QUARTER.column())
                .filter(part -> !monthStated && records.covariates().has(part))
                .findFirst()
                .map(part -> monthsOf(part, scope.apply(part)))
                .orElseGet(() -> scope.apply(MONTH));
        Map<Integer, Column> slices = new HashMap<>();
        return NumberColumn.of(
                points.size(),
                row -> slices.computeIfAbsent((int) month.number(row), number -> {
                            if (!points.has(column(name, step + "," + number))) {
                                throw lacking(name, "month " + number + " of " + step);
                            }
                            return points.column(column(name, step + "," + number));
                        })
                        .number(row));
    }

    /** Returns the month in which most records with each value of a covariate lie, such as each quarter. */
    private Column monthsOf(String covariate, Column values) {
        Column own = records.covariates().column(covariate);
        double[] months = records.covariates().numbers(MONTH);
        Map<String, Integer> known = new HashMap<>();
        return NumberColumn.of(
                values.size(),
                point -> known.computeIfAbsent(
                        values.text(point),
                        value -> commonest(IntStream.range(0, months.length)
                                .filter(row -> own.text(row).equals(value))
                                .map(row -> (int) months[row]))));
    }

    /** Returns the period of each row; empty where its time is blank. */
    static List<Optional<RasterTime>> periods(RasterSeries series, Scope scope, String year) {
        int size = scope.rows().size();
        double[] years = series.yearly() ? scope.numbers(new Expression.Name(year)) : Vectors.filled(size, 2000);
        double[] months = series.monthly() ? scope.numbers(new Expression.Name(MONTH)) : Vectors.filled(size, 1);
        return IntStream.range(0, size)
                .mapToObj(row -> {
                    if (years[row] < 1000 || years[row] > 3000 || months[row] < 1 || months[row] >= 13) {
                        throw new InputException(
                                UserMessage.of(scope.rows().place(row) + ": the raster changes with time, so " + year
                                                + " must be a calendar year and month a number from 1 to 12."
                                                + " Make them so in ")
                                        .key(RecordKeys.COLUMNS, "[columns]")
                                        .text("."));
                    }
                    return Double.isNaN(years[row] + months[row])
                            ? Optional.<RasterTime>empty()
                            : Optional.of(series.period((int) years[row], (int) months[row]));
                })
                .toList();
    }

    /** Returns the period of each record. */
    List<Optional<RasterTime>> periods(RasterSeries series) {
        Table covariates = records.covariates();
        String year = Stream.of(RecordColumns.CALENDAR_YEAR, DatePart.YEAR.column())
                .filter(covariates::has)
                .findFirst()
                .orElse(records.time());
        return periods(series, Scope.of(covariates), year);
    }

    /** Reads every slice for which there is a raster. A step with neither records nor a raster takes the nearest's. */
    Map<String, double[]> read(String name, RasterSeries series, RasterSeries.Positions points, Notes notes) {
        List<Slice> slices = slices(series).stream()
                .filter(slice -> series.has(slice.period()))
                .toList();
        TimeSteps times = records.times();
        if (slices.stream().noneMatch(slice -> times.isObserved(slice.step()))) {
            throw lacking(name, "any time of the records");
        }
        Limits.HABITAT_SLICES.check(slices.size(), name);
        Map<RasterTime, double[]> read = new LinkedHashMap<>();
        Map<String, double[]> columns = new LinkedHashMap<>();
        for (Slice slice : slices) {
            double[] values = read.computeIfAbsent(
                    slice.period(), period -> series.sample(period, points, Interpolation.NEAREST));
            Limits.checkMemory(2L * slices.size() * values.length * Double.BYTES, name + " at every point and time");
            columns.put(column(name, times.labels().get(slice.step()) + slice.month()), values);
        }
        fillGaps(name, read, notes);
        borrow(name, slices, columns, notes);
        return columns;
    }

    private void borrow(String name, List<Slice> slices, Map<String, double[]> columns, Notes notes) {
        TimeSteps times = records.times();
        Map<Integer, String> lenders = new HashMap<>();
        slices.stream()
                .collect(Collectors.groupingBy(Slice::month, LinkedHashMap::new, Collectors.toList()))
                .forEach((month, own) -> {
                    List<String> known = times.labels(
                            own.stream().mapToInt(Slice::step).sorted().toArray());
                    for (int step : times.unobserved()) {
                        String label = times.labels().get(step);
                        if (!known.contains(label)) {
                            String lender = TimeSteps.nearest(label, known);
                            columns.put(
                                    column(name, label + month),
                                    Objects.requireNonNull(columns.get(column(name, lender + month))));
                            lenders.putIfAbsent(step, lender);
                        }
                    }
                });
        BorrowedSteps.warn(
                name,
                times,
                lenders,
                UserMessage.of("Add rasters for those times to ")
                        .key(RecordKeys.HABITAT, "[habitat]")
                        .text("."),
                notes);
    }

    /**
     * A step that is a year of some kind has a slice for each fished month. Which calendar year that month lies in is
     * learnt from all the steps, as a fishing year spans two. Shorter steps take their records' commonest period.
     */
    private List<Slice> slices(RasterSeries series) {
        List<Optional<RasterTime>> periods = periods(series);
        List<String> steps = records.times().labels();
        int[] stepOf = records.timeOfRecord();
        int[] starts = steps.stream()
                .mapToInt(step -> (int) Levels.leadingNumber(step))
                .toArray();
        int[] years = periods.stream()
                .mapToInt(period -> period.map(RasterTime::year).orElse(0))
                .toArray();
        int[] months = periods.stream()
                .mapToInt(period -> period.map(RasterTime::month).orElse(-1))
                .toArray();
        int[] timed = IntStream.range(0, months.length)
                .filter(row -> months[row] >= 0)
                .toArray();
        boolean annual = Arrays.stream(starts).distinct().count() == starts.length
                && Arrays.stream(timed)
                        .allMatch(row -> !series.yearly() || Math.abs(years[row] - starts[stepOf[row]]) <= 1);
        List<Slice> slices = new ArrayList<>();
        if (series.monthly() && annual) {
            for (int month : Arrays.stream(timed)
                    .map(row -> months[row])
                    .distinct()
                    .sorted()
                    .toArray()) {
                int later = commonest(Arrays.stream(timed)
                        .filter(row -> months[row] == month)
                        .map(row -> years[row] - starts[stepOf[row]]));
                IntStream.range(0, starts.length)
                        .forEach(step ->
                                slices.add(new Slice(step, "," + month, series.period(starts[step] + later, month))));
            }
        } else {
            Arrays.stream(timed)
                    .boxed()
                    .collect(Collectors.groupingBy(row -> stepOf[row], TreeMap::new, Collectors.toList()))
                    .forEach((step, rows) -> {
                        int usual = commonest(rows.stream().mapToInt(row -> 100 * years[row] + months[row]));
                        slices.add(new Slice(step, "", new RasterTime(usual / 100, usual % 100)));
                    });
            if (annual) {
                int later = commonest(Arrays.stream(timed).map(row -> years[row] - starts[stepOf[row]]));
                Arrays.stream(records.times().unobserved())
                        .forEach(step -> slices.add(new Slice(step, "", series.period(starts[step] + later, 1))));
            }
        }
        return slices;
    }

    /** The ground must be the same at every time, so a gap such as a cloud takes the point's usual value. */
    private static void fillGaps(String name, Map<RasterTime, double[]> slices, Notes notes) {
        long filled = 0;
        long known = 0;
        for (int i = 0; i < slices.values().iterator().next().length; i++) {
            double[] sums = new double[13];
            int[] counts = new int[13];
            for (Map.Entry<RasterTime, double[]> slice : slices.entrySet()) {
                if (!Double.isNaN(slice.getValue()[i])) {
                    sums[slice.getKey().month()] += slice.getValue()[i];
                    counts[slice.getKey().month()]++;
                }
            }
            int count = Arrays.stream(counts).sum();
            known += count;
            for (Map.Entry<RasterTime, double[]> slice : slices.entrySet()) {
                int month = slice.getKey().month();
                if (count > 0 && Double.isNaN(slice.getValue()[i])) {
                    slice.getValue()[i] = counts[month] > 0
                            ? sums[month] / counts[month]
                            : Arrays.stream(sums).sum() / count;
                    filled++;
                }
            }
        }
        if (filled > 0) {
            double share = (double) filled / (filled + known);
            String note = "Gaps in " + name + ", " + Numbers.format(100 * share, 2)
                    + "% of its values over the ground, took the same point's mean at other times.";
            if (share > WORRYING_SHARE) {
                notes.warn(note + " Use a product without gaps.");
            } else {
                notes.remark(note);
            }
        }
    }

    /** Of values that are equally common, returns the least. */
    private static int commonest(IntStream values) {
        return values
                .boxed()
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .reduce((a, b) -> b.getValue() > a.getValue() ? b : a)
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Returns the name of the column that holds a habitat in one time step. */
    public static String column(String name, String slice) {
        return name + "[" + slice + "]";
    }

    private static InputException lacking(String name, String time) {
        return new InputException(UserMessage.of(name + " has no raster for " + time
                        + ", where the index is predicted."
                        + " Add it, hold or average over other months, or leave that time out with ")
                .key(RecordKeys.WHERE)
                .text("."));
    }
}
