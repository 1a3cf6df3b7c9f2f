package org.catchgrid.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Places;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.predict.Statistic;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.FiniteElements;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.engine.term.Term;

/** A fishery drawn from the prior: 240 sets over 4 years on 25 cells, of which the last row is seldom fished. */
final class Fishery {
    static final int YEARS = 4;
    static final int CELLS = 25;

    private static final int SIDE = 5;
    private static final int SETS = 240;
    private static final CarStructure GRID = grid(SIDE);

    /** The cells' centres as the vertices of a mesh, one unit apart. */
    static final FiniteElements MESH = new FiniteElements(
            CELLS,
            IntStream.range(0, CELLS - SIDE)
                    .filter(cell -> cell % SIDE < SIDE - 1)
                    .boxed()
                    .flatMap(cell -> Stream.of(
                            new int[] {cell, cell + 1, cell + SIDE},
                            new int[] {cell + 1, cell + SIDE + 1, cell + SIDE}))
                    .map(corners -> new FiniteElements.Triangle(
                            corners,
                            Arrays.stream(corners).mapToDouble(v -> v % SIDE).toArray(),
                            Arrays.stream(corners)
                                    .mapToDouble(v -> Math.floorDiv(v, SIDE))
                                    .toArray(),
                            1))
                    .toList());

    private final Pairing pairing;
    private final Family family;
    private final Catches catches;
    private final List<LatentModel> models;

    /** The truth, as a posterior with one draw, so that it is reported by the same names as a fit. */
    private final Fit truth;

    Fishery(Pairing pairing, Seed seed) {
        this.pairing = pairing;
        family = pairing.family();
        UniformRandomProvider random = seed.generator();
        int[] year = IntStream.range(0, SETS).map(set -> set % YEARS).toArray();
        int[] cell = random.doubles(SETS)
                .mapToInt(u -> (int) (CELLS * (1 - Math.sqrt(1 - u))))
                .toArray();
        double[] effort = random.doubles(SETS, 0.5, 2).toArray();

        // With a catch in every set, each part's model covers all the records, and can be simulated from.
        List<LatentModel> whole = models(new Catches(Vectors.filled(SETS, 1), effort, 1), year, cell);
        List<double[]> values = whole.stream()
                .map(model -> model.parameters().stream()
                        .mapToDouble(p -> p.hyperparameter().prior().quantile(random.nextDouble()))
                        .toArray())
                .toList();
        List<double[]> latent = IntStream.range(0, whole.size())
                .mapToObj(m -> latent(whole.get(m), values.get(m), random))
                .toList();
        double[] parameters = IntStream.range(0, whole.size())
                .mapToObj(m -> whole.get(m).responseParameters(values.get(m)))
                .reduce(Vectors::join)
                .orElseThrow();
        List<SparseRows> designs = whole.stream().map(LatentModel::design).toList();
        double[] amount = new double[SETS];
        for (int set = 0; set < SETS; set++) {
            double[] eta = {};
            for (int m = 0; m < whole.size(); m++) {
                eta = Vectors.join(
                        eta, predictors(designs.get(m), set, designs.get(m).rows() / SETS, latent.get(m)));
            }
            amount[set] = family.simulate(parameters, eta, pairing.haul(effort[set]), random);
        }
        catches = recorded(amount, effort);
        models = models(catches, year, cell);
        truth = fitted(IntStream.range(0, models.size())
                .mapToObj(m -> new Posterior(
                        new double[][] {latent.get(m)},
                        new double[][] {values.get(m)},
                        new double[] {logLikelihood(models.get(m), values.get(m), latent.get(m))},
                        1,
                        List.of(),
                        new Diagnostics(true, List.of(), 0, 0, List.of())))
                .toList());
    }

    private Catches recorded(double[] amount, double[] effort) {
        Catches plain = new Catches(amount, effort, 1);
        Haul gear = pairing.haul(1);
        double[] upper = Arrays.stream(amount)
                .map(caught -> caught < gear.room() ? caught : Double.POSITIVE_INFINITY)
                .toArray();
        return new Catches(
                amount, effort, 1, plain.weight(), Vectors.filled(SETS, gear.trials()), plain.successes(), upper);
    }

    /** Returns a square of cells, each joined to those beside it. */
    static CarStructure grid(int side) {
        return new CarStructure(new Graph(
                side * side,
                IntStream.range(0, side * side)
                        .boxed()
                        .flatMap(cell -> Stream.of(cell % side > 0 ? cell - 1 : -1, cell - side)
                                .filter(other -> other >= 0)
                                .map(other -> new Graph.Link(other, cell, 1)))
                        .toList()));
    }

