package org.catchgrid.tools.gis.raster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.crs.Crs;

/** The files and bands of a raster, by the period for which each holds. One thread may use it at a time. */
public final class RasterSeries implements AutoCloseable {
    /** Positions to sample at. */
    public interface Positions {
        /** Returns the x and the y of every position in a system. */
        List<double[]> in(Crs crs);
    }

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(year|month|tile)}");

    private record Band(Path file, int number, RasterTime period) {}

    private final RasterSource source;
    private final Notes notes;
    private final Map<RasterTime, List<Band>> bands;
    private final Map<Path, RasterFile> open = new HashMap<>();
    private RasterUnit unit = RasterUnit.UNDECLARED;

    /**
     * Finds the files and their periods.
     *
     * @throws InputException if there is none, or one cannot be read
     */
    public RasterSeries(RasterSource source, Notes notes) {
        this.source = source;
        this.notes = notes;
        List<Band> found = new ArrayList<>();
        try {
            files(source.file()).forEach((file, named) -> found.addAll(bandsOf(file, named)));
        } catch (InputException e) {
            close();
            throw e;
        }
        Set<RasterTime> months = found.stream().map(Band::period).collect(Collectors.toSet());
        boolean oneInAYear = months.stream().map(RasterTime::year).distinct().count() == months.size()
                && !InputFiles.name(source.file()).contains("{month}");
        // A time axis with one time in each year holds yearly values, and one with a single time is no series.
        bands = found.stream()
                .collect(Collectors.groupingBy(band -> !oneInAYear
                        ? band.period()
                        : months.size() == 1 && !InputFiles.name(source.file()).contains("{year}")
                                ? RasterTime.ALWAYS
                                : new RasterTime(band.period().year(), 0)));
    }

    /** Returns the unit that the files declare. */
    public RasterUnit unit() {
        return unit;
    }

    public boolean changes() {
        return yearly() || monthly();
    }

    public boolean yearly() {
        return bands.keySet().stream().anyMatch(period -> period.year() != 0);
    }

    public boolean monthly() {
        return bands.keySet().stream().anyMatch(period -> period.month() != 0);
    }

    /** Returns the period in which a month lies, whether or not there is a raster for it. */
    public RasterTime period(int year, int month) {
        return new RasterTime(yearly() ? year : 0, monthly() ? month : 0);
    }

    public boolean has(RasterTime period) {
        return bands.containsKey(period);
    }

    /** Samples a period that has a raster. Its days are averaged, and its tiles joined. NaN marks a gap in them all. */
    public double[] sample(RasterTime period, Positions positions, Interpolation how) {
        double[] means = new double[0];
        int[] counts = new int[0];
        for (Band band : Objects.requireNonNull(bands.get(period))) {
            RasterFile raster = opened(band.file());
            Crs crs = raster.crs();
            if (crs == null) {
                throw new InputException(InputFiles.name(band.file())
                        + " does not give its coordinate system. State it, as in { raster = \""
                        + InputFiles.name(source.file()) + "\", crs = \"EPSG:4326\" }.");
            }
            List<double[]> xy = positions.in(crs);
            double[] values = raster.sample(band.number(), xy.get(0), xy.get(1), how);
            if (means.length == 0) {
                means = Vectors.filled(values.length, Double.NaN);
                counts = new int[values.length];
            }
            for (int i = 0; i < values.length; i++) {
                if (!Double.isNaN(values[i])) {
                    means[i] = ++counts[i] == 1 ? values[i] : means[i] + (values[i] - means[i]) / counts[i];
                }
            }
        }
        return means;
    }

    @Override
    public void close() {
        open.values().forEach(RasterFile::close);
        open.clear();
    }

    /** Only one file is open at a time, as there may be hundreds. */
    private RasterFile opened(Path file) {
        if (!open.containsKey(file)) {
            close();
        }
        return open.computeIfAbsent(file, unused -> RasterFile.open(file, source, notes));
    }

    private List<Band> bandsOf(Path file, RasterTime named) {
        RasterFile raster = opened(file);
        Optional.ofNullable(raster.crs()).ifPresent(crs -> crs.checkDatum(InputFiles.name(source.file()), notes));
        unit = unit.or(raster.unit());
        if (source.firstBand().isPresent()) {
            RasterTime first = firstBand(source.firstBand().get(), named);
            // GDAL marks the last of four bands of bytes as alpha unless it is told not to.
            if (raster.hasAlpha() && raster.bands() == 3) {
                notes.warn("The fourth band of " + InputFiles.name(source.file()) + " is marked as alpha, so it was"
                        + " read as a mask. If it holds values, export the file again with ALPHA=UNSPECIFIED.");
            }
            return IntStream.range(0, raster.bands())
                    .mapToObj(i -> new Band(file, i, first.plus(i)))
                    .toList();
        }
        List<List<RasterTime>> times = raster.times();
        if (times.size() > 1 || (times.size() == 1 && named.equals(RasterTime.ALWAYS))) {
            // A lone file with one time holds for all times, however long that time is.
            boolean lone = times.size() == 1 && file.equals(source.file());
            return IntStream.range(0, times.size())
                    .boxed()
                    .flatMap(i -> times.get(i).stream()
                            .map(period -> new Band(file, i, lone ? named : within(named, period))))
                    .distinct()
                    .toList();
        }
        if (raster.bands() > 1) {
            notes.warn(InputFiles.name(source.file()) + " has " + raster.bands()
                    + " bands, and only the first was read. If they are years or months, give first_band.");
        }
        return List.of(new Band(file, 0, named));
    }

    /** A yearly file may number its months without a year. */
    private static RasterTime within(RasterTime named, RasterTime period) {
        return period.year() == 0 ? new RasterTime(named.year(), period.month()) : period;
    }

    /** A file for each year may have a band for each month, and its name then gives the year. */
    private RasterTime firstBand(RasterTime stated, RasterTime named) {
        if (named.month() != 0 || (named.year() != 0 && stated.month() == 0)) {
            throw new InputException(InputFiles.name(source.file())
                    + " takes its times from its files' names, and first_band gives others. Remove first_band or,"
                    + " for yearly files with a band for each month, give it a month, as in \"2004-01\".");
        }
        return named.year() == 0 ? stated : new RasterTime(named.year(), stated.month());
    }

    /** Lists the files that a name stands for, each with the period that its name gives. */
    private static SortedMap<Path, RasterTime> files(Path pattern) {
        String name = InputFiles.name(pattern);
        if (!PLACEHOLDER.matcher(name).find()) {
            return new TreeMap<>(Map.of(pattern, RasterTime.ALWAYS));
        }
        List<String> order =
                PLACEHOLDER.matcher(name).results().map(found -> found.group(1)).toList();
        Pattern names = Pattern.compile(
                Pattern.quote(name)
                        .replace("{year}", "\\E(\\d{4})\\Q")
                        .replace("{month}", "\\E(0?[1-9]|1[0-2])\\Q")
                        .replace("{tile}", "\\E(.*)\\Q"),
                Pattern.CASE_INSENSITIVE);
        SortedMap<Path, RasterTime> files = new TreeMap<>();
        Stream.ofNullable(pattern.toAbsolutePath().resolveSibling("").toFile().list())
                .flatMap(Arrays::stream)
                .map(names::matcher)
                .filter(Matcher::matches)
                .forEach(found -> {
                    ToIntFunction<String> part =
                            word -> order.contains(word) ? Integer.parseInt(found.group(order.indexOf(word) + 1)) : 0;
                    files.put(
                            pattern.resolveSibling(found.group()),
                            new RasterTime(part.applyAsInt("year"), part.applyAsInt("month")));
                });
        if (files.isEmpty()) {
            throw new InputException("No file matches " + pattern + ". Check the path and its spelling.");
        }
        return files;
    }
}
