package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;

/** Reads a time axis by the CF conventions: its units (section 4.4), bounds (7.1) and climatological bounds (7.4). */
final class CfTime {
    /** In months. It keeps a time on the stroke of midnight from being rounded into the month before. */
    private static final double SLACK = 1e-7;

    /** A year before this marks a climatology, which holds in every year. */
    private static final int FIRST_REAL_YEAR = 1700;

    private static final int LAST_YEAR = 9999;

    /** An interval of time, in the months of {@link CfCalendar}. */
    private record Cell(double start, double end) {
        double length() {
            return end - start;
        }

        /** Lists the months that it mostly covers or, if it is shorter than a month and a half, that of its middle. */
        IntStream months() {
            return length() < 1.5
                    ? IntStream.of((int) Math.floor((start + end) / 2 + SLACK))
                    : IntStream.range((int) Math.round(start), (int) Math.round(end));
        }

        boolean wholeYears() {
            return length() > 11 && Math.round(start) % 12 == 0 && Math.round(end) % 12 == 0;
        }
    }

    private CfTime() {}

    static boolean isTime(NetCdf.Variable axis) {
        return toMonths(axis, CfCalendar.STANDARD).isPresent();
    }

    /** Returns, for each time, the months or years for which it holds. */
    static List<List<RasterTime>> periods(NetCdf.Variable axis, Map<String, NetCdf.Variable> variables, String source)
            throws IOException {
        CfCalendar calendar = CfCalendar.named(axis.text("calendar"))
                .orElseThrow(() -> new InputException(source + " has the calendar '" + axis.text("calendar")
                        + "', which gives no dates. Export it as a GeoTIFF, and give first_band."));
        DoubleUnaryOperator toMonths = toMonths(axis, calendar).orElseThrow();
        double[] times = Arrays.stream(axis.unpacked()).map(toMonths).toArray();
        if (!Arrays.stream(times).allMatch(CfTime::isDate)) {
            throw InputFiles.damaged(source, "some values of " + axis.name() + " are not dates");
        }
        boolean climatology = !axis.text("climatology").isEmpty();
        NetCdf.Variable bounds = variables.get(axis.text(climatology ? "climatology" : "bounds"));
        List<Cell> cells =
                Arrays.stream(times).mapToObj(time -> new Cell(time, time)).toList();
        if (bounds != null && Arrays.equals(bounds.shape(), new int[] {times.length, 2})) {
            // Bounds have the axis's units, unless they state others.
            DoubleUnaryOperator own =
                    CfTimeUnits.toMonths(bounds.text("units"), calendar).orElse(toMonths);
            cells = bounded(times, Arrays.stream(bounds.unpacked()).map(own).toArray(), climatology)
                    .orElse(cells);
        }
        boolean yearly = !climatology && cells.stream().allMatch(Cell::wholeYears);
        return cells.stream()
                .map(cell -> cell.months()
                        .mapToObj(month -> new RasterTime(
                                climatology || month < 12 * FIRST_REAL_YEAR ? 0 : month / 12,
                                yearly ? 0 : Math.floorMod(month, 12) + 1))
                        .distinct()
                        .toList())
                .toList();
    }

    /** Returns the cells that bounds give, unless the bounds are blank, or are not to be trusted over the times. */
    private static Optional<List<Cell>> bounded(double[] times, double[] edges, boolean climatology) {
        if (!Arrays.stream(edges).allMatch(CfTime::isDate)) {
            return Optional.empty();
        }
        List<Cell> cells = IntStream.range(0, times.length)
                .mapToObj(i ->
                        new Cell(Math.min(edges[2 * i], edges[2 * i + 1]), Math.max(edges[2 * i], edges[2 * i + 1])))
                .map(cell -> climatology ? withinOneYear(cell) : cell)
                .toList();
        if (climatology) {
            // Some files give every month the same bounds, or the same day in the first and last years.
            return Optional.of(cells)
                    .filter(all -> all.stream().mapToDouble(Cell::length).sum() < 13);
        }
        // A time outside its own cell shows that the axis was given new units, and its bounds were forgotten.
        if (IntStream.range(0, times.length)
                .anyMatch(i -> times[i] < cells.get(i).start() - 1
                        || times[i] > cells.get(i).end() + 1)) {
            return Optional.empty();
        }
        // Running means overlap, and each then stands for its middle alone.
        boolean overlap = IntStream.range(1, times.length)
                .anyMatch(i -> Math.abs(times[i] - times[i - 1]) < cells.get(i).length() - 0.5);
        return Optional.of(cells.stream()
                .map(cell ->
                        overlap ? new Cell(cell.start() + cell.length() / 2, cell.start() + cell.length() / 2) : cell)
                .toList());
    }

    /** Climatological bounds run from a season's start in the first year to its end in the last. */
    private static Cell withinOneYear(Cell cell) {
        return new Cell(cell.start(), cell.end() - 12 * Math.floor((cell.length() - SLACK) / 12));
    }

    /** Averaging by month or year, as xarray does it, leaves an axis of plain months or years. */
    private static Optional<DoubleUnaryOperator> toMonths(NetCdf.Variable axis, CfCalendar calendar) {
        return CfTimeUnits.toMonths(axis.text("units"), calendar).or(() -> switch (Names.fold(axis.name())) {
            case "month" -> Optional.of(month -> month >= 1 && month <= 12 ? month - 1 : Double.NaN);
            case "year" -> Optional.of(year -> year >= FIRST_REAL_YEAR ? 12 * year : Double.NaN);
            default -> Optional.empty();
        });
    }

    private static boolean isDate(double month) {
        return Math.abs(month) < 12 * LAST_YEAR;
    }
}
