package org.catchgrid.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorFiles;

/**
 * How the records are written down does not change the answer. The fits are by maximum likelihood, whose estimates have
 * no Monte Carlo error, and the draws behind an index come from one seed, so only the optimiser's tolerance is left.
 * Results are written to eight digits.
 */
@PropertyDefaults(
        tries = 2,
        shrinking = ShrinkingMode.OFF,
        edgeCases = EdgeCasesMode.NONE,
        generation = GenerationMode.RANDOMIZED)
class InvarianceTest {
    private static final double TOLERANCE = 1e-5;
    private static final int SETS = 400;

    private static final String ANALYSIS = """
            [records]
            source = "sets.csv"
            time = "year"
            catch = "fish"
            effort = "hours"
            trip = "trip"
            %s

            [prepare]
            reported = ["fish", "tuna"]
            trusted = "year == 2001"
            clusters = 2
            cluster_species = ["tuna", "marlin"]
            thin_squares = 6
            square_degrees = 0.1

            [domain]
            cell_km = 10
            knots = 30

            [model]
            family = "%s"
            formula = "year + cluster + %s"
            method = "ml"
            draws = 100
            """;

    private Bench bench;

    /** A model, and the seed of the fishery that it is fitted to. */
    record Case(String family, String terms, long seed) {
        /** Simulates sets on a 40 km square, with a bump in the middle, vessels and two targets. */
        List<Haul> hauls() {
            Random random = new Random(seed);
            return IntStream.range(0, SETS)
                    .mapToObj(i -> {
                        double x = 40 * random.nextDouble();
                        double y = 40 * random.nextDouble();
                        int trip = i / 5;
                        double hours = 1 + 4 * random.nextDouble();
                        double eta = 2 + Math.sin(x / 6) + Math.cos(y / 5) + 0.2 * (trip % 5) - 0.2 * (trip % 3);
                        long fish = Math.round(hours * Math.exp(eta + 0.5 * random.nextGaussian()));
                        boolean missed = random.nextDouble() < 1 / (1 + Math.exp(eta - 1));
                        return new Haul(
                                500_000 + 1000 * x,
                                5_000_000 + 1000 * y,
                                hours,
                                Stream.of(
                                                2001 + trip % 3,
                                                trip,
                                                "v" + trip % 5,
                                                missed ? 0 : fish,
                                                random.nextInt(9),
                                                1 + random.nextInt(9))
                                        .map(Object::toString)
                                        .collect(Collectors.joining(",")));
                    })
                    .toList();
        }
    }

    record Haul(double x, double y, double hours, String rest) {}

    private record Answer(double[] parameters, double[] index) {}

    @BeforeTry
    void open() throws IOException {
        bench = new Bench(Files.createTempDirectory("invariance"));
    }

    @AfterTry
    void close() throws IOException {
        Bench.delete(bench.folder());
    }

    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.of("nb2", "delta-lognormal", "delta-gamma")
                .flatMap(family -> Arbitraries.of("(1 | vessel) + car()", "matern()", "gp(neighbours = 5)")
                        .flatMap(terms -> Arbitraries.longs().map(seed -> new Case(family, terms, seed))));
    }

    @Provide
    Arbitrary<Double> units() {
        return Arbitraries.of(0.001, 1 / 60.0, 60.0, 1000.0);
    }

    @Provide
    Arbitrary<String> systems() {
        return Arbitraries.of("EPSG:4326", "EPSG:32610", Crs.equalArea(-120, 50).definition());
    }

    @Property(seed = "1")
    void theOrderOfTheRows(@ForAll("cases") Case fishery, @ForAll long seed) {
        List<Haul> shuffled = new ArrayList<>(fishery.hauls());
        Collections.shuffle(shuffled, new Random(seed));
        assertSame(fishery, fit(fishery, shuffled, "crs = 'EPSG:32609'"), 1);
    }

    @Property(seed = "2")
    void theUnitOfEffort(@ForAll("cases") Case fishery, @ForAll("units") double unit) {
        List<Haul> hauls = fishery.hauls().stream()
                .map(h -> new Haul(h.x(), h.y(), unit * h.hours(), h.rest()))
                .toList();
        assertSame(fishery, fit(fishery, hauls, "crs = 'EPSG:32609'\nper = " + unit), unit);
    }

    @Property(seed = "3")
    void theUnitOfTheCoordinates(@ForAll("cases") Case fishery) {
        List<Haul> hauls = fishery.hauls().stream()
                .map(h -> new Haul(h.x() / 1000, h.y() / 1000, h.hours(), h.rest()))
                .toList();
        assertSame(fishery, fit(fishery, hauls, "crs = 'EPSG:32609'\nxy_unit = 'km'"), 1);
    }

    @Property(seed = "4")
    void theCoordinateSystem(@ForAll("cases") Case fishery, @ForAll("systems") String system) {
        List<Haul> given = fishery.hauls();
        double[] x = given.stream().mapToDouble(Haul::x).toArray();
        double[] y = given.stream().mapToDouble(Haul::y).toArray();
        Bench.UTM.to(Crs.parse(system)).apply(x, y);
        List<Haul> hauls = IntStream.range(0, SETS)
                .mapToObj(i ->
                        new Haul(x[i], y[i], given.get(i).hours(), given.get(i).rest()))
                .toList();
        assertSame(fishery, fit(fishery, hauls, "crs = '''" + system + "'''"), 1);
    }

    private Answer fit(Case fishery, List<Haul> hauls, String keys) {
        bench.write(
                "sets.csv",
                hauls.stream()
                        .map(haul -> haul.x() + "," + haul.y() + "," + haul.hours() + "," + haul.rest())
                        .collect(Collectors.joining("\n", "x,y,hours,year,trip,vessel,fish,tuna,marlin\n", "\n")));
        Path results = bench.run(new FitTool(), ANALYSIS.formatted(keys, fishery.family(), fishery.terms()))
                .folder();
        return new Answer(
                VectorFiles.read(results.resolve("parameters.csv"), null)
                        .table()
                        .numbers("estimate"),
                Bench.index(results, "mean", "estimate"));
    }

    /** A count's intercept is per unit of effort, so it alone moves with that unit. */
    private void assertSame(Case fishery, Answer changed, double effortUnit) {
        Answer plain = fit(fishery, fishery.hauls(), "crs = 'EPSG:32609'");
        double[] expected = plain.parameters().clone();
        expected[0] -= fishery.family().equals("nb2") ? Math.log(effortUnit) : 0;
        assertThat(changed.parameters()).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(changed.parameters()[i])
                    .isCloseTo(expected[i], within(TOLERANCE * Math.max(1, Math.abs(expected[i]))));
        }
        assertThat(changed.index()).containsExactly(plain.index(), within(TOLERANCE * plain.index()[0]));
    }
}
