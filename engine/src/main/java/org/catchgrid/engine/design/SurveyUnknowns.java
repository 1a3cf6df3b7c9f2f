package org.catchgrid.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.joint.SharedDensity;
import org.catchgrid.engine.method.Curvature;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * All the unknowns that a survey could inform, as one vector: the fitted latent values, the new random effects, any
 * process that is kriged to the prediction points, the free coefficients, and last the survey's catchability in each
 * predictor.
 */
final class SurveyUnknowns {
    /**
     * The prior sd of a quantity of which nothing is known, in multiples of the predictor's spread. A larger one would
     * only lose accuracy.
     */
    private static final double VAGUE = 5;

    /** The prior sd of a quantity that is known exactly, in the same multiples. */
    private static final double SURE = 1e-6;

    private final List<Curvature> blocks = new ArrayList<>();
    private final List<Integer> modelOfBlock = new ArrayList<>();

    /** The joined designs: {@code [part][setting]}, with the survey's setting last. */
    private final List<List<SparseRows>> designs = new ArrayList<>();

    private final List<Curvature> fresh;
    private final List<KrigedUnknowns> kriged = new ArrayList<>();
    private final double[] spreads;
    private final double[] mean;
    private final int firstFree;
    private final PreSurveyGaussian preSurvey;

    SurveyUnknowns(Fit fit, List<Forward> parts, Progress progress) {
        int[] modelOfPart = fit.family().parts().stream().mapToInt(fit::modelOf).toArray();
        int models = fit.ownModels();
        spreads = fit.models().stream()
                .limit(models)
                .flatMap(model -> model.response().predictors().stream())
                .mapToDouble(Predictor::spread)
                .toArray();
        int points = parts.get(0).fitted().get(0).rows();
        int settings = parts.get(0).fitted().size();
        // For each part, its designs on the blocks that it uses.
        List<Map<Integer, List<SparseRows>>> uses = parts.stream()
                .<Map<Integer, List<SparseRows>>>map(part -> new HashMap<>())
                .toList();
        double[] fitted = {};
        for (int m = 0; m < models; m++) {
            add(
                    models < fit.models().size()
                            ? SharedDensity.curvature(fit.models(), fit.posteriors(), progress)
                            : Curvature.of(fit.models().get(m), fit.posteriors().get(m), progress),
                    m);
            fitted = Vectors.join(fitted, Vectors.mean(fit.posteriors().get(m).latent()));
        }
        for (int k = 0; k < parts.size(); k++) {
            uses.get(k).put(modelOfPart[k], parts.get(k).fitted());
            for (Forward.Fresh effect : parts.get(k).fresh()) {
                uses.get(k).put(add(effect.prior(), modelOfPart[k]), effect.designs());
            }
        }
        fresh = List.copyOf(blocks.subList(models, blocks.size()));
        for (int k = 0; k < parts.size(); k++) {
            for (Forward.Kriged process : parts.get(k).kriged()) {
                uses.get(k).put(add(process, modelOfPart[k]), Collections.nCopies(settings, process.design()));
            }
        }
        firstFree = size();
        for (int k = 0; k < parts.size(); k++) {
            List<SparseRows> free = parts.get(k).free();
            uses.get(k)
                    .put(add(Curvature.independent(free.get(0).columns(), VAGUE * spreads[k]), modelOfPart[k]), free);
        }
        List<SparseRows> shift = new ArrayList<>(Collections.nCopies(settings - 1, SparseRows.zeros(points, 1)));
        shift.add(SparseRows.indicators(new int[points], 1));
        for (int k = 0; k < parts.size(); k++) {
            uses.get(k).put(add(Curvature.independent(1, 1), modelOfPart[k]), shift);
        }
        uses.forEach(own -> designs.add(IntStream.range(0, settings)
                .mapToObj(setting -> join(own, setting, points))
                .toList()));
        mean = Arrays.copyOf(fitted, size());
        kriged.forEach(process -> process.krige(mean));
        preSurvey = PreSurveyGaussian.of(
                blocks,
                modelOfBlock.stream().mapToInt(Integer::intValue).toArray(),
                residuals(),
                support(modelOfPart, models));
    }

    private int add(Curvature block, int model) {
        blocks.add(block);
        modelOfBlock.add(model);
        return blocks.size() - 1;
    }

