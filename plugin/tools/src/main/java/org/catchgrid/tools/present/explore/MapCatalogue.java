package org.catchgrid.tools.present.explore;

import com.google.gson.JsonParseException;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Xml;
import org.catchgrid.tools.present.report.AxisLabels;
import org.catchgrid.tools.results.output.FileStems;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;
import org.jspecify.annotations.Nullable;

/**
 * The list of a fit's rasters, by kind and time, that its folder holds as {@code maps.json}.
 *
 * @param crs the rasters' coordinate system, as {@code EPSG:n} or WKT
 * @param epsg its code, or 0 if it has none
 * @param quantity what the fit predicts, with its unit
 * @param defaultTime the last time step that has all its months; absent in older files
 */
public record MapCatalogue(
        int format,
        String crs,
        int epsg,
        String quantity,
        List<MapCatalogue.Series> series,
        @Nullable String defaultTime) {
    static final String FILE = "maps.json";

    /**
     * Saved projects rely on the file. Raise this with any change to its meaning, and keep reading earlier versions.
     */
    private static final int FORMAT = 1;

    /**
     * One kind of raster. Its {@code sheets} are its rasters in order of time, and share their classes. The components'
     * names are keys of the file, so they cannot change.
     */
    public record Series(String name, List<Band> classes, List<Sheet> sheets) {
        /** Returns the classes as a scale. */
        public Scale scale() {
            return new Scale(classes.stream()
                    .map(band -> new Scale.Band(band.lower(), Color.decode(band.colour()), band.label()))
                    .toList());
        }
    }

    /** A class of the legend, with its colour as {@code #rrggbb}. */
    public record Band(double lower, String colour, String label) {}

    /**
     * One raster.
     *
     * @param time empty if it is not of one time
     * @param file relative to the folder
     * @param status of a time step with no records, such as "forecast"; otherwise absent
     */
    public record Sheet(
            String time,
            String title,
            String file,
            @Nullable String status) {
        public Sheet {
            Objects.requireNonNull(time);
            Objects.requireNonNull(title);
            Objects.requireNonNull(file);
        }

        /** Returns its time for a reader, as "2017" or "2018 (forecast)". */
        public String markedTime() {
            return status == null ? time : time + " (" + status + ")";
        }
    }

    /** The part of the file that every format version has. */
    record Heading(int format) {}

    /** Returns the raster to show first: the first kind, at the default time or else the last. */
    public Sheet defaultSheet() {
        List<Sheet> sheets = series.get(0).sheets();
        return sheets.stream()
                .filter(sheet -> sheet.time().equals(defaultTime))
                .findFirst()
                .orElse(sheets.get(sheets.size() - 1));
    }

    /**
     * Lists the rasters among a fit's layers. The raster of a time step is named {@code KIND_TIME.tif}.
     *
     * @param names the name of the series of each {@code KIND}
     */
    public static void write(
            Path folder, Study study, MapFrame frame, List<Outcome.Layer> layers, Map<String, String> names)
            throws IOException {
        TimeSteps steps = study.records().times();
        List<String> times = steps.labels();
        List<String> stems = FileStems.of(steps);
        Map<String, Series> kinds = new LinkedHashMap<>();
        for (Outcome.Layer layer : layers) {
            if (layer.shape() == Control.Shape.RASTER) {
                String stem = InputFiles.name(layer.file()).replaceFirst("\\.tif$", "");
                int step = stem.contains("_") ? stems.indexOf(stem.substring(stem.indexOf('_') + 1)) : -1;
                String time = step < 0 ? "" : times.get(step);
                String name = step < 0
                        ? layer.name()
                        : names.getOrDefault(stem.substring(0, stem.indexOf('_')), layer.name());
                kinds.computeIfAbsent(name, n -> new Series(n, bands(layer.scale()), new ArrayList<>()))
                        .sheets()
                        .add(new Sheet(
                                time,
                                layer.name(),
                                layer.file().toString().replace('\\', '/'),
                                step < 0 || steps.isObserved(step)
                                        ? null
                                        : steps.status(step).word()));
            }
        }
        kinds.values().forEach(kind -> kind.sheets().sort(Comparator.comparingInt(s -> times.indexOf(s.time()))));
        MapCatalogue catalogue = new MapCatalogue(
                FORMAT,
                frame.crs().definition(),
                frame.epsg(),
                new AxisLabels(study).cpue(),
                List.copyOf(kinds.values()),
                times.get(study.records().lastWholeStep()));
        Files.writeString(folder.resolve(FILE), Json.text(catalogue));
    }

    private static List<Band> bands(Scale scale) {
        return scale.bands().stream()
                .map(band -> new Band(band.lower(), Xml.hex(band.colour()), band.label()))
                .toList();
    }

    /** Tells whether a folder holds a catalogue. */
    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    /**
     * Reads the catalogue in a fit's folder.
     *
     * @throws InputException if there is none, it is damaged, or a newer CatchGrid wrote it
     */
    public static MapCatalogue read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!isIn(folder)) {
            throw new InputException(folder + " holds no " + FILE + ". Choose a folder that a fit wrote.");
        }
        try {
            String text = InputFiles.text(file);
            int format = Json.parse(text, Heading.class).format();
            if (format > FORMAT) {
                throw new InputException(file + " is in format " + format + ", and this version reads formats up to "
                        + FORMAT + ". Upgrade CatchGrid.");
            }
            return Json.parse(text, MapCatalogue.class).checked();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Whatever is missing or of the wrong type shows up as one unchecked exception or another.
            throw new InputException(file + " is damaged. Restore it from a copy, or fit again.", e);
        }
    }

    private MapCatalogue checked() {
        if (crs.isEmpty()
                || quantity.isEmpty()
                || series.isEmpty()
                || series.stream()
                        .anyMatch(kind -> kind.name().isEmpty()
                                || kind.sheets().isEmpty()
                                || kind.scale().bands().isEmpty())) {
            throw new JsonParseException("It lists no maps");
        }
        return this;
    }
}
