package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.PoissonLinkDelta;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.raster.Interpolation;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each choice of an analysis file, fitted to a fishery whose true mean CPUE with gear a is 2.208 in every year. */
class ModelChoicesTest {
    private static final String GROUND = "[domain]\ncrs = 'EPSG:32609'\ncell_km = 10\n[model]\ndraws = 200\n";
    private static final String START = Bench.RECORDS + "effort = 'hours'\n" + GROUND;

    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
        bench.fishery(800, 0);
    }

    private Outcome fit(String toml) {
        Outcome outcome = bench.run(new FitTool(), toml);
        assertThat(outcome.converged()).as("%s", outcome.notes().warnings()).isTrue();
        return outcome;
    }

    private static double meanIndex(Outcome outcome) {
        return Arrays.stream(Bench.index(outcome.folder(), "mean", "estimate"))
                .average()
                .orElseThrow();
    }

    private static double estimate(Outcome outcome, String name) {
        return Bench.rows(outcome.folder().resolve("parameters.csv"), "name", name)
                .numbers("estimate")[0];
    }

    /**
     * Zeros scale the truth by 0.7, and counts are tenths of a kg. The standard error of the mean index is about 3%.
     */
    @ParameterizedTest
    @EnumSource(
            value = FamilyName.class,
            mode = EnumSource.Mode.EXCLUDE,
            names = {
                "BERNOULLI",
                "BERNOULLI_CLOGLOG",
                "BINOMIAL",
                "BETA_BINOMIAL",
                "BETA",
                "CENSORED_POISSON",
                "CENSORED_NB2"
            })
    void everyFamilyFindsTheIndexInCpueUnits(FamilyName name) {
        Family family = name.create(0);
        boolean zeros = family.parts().size() > 1 || name == FamilyName.TWEEDIE;
        boolean counts = family.objection(0.5).isPresent();
        bench.fishery(800, zeros ? 0.3 : 0);

        // Zeros here do not depend on effort, which the Poisson link allows only if effort never varies.
        boolean level = family instanceof PoissonLinkDelta;

        Outcome outcome = fit(Bench.RECORDS + (level ? "effort = 'two'" : "effort = 'hours'") + "\nper = 3\n" + GROUND
                + "formula = 'year + gear + car()'\nfamily = '" + Kind.word(name) + "'\n"
                + (counts
                        ? "[columns]\nkg = 'round(10 * kg)'"
                        : level ? "[columns]\ntwo = '2'\nkg = '2 * kg / hours'" : ""));

        assertThat(meanIndex(outcome))
                .isCloseTo(3 * 2.208 * (zeros ? 0.7 : 1) * (counts ? 10 : 1), withinPercentage(12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "bym2(); laplace; phi(bym2)",
                "matern(anisotropic = true); laplace; range_major_km",
                "matern() + matern(time = 'rw'); laplace; sd(matern:time)",
                "x + matern(by = log(y / 5020)); laplace; sd(matern:log(y/5020))",
                "gp(years = 2); laplace; range_km(gp[2])",
                "matern(); mcmc; sd(matern)",
                "car() + car(time = 'iid'); reml; sd(car:time)",
                "car(time = 'ar1'); laplace; rho",
                "bym2(time = 'rw'); mcmc; sd(bym2:time)",
                "s(x) + s(month, cyclic = true); ml; sd(s(month))",
                "years(2):x; ml; years(2)2003-2004:x"
            })
    void everyTermFindsTheIndex(String term, String method, String parameter) {
        Outcome outcome = fit(START + "formula = \"year + gear + " + term + "\"\nmethod = '" + method + "'");

        assertThat(meanIndex(outcome)).isCloseTo(2.208, withinPercentage(5));
        assertThat(estimate(outcome, parameter)).isFinite();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; kg; gamma, lognormal",
                "0.3; kg; tweedie, delta-gamma, delta-lognormal",
                "0.3; round(kg); nb2, nb1"
            })
    void theFamiliesThatSuitTheCatchesAreTriedAndSaid(double zeros, String catches, String families) {
        bench.fishery(200, zeros);
        assertThat(fit(START + "formula = 'year'\n[columns]\nkg = '" + catches + "'")
                        .notes()
                        .remarks())
                .anyMatch(remark -> remark.endsWith("these were tried: " + families + "."));
    }

    /** Log CPUE is a plane, which a field can follow only as its range grows without end. */
    @Test
    void aRangeWithNoFiniteEstimateIsNotCalledConverged() {
        assertThat(bench.run(
                                new FitTool(),
                                START + "formula = \"year + gear + matern() + matern(time = 'rw')\"\nmethod = 'reml'")
                        .converged())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"delta-lognormal", "poisson-link-gamma"})
    void aFirstYearWithNoCatchIsNamedAndItsIndexIsLow(String family) {
        bench.fishery(800, 0.3);
        Outcome outcome = fit(START + "family = '" + family + "'\nformula = 'year + car()'"
                + "\n[columns]\nkg = 'ifelse(year == 2001, 0, kg)'");

        assertThat(outcome.notes().warnings()).anyMatch(warning -> warning.contains("cannot estimate year2001"));
        assertThat(Bench.index(outcome.folder(), "mean", "relative")[0]).isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "formula = 'gear + car()'; the index is flat",
                "[columns]|x = 'ifelse(month + vessel + hours > 21, 900, x)'; far from all the rest"
            })
    void warnsOf(String keys, String message) {
        assertThat(fit(START + keys.replace('|', '\n')).notes().warnings())
                .anyMatch(warning -> warning.contains(message));
    }

    @Test
    void aMistypedYearIsNamed() throws IOException {
        bench.write(
                "sets.csv", Files.readString(bench.folder().resolve("sets.csv")) + "501,5001,20003,1,a,1,1,120,1\n");
        assertThat(fit(START).notes().warnings())
                .anyMatch(warning -> warning.contains("fewer than 3 records in 20003"));
    }

    @Test
    void aMeshThatIsCoarseForTheRangeIsPutToTheTest() {
        String patchy = START.replace("[model]", "knots = %d\n[model]")
                + "formula = 'year + gear + x + matern()'\n[columns]\nkg = 'kg * exp(sin(x / 3) * sin(y / 3))'";
        // The records are spread evenly, so even a coarse mesh gets their mean right.
        assertThat(fit(patchy.formatted(12)).notes().remarks())
                .anyMatch(remark -> remark.startsWith("The mesh is coarse") && remark.endsWith("so it will do."));
        assertThat(fit(patchy.formatted(200)).notes().warnings()).isEmpty();
    }

    @Test
    void anInteractionsMeanIsEstimatedBeyondItsFirstLevels() {
        Outcome outcome = fit(START + "formula = 'year + gear + x + exchangeable(year:gear, mean = true)'\n"
                + "[columns]\nkg = \"kg * ifelse(year > 2001 and gear == 'b', 3, 1)\"");

        assertThat(estimate(outcome, "mean(year:gear)")).isCloseTo(Math.log(3), within(0.2));
    }

    @Test
    void pooledRecordsGiveTheBinomialChance() {
        String pooled = Bench.RECORDS + "trials = 'sets'\n%s" + GROUND
                + "formula = '1'\n[columns]\nsets = '8'\nhits = '1 + month %%%% 4'\n%s";

        assertThat(meanIndex(fit(pooled.formatted("", "kg = 'hits'")))).isCloseTo(2.5 / 8, within(0.02));
        Outcome delta = fit(pooled.formatted(
                "successes = 'hits'\neffort = 'sets'\n", "kg = '5 * hits * exp((vessel - 3.5) / 100)'"));
        assertThat(meanIndex(delta)).isCloseTo(5 * 2.5 / 8, within(0.1));
    }

    @Test
    void theScaleOfTheWeightsDoesNotChangeTheIndex() {
        String weighted = Bench.RECORDS + "effort = 'hours'\nweights = 'w'\n" + GROUND
                + "formula = 'year + gear + x'\n[columns]\nw = ";
        assertThat(meanIndex(fit(weighted + "'1000 * hours'")))
                .isCloseTo(meanIndex(fit(weighted + "'hours'")), withinPercentage(0.1));
    }

    /** The survey catches a tenth as much, with three times the noise, and has its own names and coordinates. */
    @Test
    void aSurveyWithItsOwnColumnsJoinsTheFit() {
        Random random = new Random(2);
        double[] east = random.doubles(400, 0, 40).toArray();
        double[] x = Arrays.stream(east).map(km -> 500_000 + 1000 * km).toArray();
        double[] y = random.doubles(400, 5_000_000, 5_040_000).toArray();
        Bench.UTM.to(Crs.wgs84()).apply(x, y);
        bench.write(
                "survey.csv",
                IntStream.range(0, 400)
                        .mapToObj(i -> x[i] + "," + y[i] + "," + (2001 + i % 4) + "-07-01,30,"
                                + 0.05 * Math.pow(2, east[i] / 20) * Math.exp(0.6 * random.nextGaussian()))
                        .collect(Collectors.joining("\n", "lon,lat,day,minutes,weight\n", "\n")));

        Outcome outcome = fit(START
                + "family = 'lognormal'\n"
                + "formula = 'year + source + gear + car()'\ndispersion = 'source'\n[sources.survey]\nsource ="
                + " 'survey.csv'\n"
                + "time = 'day'\ncatch = 'weight'\ncolumns = { hours = 'minutes / 60', gear = \"'a'\" }");

        assertThat(outcome.report().get(0)).startsWith("1200 records");
        assertThat(estimate(outcome, "sourcesurvey")).isCloseTo(Math.log(0.1), within(0.12));
        assertThat(estimate(outcome, "sd(residual[main])")).isCloseTo(0.22, within(0.03));
        assertThat(estimate(outcome, "sd(residual[survey])")).isCloseTo(0.61, within(0.09));
        assertThat(meanIndex(outcome)).isCloseTo(2.208, withinPercentage(5));
    }

    @Test
    void priorsHoldACoefficientAndTheFieldInAPolygon() {
        bench.shapes("area.shp", Bench.box(0, 0, 50, 40));
        bench.shapes("vacant.shp", Bench.box(40, 0, 50, 40));
        Outcome outcome =
                fit(START.replace("[model]", "area = 'area.shp'\n[model]") + "formula = 'year + gear + car()'\n"
                        + "[priors]\ngearb = 'normal(0.5, 0.0001)'\n[field_priors]\nvacant = { source ="
                        + " 'vacant.shp', prior = 'normal(-4, 0.01)' }");

        assertThat(estimate(outcome, "gearb")).isCloseTo(0.5, within(0.001));
        // A fifth of the ground is empty. The gear effect is held too low, which leaves the rest about 8% high.
        assertThat(meanIndex(outcome)).isCloseTo(0.8 * 2.208 * 1.08, withinPercentage(6));
        try (RasterFile effect = RasterFile.open(outcome.folder().resolve("rasters/effect_2002.tif"))) {
            assertThat(effect.sample(new double[] {545_000}, new double[] {5_015_000}, Interpolation.NEAREST)[0])
                    .isCloseTo(Math.exp(-4), withinPercentage(1));
        }
    }

    @Test
    void chainsAreExportedWithTheirDiagnostics() {
        Path out = fit(START + "formula = 'year + car()'\nmethod = 'mcmc'").folder();

        Table third = Bench.rows(out.resolve("draws.csv"), ".chain", "3");
        assertThat(third.numbers(".iteration")).hasSize(500).startsWith(1, 2);
        assertThat(third.names()).contains("main sd(car)", "index[2004]", "log_likelihood");
        assertThat(Bench.rows(out.resolve("convergence.csv"), "name", "index[2004]")
                        .numbers("ess_tail")[0])
                .isGreaterThan(400);
    }

    @Test
    void laplaceRecommendsTheSamplerWhenItsDrawsMissThePosterior() {
        // One binary record for each level of a strong effect is the approximation's worst case.
        Outcome outcome = bench.run(
                new FitTool(),
                START.replace("200", "1000")
                        + "family = 'bernoulli'\nformula = '(1 | x)'\n[columns]\nkg = 'month >"
                        + " 10'\n[priors]\n'sd(x)' = 'normal(4, 0.1)'");
        assertThat(outcome.notes().warnings())
                .anyMatch(warning -> warning.contains("Pareto k") && warning.contains("mcmc"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "family = 'poisson'; sets.csv, line 2: the catch is not a whole",
                "formula = 'fdep'|[habitat]|depth = { raster = 'd.tif', column = 'fdep' }; Write depth in its place",
                "family = 'binomial'; needs a column of trials",
                "family = 'delta-gamma'|zero = '1'; Its second formula is 'presence'",
                "method = 'ml'|[priors]|coefficients = 'normal(0, 1)'; uses no priors",
                "family = 'bernoulli'|dispersion = 'gear'; has no variance of its own",
                "formula = 'car(time = 1)'; Choose 'iid', 'ar1' or 'rw'",
                "formula = 's(fdep, cyclic = true)'; needs its period",
                "[sources]|survey = { source = 'sets.csv', cach = 'kg' }; survey: There is no key 'cach'"
            })
    void refuses(String keys, String message) {
        bench.raster("d.tif", (x, y) -> 100 + 10 * y);
        assertThatThrownBy(() -> fit(START + keys.replace('|', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
