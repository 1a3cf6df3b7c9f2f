package org.catchgrid.calibration;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.design.Forward;
import org.catchgrid.engine.design.Gear;
import org.catchgrid.engine.design.Outlook;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.method.Curvature;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;

/**
 * A stock on 15 × 15 cells, with a year effect and a CAR field in each predictor. For three years a fleet has made 100
 * sets a year, mostly in one corner. Each seed gives another field and other sets.
 */
final class SurveyedStock {
    static final int SIDE = 15;
    static final int CELLS = SIDE * SIDE;

    private static final int YEARS = 3;
    private static final int SETS = 300;
    private static final int DRAWS = 400;

    /** The field's typical standard deviation, in the predictor's units. */
    private static final double FIELD_SD = 0.8;

    private static final Haul HAUL = Haul.single(1, 1);
    private static final CarStructure GRID = Fishery.grid(SIDE);

    private final Family family;
    private final double[] parameters;

    /** Each predictor in each cell, in the last year. Earlier years were higher. */
    private final double[][] eta = new double[CELLS][];

    private final int[] cell;
    private final int[] year;
    private final double[] amount;

    SurveyedStock(Family family, double[] parameters, Seed seed) {
        this.family = family;
        this.parameters = parameters;
        UniformRandomProvider random = seed.generator();
        Term car = new IntrinsicCar(GRID, Hyperparameter.sd("car", 1));
        ConstrainedGaussian prior = Curvature.of(car, new double[] {FIELD_SD / GRID.typicalSd()})
                .gaussian(new CholeskyPlan(car.pattern()))
                .orElseThrow();
        List<double[]> fields = family.parts().stream()
                .map(part -> prior.colour(Normals.draw(prior.noiseSize(), random)))
                .toList();
        Arrays.setAll(
                eta, c -> fields.stream().mapToDouble(field -> 0.5 + field[c]).toArray());
        cell = IntStream.range(0, SETS)
                .map(set -> fromPort(random) + SIDE * fromPort(random))
                .toArray();
        year = IntStream.range(0, SETS).map(set -> set % YEARS).toArray();
        amount = IntStream.range(0, SETS)
                .mapToDouble(set -> family.simulate(
                        parameters,
                        Arrays.stream(eta[cell[set]])
                                .map(last -> last + 0.2 * (YEARS - 1 - year[set]))
                                .toArray(),
                        HAUL,
                        random))
                .toArray();
    }

    /** Draws the row or column of a set. It is half-normal with a scale of 5 cells, so sets crowd into one corner. */
    private static int fromPort(UniformRandomProvider random) {
        return (int) Math.min(SIDE - 1, 5 * Math.abs(Normals.draw(1, random)[0]));
    }

    /** Returns the log of the true index in the last year. */
    double logIndex() {
        Expectation expectation = family.expectation(parameters, new Standard(1, 1));
        return Math.log(Arrays.stream(eta)
                .mapToDouble(own -> family.scale().cpue(expectation.level(own)))
                .average()
                .orElseThrow());
    }

    /** Fishes some stations in the last year, and fits them together with the fleet's sets. */
    Fit fit(int[] stations, Seed seed, Workers workers) {
        UniformRandomProvider random = seed.child(0).generator();
        double[] caught = Vectors.join(
                amount,
                Arrays.stream(stations)
                        .mapToDouble(c -> family.simulate(parameters, eta[c], HAUL, random))
                        .toArray());
        int[] cells =
                IntStream.concat(Arrays.stream(cell), Arrays.stream(stations)).toArray();
        int[] years = IntStream.range(0, cells.length)
                .map(set -> set < SETS ? year[set] : YEARS - 1)
                .toArray();
        Catches catches = new Catches(caught, Vectors.filled(caught.length, 1), 1);
        List<LatentModel> models = family.responses(catches).stream()
                .map(response -> {
                    Predictor predictor = response.predictors().get(0);
                    return new LatentModel(
                            response,
                            List.of(
                                    new Effect(
                                            predictor.part(),
                                            new FixedEffects(
                                                    List.of("year1", "year2", "year3"),
                                                    Collections.nCopies(YEARS, new Normal(0, 5))),
                                            SparseRows.indicators(years, YEARS).select(response.records())),
                                    new Effect(
                                            predictor.part(),
                                            new IntrinsicCar(
                                                    GRID,
                                                    Hyperparameter.sd("car", predictor.spread() / GRID.typicalSd())),
                                            SparseRows.indicators(cells, CELLS).select(response.records()))));
                })
                .toList();
        return new Fit(
                family,
                catches.standard(),
                models,
                new Laplace(DRAWS).fit(new Job(models, seed.child(1), workers, Progress.NONE)));
    }

    private static SparseRows lastYear() {
        return SparseRows.beside(
                CELLS,
                List.of(
                        SparseRows.indicators(
                                IntStream.range(0, CELLS).map(c -> YEARS - 1).toArray(), YEARS),
                        SparseRows.indicators(IntStream.range(0, CELLS).toArray(), CELLS)));
    }

    /** Returns the draws of the index in the last year. */
    static double[] index(Fit fit) {
        PointDesign design = new PointDesign(lastYear(), SparseRows.zeros(CELLS, YEARS + CELLS));
        Statistic mean = Statistic.mean(fit, Vectors.filled(CELLS, 1));
        new DrawEvaluator(
                        fit, List.of(new Places(Collections.nCopies(fit.models().size(), design), 0)))
                .stream(Progress.NONE, mean);
        return mean.draws();
    }

    /** Returns what the station planner needs to know of a survey with the fleet's gear. */
    static Outlook outlook(Fit fit) {
        return new Outlook(
                fit,
                Collections.nCopies(fit.models().size(), Forward.of(lastYear())),
                0,
                new Gear(HAUL, 0, 0),
                Progress.NONE);
    }
}