    /** Its block has no precision of its own: that comes from its {@link #residuals}. */
    private int add(Forward.Kriged process, int model) {
        kriged.add(new KrigedUnknowns(process.equations(), start(model) + process.offset(), size()));
        return add(Curvature.independent(process.design().columns(), Double.POSITIVE_INFINITY), model);
    }

    private SparseRows residuals() {
        SparseRows.Builder rows = new SparseRows.Builder(
                kriged.stream()
                        .mapToInt(process -> process.equations().sd().length)
                        .sum(),
                size());
        kriged.forEach(process -> process.addResiduals(rows));
        return rows.build();
    }

    private SparseRows join(Map<Integer, List<SparseRows>> used, int setting, int points) {
        return SparseRows.beside(
                points,
                IntStream.range(0, blocks.size())
                        .mapToObj(b -> Optional.ofNullable(used.get(b))
                                .map(own -> own.get(setting))
                                .orElseGet(() -> SparseRows.zeros(
                                        points, blocks.get(b).pattern().size())))
                        .toList());
    }

    private SparseRows support(int[] modelOfPart, int models) {
        RowSum support = new RowSum(points() * models, size());
        for (int row = 0; row < points() * models; row++) {
            for (int k = 0; k < parts(); k++) {
                for (SparseRows design : modelOfPart[k] == row % models ? designs.get(k) : List.<SparseRows>of()) {
                    support.mark(design, row / models);
                }
            }
            support.endRow();
        }
        return support.build();
    }

    private int start(int block) {
        return blocks.stream()
                .limit(block)
                .mapToInt(earlier -> earlier.pattern().size())
                .sum();
    }

    int size() {
        return start(blocks.size());
    }

    int parts() {
        return spreads.length;
    }

    int points() {
        return designs.get(0).get(0).rows();
    }

    /** Returns how many settings the index has. The survey's own setting comes next, so this is also its position. */
    int settings() {
        return designs.get(0).size() - 1;
    }

    SparseRows design(int part, int setting) {
        return designs.get(part).get(setting);
    }

    /** Returns how widely each predictor spreads. Do not change it. */
    double[] spreads() {
        return spreads;
    }

    /** Returns the expected predictors at a point. */
    double[] predictors(int point, int setting) {
        double[] eta = new double[parts()];
        Arrays.setAll(eta, k -> design(k, setting).dot(point, mean));
        return eta;
    }

    /**
     * Returns the unknowns at each of the fit's draws: fresh effects come from their priors, and free ones are zero.
     * One thread owns it.
     */
    IntFunction<double[]> draws(Fit fit) {
        List<ConstrainedGaussian> priors = fresh.stream()
                .map(block -> block.gaussian(new CholeskyPlan(block.pattern())).orElseThrow())
                .toList();
        return draw -> {
            UniformRandomProvider random = new Seed(draw).generator();
            double[] unknowns = Arrays.copyOf(
                    Stream.concat(
                                    fit.posteriors().stream()
                                            .limit(fit.ownModels())
                                            .map(posterior -> posterior.latent()[draw]),
                                    priors.stream().map(prior -> prior.colour(Normals.draw(prior.noiseSize(), random))))
                            .reduce(Vectors::join)
                            .orElseThrow(),
                    mean.length);
            for (KrigedUnknowns process : kriged) {
                int count = process.equations().sd().length;
                System.arraycopy(Normals.draw(count, random), 0, unknowns, process.from(), count);
                process.krige(unknowns);
            }
            return unknowns;
        };
    }

    /** Returns rows without the free coefficients and the catchability. */
    SparseRows bounded(SparseRows rows) {
        RowSum kept = new RowSum(rows.rows(), rows.columns());
        for (int row = 0; row < rows.rows(); row++) {
            kept.add(rows, row, 1, firstFree);
            kept.endRow();
        }
        return kept.build();
    }

    /** Returns the Gaussian before the survey, given the prior sd of the survey's catchability. */
    PreSurveyGaussian preSurvey(double catchabilitySd) {
        return preSurvey.withSd(
                IntStream.range(mean.length - parts(), mean.length).toArray(),
                Arrays.stream(spreads)
                        .map(spread -> Math.max(SURE * spread, Math.min(VAGUE * spread, catchabilitySd)))
                        .toArray());
    }
}
