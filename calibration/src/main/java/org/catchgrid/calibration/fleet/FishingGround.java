package org.catchgrid.calibration.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * A shelf and slope in square cells, with a coast to the east and a port on it. Each has its own banks, canyons and
 * mosaic of sea beds. Positions are km east and north of the south-west corner.
 */
final class FishingGround {
    static final double WIDTH = 160;
    static final double HEIGHT = 300;
    static final double CELL_KM = 5;

    private static final double SHALLOWEST = 30;
    private static final double DEEPEST = 700;
    private static final double PORT_NORTH = 60;
    private static final double KM_PER_DEGREE = 111.195;

    /**
     * A cell of the ground, by its centre.
     *
     * @param depth in metres
     * @param seabed how many times its kind of sea bed multiplies the habitat's quality. No record shows it
     */
    record GroundCell(int number, double east, double north, double depth, double seabed) {
        double kmTo(double otherEast, double otherNorth) {
            return Math.sqrt((east - otherEast) * (east - otherEast) + (north - otherNorth) * (north - otherNorth));
        }

        double kmTo(GroundCell other) {
            return kmTo(other.east, other.north);
        }

        double kmToPort() {
            return kmTo(WIDTH, PORT_NORTH);
        }
    }

    /** A place with a value: the top of a bank, the floor of a canyon, or the middle of a patch of sea bed. */
    private record SeabedFeature(double east, double north, double value) {
        double kmTo(double otherEast, double otherNorth) {
            return Math.hypot(east - otherEast, north - otherNorth);
        }
    }

    private FishingGround() {}

    /** Returns the cells of a new ground, in the order of their numbers. */
    static List<GroundCell> simulate(RandomGenerator random) {
        List<SeabedFeature> relief = features(8, -0.8, 0.8, random);
        List<SeabedFeature> beds = features(70, -0.5, 0.5, random);
        double phase = random.nextDouble(2 * Math.PI);
        List<GroundCell> cells = new ArrayList<>();
        for (double north = CELL_KM / 2; north < HEIGHT; north += CELL_KM) {
            for (double east = CELL_KM / 2; east < WIDTH; east += CELL_KM) {
                double offshore = WIDTH - 8 - 8 * Math.sin(north / 35 + phase) - east;
                double shelfEdge = 85 + 20 * Math.sin(north / 55 + 2 * phase);
                double depth = 25 + 1.7 * offshore + 520 / (1 + Math.exp((shelfEdge + 25 - offshore) / 14));
                for (SeabedFeature feature : relief) {
                    depth *= Math.exp(feature.value() * Math.exp(-Math.pow(feature.kmTo(east, north) / 20, 2)));
                }
                if (offshore > 0 && depth >= SHALLOWEST && depth <= DEEPEST) {
                    cells.add(new GroundCell(cells.size(), east, north, Math.rint(depth), seabed(beds, east, north)));
                }
            }
        }
        return List.copyOf(cells);
    }

    static double latitude(double north) {
        return 44 + north / KM_PER_DEGREE;
    }

    /** Inverts a sinusoidal projection, which keeps areas. The ground is open ocean on any real map. */
    static double longitude(double east, double north) {
        return -35 + (east - WIDTH / 2) / (KM_PER_DEGREE * Math.cos(Math.toRadians(latitude(north))));
    }

    private static List<SeabedFeature> features(int count, double least, double most, RandomGenerator random) {
        return Stream.generate(() -> new SeabedFeature(
                        random.nextDouble(WIDTH), random.nextDouble(HEIGHT), random.nextDouble(least, most)))
                .limit(count)
                .toList();
    }

    /** The nearest patch decides, so the sea bed changes in steps. */
    private static double seabed(List<SeabedFeature> beds, double east, double north) {
        return Math.exp(beds.stream()
                .min(Comparator.comparingDouble(bed -> bed.kmTo(east, north)))
                .orElseThrow()
                .value());
    }
}
