package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.samples.AgeSurvey;
import org.catchgrid.samples.SharkLayers;
import org.catchgrid.samples.ShelfFishery;

/** Finds each analysis, and simulates its data the first time that they are needed. */
record Inputs(Path root, Path data, Optional<Path> cases, Optional<Path> real, Optional<Path> release) {
    private interface Simulation {
        void write(Path file) throws IOException;
    }

    private static final Map<String, Simulation> FILES = Map.of(
            "shelf.tif",
            ShelfFishery::writeRaster,
            "shelf-45k.csv",
            file -> new ShelfFishery(16).writeSets(file, 45_000),
            "shelf-50k.csv",
            file -> new ShelfFishery(16).writeSets(file, 50_000),
            "shelf-500k.csv",
            file -> new ShelfFishery(16).writeSets(file, 500_000),
            "shelf-5m.csv",
            file -> new ShelfFishery(16).writeSets(file, 5_000_000),
            "shelf-30-years.csv",
            file -> new ShelfFishery(30).writeSets(file, 45_000),
            "shelf-points.csv",
            file -> ShelfFishery.writePoints(file, 160),
            "ages.csv",
            file -> new AgeSurvey().write(file, 334),
            "sharks.csv",
            file -> SharkLayers.write(file.resolveSibling(""), 98_000, 28, 1));

    /** Returns the analysis file, or empty if it needs real data and those were not given. */
    Optional<Path> find(Work.Analysis analysis) throws IOException {
        return switch (analysis.home()) {
            case BENCHMARK -> Optional.of(simulated(analysis.name() + ".toml"));
            case SAMPLES -> Optional.of(root.resolve("sample-layers").resolve(analysis.name() + ".toml"));
            case CASES -> cases.map(folder -> folder.resolve(analysis.name()).resolve("analysis.toml"));
            case SURVEYS -> real.map(folder -> folder.resolve("surveys/" + analysis.name() + "/analysis.toml"));
            case REAL -> real.isPresent() ? Optional.of(pointedAt(real.get(), analysis.name() + ".toml")) : real;
        };
    }

    private Path pointedAt(Path folder, String name) throws IOException {
        String text = Files.readString(root.resolve("benchmark/analyses/real").resolve(name));
        String prefix = '"' + folder.toString().replace('\\', '/') + '/';
        return Files.writeString(Files.createDirectories(data).resolve(name), text.replace("\"DATA/", prefix));
    }

    private Path simulated(String name) throws IOException {
        String text = Files.readString(root.resolve("benchmark/analyses").resolve(name));
        Path aside = Files.createDirectories(data.resolve("unfinished"));
        for (Map.Entry<String, Simulation> file : FILES.entrySet()) {
            if (text.contains('"' + file.getKey() + '"') && !Files.exists(data.resolve(file.getKey()))) {
                file.getValue().write(aside.resolve(file.getKey()));
                Files.move(aside.resolve(file.getKey()), data.resolve(file.getKey()));
            }
        }
        return Files.writeString(data.resolve(name), text);
    }
}
