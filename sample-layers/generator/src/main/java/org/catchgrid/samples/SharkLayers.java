package org.catchgrid.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.output.CsvOutput;

/** Writes the logbook of a {@link SharkFishery}, and its truth. */
public final class SharkLayers {
    private static final List<String> COLUMNS = List.of(
            "lon",
            "lat",
            "date",
            "vessel",
            "trip",
            "hooks",
            "hooks_between_floats",
            "bigeye",
            "swordfish",
            "mahimahi",
            "blue",
            "mako",
            "other_sharks");
    private static final List<String> TARGETS = List.of("bigeye", "swordfish", "shark");

    private SharkLayers() {}

    /** Simulates the blue shark's fishery as {@code sharks.csv}, with its truth by year and by trip. */
    public static void write(Path folder, int sets, int years, long seed) throws IOException {
        SharkFishery fishery = new SharkFishery(SharkScenario.BLUE, sets, years, seed);
        List<SharkLogbook.Entry> logbook = SharkLogbook.of(fishery, seed);
        Files.createDirectories(folder);
        CsvOutput.write(folder.resolve("sharks.csv"), COLUMNS, logbook.stream().map(SharkLayers::row));
        CsvOutput.write(
                folder.resolve("shark-truth.csv"),
                List.of("year", "blue", "mako"),
                IntStream.range(0, fishery.years())
                        .mapToObj(year -> CsvOutput.row(
                                List.of(),
                                SharkFishery.FIRST_YEAR + year,
                                Numbers.round(fishery.blue().trueIndex(year), 5),
                                Numbers.round(fishery.mako().trueIndex(year), 5))));
        CsvOutput.write(
                folder.resolve("shark-trips.csv"),
                List.of("trip", "target", "hidden_sets", "hidden_blue", "hidden_mako"),
                logbook.stream()
                        .collect(Collectors.groupingBy(
                                entry -> entry.haul().set().trip().number(), TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(SharkLayers::truth));
    }

    /** Simulates the mako's fishery as {@code makos.csv}, with its truth by year. */
    static void writeMakos(Path folder, int sets, int years, long seed) throws IOException {
        SharkFishery fishery = new SharkFishery(SharkScenario.MAKO, sets, years, seed);
        CsvOutput.write(
                folder.resolve("makos.csv"),
                COLUMNS,
                SharkLogbook.of(fishery, seed).stream().map(SharkLayers::row));
        CsvOutput.write(
                folder.resolve("mako-truth.csv"),
                List.of("year", "index"),
                IntStream.range(0, years)
                        .mapToObj(year -> CsvOutput.row(
                                List.of(),
                                SharkFishery.FIRST_YEAR + year,
                                Numbers.round(fishery.mako().trueIndex(year), 5))));
    }

    private static String name(SharkFishery.Trip trip) {
        return "T" + (1 + trip.number());
    }

    private static List<String> truth(List<SharkLogbook.Entry> sets) {
        SharkFishery.Trip trip = sets.get(0).haul().set().trip();
        List<SharkFishery.Haul> hidden = sets.stream()
                .filter(SharkLogbook.Entry::hidden)
                .map(SharkLogbook.Entry::haul)
                .toList();
        return CsvOutput.row(
                List.of(name(trip), TARGETS.get(trip.cluster())),
                hidden.size(),
                hidden.stream().mapToInt(SharkFishery.Haul::blue).sum(),
                hidden.stream().mapToInt(SharkFishery.Haul::mako).sum());
    }

    private static List<String> row(SharkLogbook.Entry entry) {
        SharkFishery.LonglineSet set = entry.haul().set();
        return CsvOutput.row(
                List.of(
                        Numbers.format(set.lon()),
                        Numbers.format(set.lat()),
                        set.date().toString(),
                        "V" + (101 + set.trip().vessel()),
                        name(set.trip())),
                set.hooks(),
                entry.hooksBetweenFloats(),
                entry.targets().get(0),
                entry.targets().get(1),
                entry.targets().get(2),
                entry.written(entry.haul().blue()),
                entry.written(entry.haul().mako()),
                entry.written(entry.otherSharks()));
    }
}
