package org.catchgrid.desktop;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.host.Host;
import org.catchgrid.host.Legend;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.results.output.ResultFolder;

/**
 * The simulated trap fishery that the jar carries, as a project. The trawl survey is unpacked beside it, and left
 * closed.
 */
final class SampleProject {
    private static final int UTM_27N = 32627;
    private static final double[] ELEVATIONS = {-1500, -1000, -750, -500, -300, -200, -100};
    private static final List<String> FILES = Stream.concat(
                    Stream.of("elevation.tif", "elevation.tfw", "trap-fishery.toml", "trawl-species.toml"),
                    Stream.of("traps", "trawls", "land", "areas")
                            .flatMap(stem ->
                                    Stream.of("shp", "shx", "dbf", "prj", "cpg").map(end -> stem + "." + end)))
            .toList();

    private SampleProject() {}

    /**
     * Unpacks the sample into a folder under {@code parent}, and opens it. The files stay there afterwards, since a
     * saved project refers to them.
     */
    static void open(Host host, Path parent) {
        Background.run(
                () -> unpack(parent),
                folder -> Failures.after(
                        host.emptyProject("CatchGrid sample").add("Sample trap fishery", layers(folder)),
                        host.window(),
                        added -> {}),
                failure -> Failures.show(host.window(), "CatchGrid", failure));
    }

    /** Returns a folder that holds the files unchanged. One in which the user has edited them is left alone. */
    static synchronized Path unpack(Path parent) {
        for (int copy = 1; ; copy++) {
            Path folder = parent.resolve(copy == 1 ? "sample" : "sample-" + copy);
            if (!Files.exists(folder)) {
                return new ResultFolder(folder).write(aside -> {
                    for (String name : FILES) {
                        Files.write(aside.resolve(name), carried(name));
                    }
                    return folder;
                });
            }
            if (FILES.stream().allMatch(name -> isIntact(folder, name))) {
                return folder;
            }
        }
    }

    private static boolean isIntact(Path folder, String name) {
        try {
            return Arrays.equals(Files.readAllBytes(folder.resolve(name)), carried(name));
        } catch (IOException absent) {
            return false;
        }
    }

    private static byte[] carried(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(SampleProject.class.getResourceAsStream("sample/" + name), name)) {
            return in.readAllBytes();
        }
    }

    private static List<StyledLayer> layers(Path folder) {
        return List.of(
                layer(folder, "areas.shp", ProjectLayer.Kind.POLYGONS, plain("name", Color.DARK_GRAY)),
                layer(
                        folder,
                        "traps.shp",
                        ProjectLayer.Kind.POINTS,
                        plain("", Scheme.series().get(1))),
                layer(folder, "land.shp", ProjectLayer.Kind.POLYGONS, plain("", BasemapColours.LAND)),
                layer(folder, "elevation.tif", ProjectLayer.Kind.RASTER, depths()));
    }

    private static StyledLayer layer(Path folder, String file, ProjectLayer.Kind kind, Legend legend) {
        return new StyledLayer(
                file.substring(0, file.indexOf('.')),
                kind,
                folder.resolve(file),
                legend,
                UTM_27N,
                true,
                legend.field().isEmpty() ? StyledLayer.Finish.NONE : StyledLayer.Finish.LABELLED);
    }

    private static Legend plain(String field, Color colour) {
        return new Legend(field, List.of(new Legend.Entry(-Double.MAX_VALUE, colour, "")));
    }

    /** Takes the lighter blues only, so that the sets and the results stand out. */
    private static Legend depths() {
        List<Color> blues = Scheme.CELLS.colours(2 * ELEVATIONS.length + 2);
        return new Legend(
                "",
                IntStream.range(0, ELEVATIONS.length)
                        .mapToObj(i -> new Legend.Entry(ELEVATIONS[i], blues.get(ELEVATIONS.length - i), ""))
                        .toList());
    }
}
