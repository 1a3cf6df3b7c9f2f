package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterSeries;
import org.catchgrid.tools.gis.raster.RasterTime;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.HabitatUnit;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * A habitat raster, read at given places. Its values come back in the records' unit if both units are declared. Depth
 * comes back positive down, and land has none.
 */
public final class Habitat {
    private final String name;
    private final HabitatSource source;
    private final Arguments analysis;

    private Habitat(String name, HabitatSource source, Arguments analysis) {
        this.name = name;
        this.source = source;
        this.analysis = analysis;
    }

    /** Lists the habitat of an analysis. */
    public static List<Habitat> of(Arguments analysis) {
        return analysis.find(RecordKeys.HABITAT).orElse(Map.of()).entrySet().stream()
                .map(entry -> new Habitat(entry.getKey(), entry.getValue(), analysis))
                .toList();
    }

    public String name() {
        return name;
    }

    public boolean isDepth() {
        return Names.fold(name).equals(HabitatSource.DEPTH);
    }

    /**
     * Lists the records' columns that say which raster holds: none, unless it changes by year or month.
     *
     * @param year the column of calendar years
     */
    List<String> clock(String year) {
        return using(
                new Notes(),
                series -> Stream.concat(
                                Stream.of(year).filter(unused -> series.yearly()),
                                Stream.of(DatePart.MONTH.column()).filter(unused -> series.monthly()))
                        .toList());
    }

    /** Returns the records' values: their own column if one is named, and otherwise the raster's at their own time. */
    Column atRecords(Scope scope, Supplier<Sites> sites, Supplier<String> year, Notes notes) {
        if (source.column().isEmpty()) {
            return new NumberColumn(using(
                    notes,
                    series -> declared(series, notes)
                            .apply(
                                    series.changes()
                                            ? covering(atOwnTimes(
                                                    series,
                                                    sites.get(),
                                                    HabitatSlices.periods(series, scope, year.get()),
                                                    notes))
                                            : unchanging(series, sites.get(), sites.get(), notes))));
        }
        String column = source.column().get();
        double[] values = analysis.using(RecordKeys.HABITAT, () -> scope.numbers(new Expression.Name(column)));
        return new NumberColumn(isDepth() ? depths(values, column, notes) : values);
    }

    /** Returns a column of depths as positive down, whichever sign most of it has. */
    public static double[] depths(double[] values, String where, Notes notes) {
        if (!mostlyNegative(values)) {
            return values;
        }
        notes.remark("The depths in " + where + " are negative, so their sign was turned.");
        return Vectors.times(-1, values);
    }

    /** Reads a depth raster at the records, in the unit of their own depths, which are NaN where they have none. */
    double[] depthsLike(double[] own, Sites records, Notes notes) {
        double[] raster =
                using(notes, series -> declared(series, notes).apply(unchanging(series, records, records, notes)));
        int[] known = PairedValues.known(own, raster);
        int[] rows = Vectors.select(known, Vectors.evenly(known.length, PairedValues.ENOUGH));
        return PairedValues.plainConversion(
                        conversions(),
                        one -> new PairedValues(Vectors.select(own, rows), one.apply(Vectors.select(raster, rows))),
                        true)
                .orElse(UnitConversion.NONE)
                .apply(raster);
    }

    /** Returns the raster's values at the records' places and times, if the records measured the habitat themselves. */
    public Optional<double[]> besideColumn(Records records) {
        Notes unheard = new Notes();
        Sites sites = records.sites();
        return source.column()
                .map(column -> using(
                        unheard,
                        series -> declared(series, unheard)
                                .apply(
                                        series.changes()
                                                ? atOwnTimes(
                                                        series,
                                                        sites,
                                                        new HabitatSlices(records).periods(series),
                                                        unheard)
                                                : unchanging(series, sites, sites, unheard))));
    }

    /** Lists the conversions that the raster's values may still need, given the units that are declared. */
    public List<UnitConversion> conversions() {
        Optional<HabitatUnit> ofRaster = using(new Notes(), this::rasterUnit);
        if (ofRaster.isPresent() && source.unit().isPresent()) {
            return List.of();
        }
        List<HabitatUnit> any =
                ofRaster.or(source::unit).isPresent() ? List.of(HabitatUnit.values()) : HabitatUnit.suiting(name);
        return UnitConversion.between(
                ofRaster.map(List::of).orElse(any), source.unit().map(List::of).orElse(any));
    }

    private Optional<HabitatUnit> rasterUnit(RasterSeries series) {
        return source.rasterUnit().or(() -> series.unit().name().flatMap(HabitatUnit::parse));
    }

