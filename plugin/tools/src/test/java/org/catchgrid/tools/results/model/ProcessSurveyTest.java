package org.catchgrid.tools.results.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.catchgrid.engine.design.Gear;
import org.catchgrid.engine.design.Outlook;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.NearestPoints;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A survey planned from a {@code gp()} fit in which every point is a neighbour, against the dense process. */
class ProcessSurveyTest {
    private static final double SD = 0.7;
    private static final double RANGE = 25;
    private static final double RESIDUAL_SD = 0.4;
    private static final int[] STATIONS = {0, 3, 40, 77, 90};

    @TempDir
    Path folder;

    private CatchModel model(String formula) {
        Bench bench = new Bench(folder);
        bench.fishery(24, 0);
        return CatchModel.of(bench.study(Bench.RECORDS + """
                [domain]
                crs = "EPSG:32609"
                cell_km = 20
                [model]
                family = "lognormal"
                formula = "%s"
                [priors]
                "(Intercept)" = "normal(0, 3)"
                """.formatted(formula)), new Notes());
    }

    private static Outlook outlook(CatchModel model, double[] latent, boolean next) {
        double[] values = model.models().get(0).parameters().stream()
                .map(parameter -> parameter.hyperparameter().name())
                .mapToDouble(name -> name.startsWith("range") ? RANGE : name.contains("gp") ? SD : RESIDUAL_SD)
                .toArray();
        Fit fit = model.fitted(List.of(new Posterior(
                new double[][] {latent},
                new double[][] {values},
                new double[1],
                1,
                List.of(),
                new Diagnostics(true, List.of(), 0, 0, List.of()))));
        return new Outlook(
                fit,
                model.designs().atSurvey(fit, 3, next, Map.of()).parts(),
                0,
                new Gear(Haul.single(1, 1), 0, 0),
                Progress.NONE);
    }

    /** Returns each row's place in three dimensions, followed by the number of its block. */
    private static List<double[]> points(Study study, Sites sites, IntUnaryOperator block) {
        List<double[]> places = Distances.of(study.analysis()).inSpace(sites);
        return IntStream.range(0, places.size())
                .mapToObj(row -> Vectors.join(places.get(row), new double[] {block.applyAsInt(row)}))
                .toList();
    }

    private static RealMatrix covariance(List<double[]> a, List<double[]> b, double ofIntercept) {
        return MatrixUtils.createRealMatrix(a.stream()
                .map(p -> b.stream()
                        .mapToDouble(q -> ofIntercept
                                + (p[3] == q[3] ? SD * SD * Math.exp(-2 * NearestPoints.distance(p, q) / RANGE) : 0))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Returns the variance of the predictor on the ground, given noisy readings at some points. */
    private static double[] variances(List<double[]> ground, List<double[]> read) {
        RealMatrix cross = covariance(ground, read, 9);
        RealMatrix noisy = covariance(read, read, 9)
                .add(MatrixUtils.createRealIdentityMatrix(read.size()).scalarMultiply(RESIDUAL_SD * RESIDUAL_SD));
        RealMatrix left = covariance(ground, ground, 9)
                .subtract(cross.multiply(MatrixUtils.inverse(noisy)).multiply(cross.transpose()));
        return IntStream.range(0, ground.size())
                .mapToDouble(point -> left.getEntry(point, point))
                .toArray();
    }

    /** The records are in four years, so only blocks of 2 end with them. */
    @ParameterizedTest
    @CsvSource({"4,false,0", "5,true,0", "2,false,1", "2,true,2", "3,true,1"})
    void matchesTheDenseProcess(int years, boolean next, int blockOfSurvey) {
        CatchModel model = model("gp(years = " + years + ", neighbours = 500)");
        Study study = model.study();
        PredictionGrid grid = study.domain().ground();
        int[] time = study.records().timeOfRecord();
        List<double[]> records =
                points(study, study.records().sites().in(study.domain().crs()), row -> time[row] / years);
        List<double[]> ground = points(study, grid.sites(), row -> blockOfSurvey);

        // The process is sin(i) at record i, and the intercept is zero.
        double[] atRecords =
                IntStream.range(0, records.size()).mapToDouble(Math::sin).toArray();
        double[] latent = new double[model.models().get(0).size()];
        SparseRows design = model.designs().atRecords(0, records.size()).get(0);
        IntStream.range(0, records.size()).forEach(row -> design.addRowTo(row, atRecords[row], latent));
        latent[0] = 0;
        Outlook outlook = outlook(model, latent, next);
        double[] atZero = outlook(model, new double[latent.length], next).cpue();

        double[] mean = covariance(ground, records, 0)
                .operate(MatrixUtils.inverse(covariance(records, records, 0)).operate(atRecords));
        assertThat(IntStream.range(0, grid.size())
                        .mapToDouble(point -> Math.log(outlook.cpue()[point] / atZero[point]))
                        .toArray())
                .containsExactly(mean, within(1e-6));
        double[] after = variances(
                ground,
                Stream.concat(records.stream(), Arrays.stream(STATIONS).mapToObj(ground::get))
                        .toList());
        assertThat(outlook.map(grid.km2(), IntStream.range(0, grid.size()).toArray())
                        .variance(STATIONS))
                .isCloseTo(Vectors.dot(grid.km2(), after) / Vectors.sum(grid.km2()), withinPercentage(0.01));
    }
}
