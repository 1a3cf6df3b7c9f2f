package org.catchgrid.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.output.CsvOutput;
import org.catchgrid.tools.table.Numbers;

/** Writes a {@link SharkFishery} as {@code sharks.csv} and {@code shark-truth.csv}. */
final class SharkLayers {
    private static final List<String> COLUMNS =
            List.of("lon", "lat", "date", "vessel", "trip", "hooks", "hooks_between_floats", "cluster", "blue", "mako");
    private static final List<String> CLUSTERS = List.of("bigeye", "billfish", "shark");

    private SharkLayers() {}

    static void write(Path folder, SharkFishery fishery) throws IOException {
        Files.createDirectories(folder);
        CsvOutput.write(
                folder.resolve("sharks.csv"), COLUMNS, fishery.hauls().stream().map(SharkLayers::row));
        CsvOutput.write(
                folder.resolve("shark-truth.csv"),
                List.of("year", "blue", "mako"),
                IntStream.range(0, fishery.years())
                        .mapToObj(year -> CsvOutput.row(
                                List.of(),
                                SharkFishery.FIRST_YEAR + year,
                                Numbers.round(fishery.blue().trueIndex(year), 5),
                                Numbers.round(fishery.mako().trueIndex(year), 5))));
    }

    private static List<String> row(SharkFishery.Haul haul) {
        SharkFishery.LonglineSet set = haul.set();
        return List.of(
                Numbers.format(set.lon()),
                Numbers.format(set.lat()),
                set.date().toString(),
                "V" + (101 + set.trip().vessel()),
                "T" + (1 + set.trip().number()),
                Integer.toString(set.hooks()),
                Integer.toString(set.trip().hooksBetweenFloats()),
                CLUSTERS.get(set.trip().cluster()),
                Integer.toString(haul.blue()),
                Integer.toString(haul.mako()));
    }
}