    private UnitConversion declared(RasterSeries series, Notes notes) {
        Optional<HabitatUnit> from = rasterUnit(series);
        if (from.isEmpty() && source.unit().isPresent() && source.column().isEmpty()) {
            notes.warn(file() + " declares no known unit, so it was taken to be in "
                    + source.unit().get().words() + " already. State its unit with raster_unit.");
        }
        if (from.isEmpty() || source.unit().isEmpty() || from.equals(source.unit())) {
            return UnitConversion.NONE;
        }
        HabitatUnit to = source.unit().get();
        if (from.get().isLength() != to.isLength()) {
            throw new InputException(file() + " is in " + from.get().words() + ", which cannot be converted to "
                    + to.words() + ". Correct unit or raster_unit.");
        }
        UnitConversion conversion = new UnitConversion(from.get(), to, false);
        notes.remark(file() + " was " + conversion.words() + ".");
        return conversion;
    }

    /**
     * Reads the raster at prediction points: one column, or else its {@link HabitatSlices}. Blanks are in all or none.
     */
    public Map<String, double[]> atPoints(Sites places, Records records, Notes notes) {
        return using(notes, series -> {
            Map<String, double[]> read = new LinkedHashMap<>(
                    series.changes()
                            ? new HabitatSlices(records).read(name, series, positions(places), notes)
                            : Map.of(name, unchanging(series, places, records.sites(), notes)));
            UnitConversion conversion = declared(series, notes);
            read.replaceAll((column, values) -> conversion.apply(values));
            return read;
        });
    }

    private <T> T using(Notes notes, Function<RasterSeries, T> work) {
        return analysis.using(RecordKeys.HABITAT, () -> {
            try (RasterSeries series = new RasterSeries(source.raster(), notes)) {
                if (isDepth() && series.changes()) {
                    throw new InputException(
                            file() + " changes with time, which depth may not. Give the habitat another name.");
                }
                return work.apply(series);
            }
        });
    }

    /**
     * Reads a raster that does not change: NaN off it, at NoData and, for depth, on land. Only depth is interpolated,
     * since another raster's numbers may be codes.
     *
     * @param records where the fleet fished. That is sea, so it tells which sign the raster gives to depth
     */
    private double[] unchanging(RasterSeries series, Sites places, Sites records, Notes notes) {
        Interpolation how = isDepth() ? Interpolation.BILINEAR : Interpolation.NEAREST;
        double[] atRecords = covering(series.sample(RasterTime.ALWAYS, positions(records), how));
        double[] values = places.equals(records) ? atRecords : series.sample(RasterTime.ALWAYS, positions(places), how);
        return isDepth() ? positiveDown(values, mostlyNegative(atRecords), notes) : values;
    }

    private double[] atOwnTimes(RasterSeries series, Sites sites, List<Optional<RasterTime>> periods, Notes notes) {
        double[] values = Vectors.filled(sites.size(), Double.NaN);
        Map<Optional<RasterTime>, List<Integer>> rowsAt =
                IntStream.range(0, values.length).boxed().collect(Collectors.groupingBy(periods::get));
        Set<String> lacking = new TreeSet<>();
        rowsAt.forEach((time, list) -> time.ifPresent(period -> {
            if (!series.has(period)) {
                lacking.add(period.label());
                return;
            }
            int[] rows = list.stream().mapToInt(Integer::intValue).toArray();
            double[] found = series.sample(period, positions(sites.select(rows)), Interpolation.NEAREST);
            IntStream.range(0, rows.length).forEach(i -> values[rows[i]] = found[i]);
        }));
        if (!lacking.isEmpty()) {
            notes.warn(file() + " has no raster for " + Names.list(lacking) + ", so the records of those times have no "
                    + name + ". Add the rasters, or leave those records out with where.");
        }
        return values;
    }

    private double[] covering(double[] atRecords) {
        if (Arrays.stream(atRecords).allMatch(Double::isNaN)) {
            throw new InputException(
                    file() + " has no value at any record. Check that it covers the fishery and its years, and that"
                            + " the records' x, y and coordinate system are right.");
        }
        return atRecords;
    }

    private static RasterSeries.Positions positions(Sites sites) {
        Map<Crs, Sites> moved = new HashMap<>();
        return crs -> {
            Sites there = moved.computeIfAbsent(crs, sites::in);
            return List.of(there.x(), there.y());
        };
    }

    private double[] positiveDown(double[] values, boolean negativeDown, Notes notes) {
        notes.remark(file() + (negativeDown ? " gives elevation, negative down." : " gives depth, positive down."));
        return Arrays.stream(values)
                .map(value -> negativeDown ? -value : value)
                .map(depth -> depth > 0 ? depth : Double.NaN)
                .toArray();
    }

    private static boolean mostlyNegative(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).map(Math::signum).sum() < 0;
    }

    /** Returns the name of the raster's file. */
    public String file() {
        return InputFiles.name(source.raster().file());
    }
}
