package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.assess.AssessTool;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrapFisheryTest {
    private final Outcome fit = Samples.fit("trap-car");

    @TempDir
    Path scratch;

    /**
     * Sampling error alone gives an RMSE of about 0.017, so over 12 years a correct fit passes 0.035 far less than once
     * in 1,000.
     */
    @Test
    void theSpatialIndexFollowsTheTruthWhereTheNominalOneDoesNot() {
        double[] truth = Samples.truth("trap-truth.csv", "index");

        assertThat(fit.notes().warnings()).isEmpty();
        assertThat(Samples.centredLogRmse(Samples.index(fit, "mean", "estimate"), truth))
                .isLessThan(0.035);
        assertThat(Samples.centredLogRmse(Samples.index(fit, "nominal", "estimate"), truth))
                .isGreaterThan(0.15);
        assertThat(Samples.centredLogRmse(Samples.index(fit, "glm", "estimate"), truth))
                .isGreaterThan(0.1);
        for (int year = 0; year < truth.length; year++) {
            assertThat(truth[year])
                    .isBetween(Samples.index(fit, "mean", "lower")[year], Samples.index(fit, "mean", "upper")[year]);
        }
    }

    /** The vessels' mean is known to about 6%, which moves the share of the ground above a fixed CPUE by up to 0.04. */
    @Test
    void theAreaOccupiedFallsAsItTrulyDoes() throws IOException {
        record Ground(double occupiedAbove, double domainKm2) {}
        Ground ground = Json.parse(Files.readString(fit.folder().resolve("summary.json")), Ground.class);
        TrapFishery fishery = new TrapFishery();
        double[] truth = IntStream.range(0, TrapFishery.YEARS)
                .mapToDouble(year -> fishery.trueShareAbove(year, ground.occupiedAbove()))
                .toArray();

        Table area = Samples.rows(fit.folder().resolve("distribution.csv"), "quantity", "area_occupied_km2");

        assertThat(truth[truth.length - 1]).isLessThan(0.75 * truth[0]);
        for (int year = 0; year < truth.length; year++) {
            assertThat(area.numbers("estimate")[year] / ground.domainKm2()).isCloseTo(truth[year], within(0.04));
        }
    }

    /** On another logbook, a correct 95% interval would miss the truth about once in 20. */
    @Test
    void onlyTheSpatialIndexGivesTheTrueDepletion() {
        Samples.run(
                new AssessTool(),
                Map.of(
                        "indices",
                        fit.folder(),
                        "index",
                        "mean, nominal",
                        "catch",
                        Samples.FOLDER.resolve("trap-truth.csv"),
                        "catch-column",
                        "landings_t",
                        "out",
                        scratch));

        Table depletion = Samples.rows(scratch.resolve("assessment.csv"), "quantity", "final_depletion");
        double truth = TrapFishery.depletion(TrapFishery.YEARS - 1);
        assertThat(truth).isBetween(depletion.numbers("lower")[0], depletion.numbers("upper")[0]);
        assertThat(truth).isLessThan(depletion.numbers("lower")[1]);
    }

    @Test
    void theLayersAreWhatTheGeneratorWrites() throws IOException {
        SampleLayers.write(scratch, SampleLayers.SEED);

        for (String name : List.of(
                "traps.csv",
                "trap-truth.csv",
                "traps.shp",
                "sharks.csv",
                "shark-truth.csv",
                "shark-trips.csv",
                "makos.csv",
                "mako-truth.csv",
                "trawls.csv",
                "trawls.shp",
                "trawl-truth.csv",
                "tuna.csv",
                "tuna-truth.csv")) {
            assertThat(Files.mismatch(scratch.resolve(name), Samples.FOLDER.resolve(name)))
                    .as(name)
                    .isEqualTo(-1);
        }
    }
}