    private List<LatentModel> models(Catches caught, int[] year, int[] cell) {
        return family.responses(caught).stream()
                .map(response -> new LatentModel(
                        response,
                        response.predictors().stream()
                                .flatMap(predictor -> effects(predictor.part(), year, cell).stream())
                                .map(effect -> new Effect(
                                        effect.part(),
                                        effect.term(),
                                        effect.design().select(response.records())))
                                .toList(),
                        Pairing::prior))
                .toList();
    }

    private List<Effect> effects(Part part, int[] year, int[] cell) {
        int n = cell.length;
        SparseRows ones = SparseRows.indicators(new int[n], 1);
        Effect intercept = new Effect(
                part,
                new FixedEffects(List.of("(Intercept)"), List.of(new Normal(pairing.intercept(part), 0.5))),
                ones);
        if (part == Part.ZERO) {
            return List.of(intercept);
        }
        Effect years = new Effect(
                part,
                new FixedEffects(
                        IntStream.range(1, YEARS)
                                .mapToObj(t -> "year" + (t + 1))
                                .toList(),
                        Collections.nCopies(YEARS - 1, new Normal(0, 0.5))),
                SparseRows.indicators(Arrays.stream(year).map(t -> t - 1).toArray(), YEARS - 1));
        Effect depth = new Effect(
                part,
                new FixedEffects(List.of("depth"), List.of(new Normal(0, 0.4))),
                SparseRows.ofColumns(CovariateTerms.depth(cell)));
        return Stream.concat(Stream.of(intercept, years, depth), pairing.field(part, GRID, year, cell).stream())
                .toList();
    }

    private static double[] latent(LatentModel model, double[] values, UniformRandomProvider random) {
        double[] x = {};
        for (int e = 0; e < model.effects().size(); e++) {
            Term term = model.effects().get(e).term();
            ConstrainedGaussian prior = new ConstrainedGaussian(
                    term.pattern(), new CholeskyPlan(term.pattern()).newFactor(), term.constraints());
            if (!prior.setPrecision(term.precision(Vectors.select(values, model.parametersOf(e)))
                    .values())) {
                throw new IllegalStateException("A prior is not positive definite");
            }
            x = Vectors.join(x, Vectors.plus(term.mean(), 1, prior.colour(Normals.draw(prior.noiseSize(), random))));
        }
        return x;
    }

    private static double[] predictors(SparseRows design, int record, int count, double[] x) {
        return IntStream.range(0, count)
                .mapToDouble(j -> design.dot(count * record + j, x))
                .toArray();
    }

    private static double logLikelihood(LatentModel model, double[] values, double[] x) {
        Response response = model.response();
        Density density = response.distribution().given(model.responseParameters(values));
        SparseRows design = model.design();
        int k = response.predictors().size();
        double sum = response.logJacobian();
        for (int record = 0; record < response.y().length; record++) {
            double[] eta = Vectors.plus(
                    predictors(design, record, k, x),
                    1,
                    Arrays.copyOfRange(response.offset(), k * record, k * (record + 1)));
            sum += density.logDensity(response.y()[record], response.size()[record], eta);
        }
        return sum;
    }

    List<LatentModel> models() {
        return models;
    }

    Fit truth() {
        return truth;
    }

    Fit fitted(List<Posterior> posteriors) {
        return new Fit(family, catches.standard(), models, posteriors);
    }

    /** Returns the mean index over all cells in each year. */
    List<Trace> index(Fit fit) {
        int[] cell = IntStream.range(0, CELLS).toArray();
        List<Trace> traces = new ArrayList<>();
        for (int t = 0; t < YEARS; t++) {
            int[] year = new int[CELLS];
            Arrays.fill(year, t);
            List<PointDesign> designs = new ArrayList<>();
            for (Part part : family.parts()) {
                LatentModel model = models.get(fit.modelOf(part));
                List<SparseRows> blocks = model.response().predictors().stream()
                        .flatMap(predictor -> effects(predictor.part(), year, cell).stream())
                        .map(effect -> effect.part() == part
                                ? effect.design()
                                : SparseRows.zeros(CELLS, effect.term().size()))
                        .toList();
                designs.add(new PointDesign(SparseRows.beside(CELLS, blocks), SparseRows.zeros(CELLS, model.size())));
            }
            Statistic mean = Statistic.mean(fit, Vectors.filled(CELLS, 1));
            new DrawEvaluator(fit, List.of(new Places(designs, 0))).stream(Progress.NONE, mean);
            traces.add(new Trace("index[" + (t + 1) + "]", mean.draws()));
        }
        return traces;
    }
}
