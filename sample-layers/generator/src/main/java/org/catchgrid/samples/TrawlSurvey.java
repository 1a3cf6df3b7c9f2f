package org.catchgrid.samples;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A random trawl survey of four species on the {@link Seascape}. Their densities follow depth and two fields that all
 * of them share, so species that load alike on those fields are found together.
 */
final class TrawlSurvey {
    static final int FIRST_YEAR = 2016;
    static final int YEARS = 6;

    static final List<Species> SPECIES = List.of(
            new Species("cod", 900, -0.12, 260, 0.9, 0, 4),
            new Species("haddock", 500, 0.1, 180, 0.7, 0.4, 4),
            new Species("redfish", 700, 0, 480, -0.6, 0.4, 5),
            new Species("halibut", 120, -0.06, 400, 0, 0.9, 3));

    private static final int TOWS_A_YEAR = 150;
    private static final double SHALLOWEST = 100;
    private static final double DEEPEST = 700;

    /** The survey keeps this many km from the northern and southern edges, so that its cells lie within the raster. */
    private static final double MARGIN = 10;

    /** Log density falls by 1 at this many metres from a species' best depth. */
    private static final double DEPTH_TOLERANCE = 350;

    /** Positions are scaled by this, which shortens the range of a {@link WaveField} to 60 km. */
    private static final double SHRINK = 15;

    /** The standard deviation of a factor's yearly part. That of its lasting part is 1. */
    private static final double YEARLY_SD = 0.35;

    private final Random random;
    private final List<Coordinate> ground = new ArrayList<>();
    private final List<Factor> factors;

    /**
     * One species' true values.
     *
     * @param kgAKm2 its density in the first year at its best depth, where both factors are zero
     * @param trend the change in log density from one year to the next
     * @param first its loading on the first factor, in logs
     * @param dispersion {@code φ}, where a catch with a mean of {@code μ} kg has the variance {@code φ μ^1.5}
     */
    record Species(
            String name,
            double kgAKm2,
            double trend,
            double bestDepth,
            double first,
            double second,
            double dispersion) {}

    /** One tow, with its catch in kg of each of the {@link #SPECIES}. */
    record Tow(Coordinate place, LocalDate date, double depth, double sweptKm2, List<Double> kg) {}

    private record Factor(WaveField lasting, List<WaveField> yearly) {
        double at(Coordinate place, int year) {
            double x = SHRINK * place.x;
            double y = SHRINK * place.y;
            return lasting.at(x, y) + YEARLY_SD * yearly.get(year).at(x, y);
        }
    }

    TrawlSurvey(long seed) {
        random = new Random(seed);
        factors = List.of(factor(), factor());
        for (double north = 1; north < Seascape.HEIGHT; north += 2) {
            for (double east = 1; east < Seascape.WIDTH; east += 2) {
                if (isTrawled(east, north)) {
                    ground.add(new Coordinate(east, north));
                }
            }
        }
    }

    private Factor factor() {
        return new Factor(
                new WaveField(random),
                Stream.generate(() -> new WaveField(random)).limit(YEARS).toList());
    }

    private static boolean isTrawled(double east, double north) {
        double depth = Seascape.depth(east, north);
        return depth >= SHALLOWEST && depth <= DEEPEST && north >= MARGIN && north <= Seascape.HEIGHT - MARGIN;
    }

    /** Returns each species' kg a km² at a place, in a year counted from 0. */
    private double[] densities(Coordinate place, int year) {
        double first = factors.get(0).at(place, year);
        double second = factors.get(1).at(place, year);
        double depth = Seascape.depth(place.x, place.y);
        return SPECIES.stream()
                .mapToDouble(species -> species.kgAKm2()
                        * StrictMath.exp(species.trend() * year
                                - Math.pow((depth - species.bestDepth()) / DEPTH_TOLERANCE, 2)
                                + species.first() * first
                                + species.second() * second))
                .toArray();
    }

    /** Returns each species' true mean kg a km² over the ground. */
    double[] trueIndices(int year) {
        double[] means = new double[SPECIES.size()];
        for (Coordinate place : ground) {
            double[] here = densities(place, year);
            Arrays.setAll(means, s -> means[s] + here[s] / ground.size());
        }
        return means;
    }

    /** Simulates the survey, in order of date. */
    List<Tow> tows() {
        List<Tow> tows = new ArrayList<>();
        while (tows.size() < YEARS * TOWS_A_YEAR) {
            Coordinate place =
                    new Coordinate(Seascape.WIDTH * random.nextDouble(), Seascape.HEIGHT * random.nextDouble());
            if (isTrawled(place.x, place.y)) {
                tows.add(tow(place, tows.size() / TOWS_A_YEAR, tows.size() % TOWS_A_YEAR));
            }
        }
        return tows;
    }

    private Tow tow(Coordinate place, int year, int number) {
        double swept = (40 + random.nextInt(21)) / 1000.0;
        double[] densities = densities(place, year);
        List<Double> kg = new ArrayList<>();
        for (int s = 0; s < densities.length; s++) {
            kg.add(Math.ceil(10 * tweedie(swept * densities[s], SPECIES.get(s).dispersion())) / 10);
        }
        return new Tow(
                place,
                LocalDate.of(FIRST_YEAR + year, 7, 10).plusDays(number / 8),
                Math.rint(Seascape.depth(place.x, place.y)),
                swept,
                kg);
    }

    /** Draws a Tweedie catch of power 1.5: a Poisson number of shoals, each of exponential weight. */
    private double tweedie(double mean, double dispersion) {
        double shoals = 2 * Math.sqrt(mean) / dispersion;
        double kg = 0;
        for (double wait = exponential(); wait < shoals; wait += exponential()) {
            kg += mean / shoals * exponential();
        }
        return kg;
    }

    private double exponential() {
        return -StrictMath.log(1 - random.nextDouble());
    }
}
