package org.catchgrid.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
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
import org.catchgrid.engine.method.Method;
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
final class Fishery implements Simulation {
    static final int YEARS = 4;
    static final int CELLS = 25;

    static final int SIDE = 5;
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
    private final Optional<FollowingFleet> fleet;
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

        List<LatentModel> whole = caughtInAll(year, cell);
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
        fleet = Optional.of(pairing)
                .filter(Pairing.PREFERENTIAL::equals)
                .map(any -> new FollowingFleet(
                        caughtInAll(FollowingFleet.YEAR, FollowingFleet.CELL)
                                .get(0)
                                .design(),
                        latent.get(0),
                        graph(SIDE),
                        random));
        if (fleet.isPresent()) {
            year = fleet.get().atSets(FollowingFleet.YEAR);
            cell = fleet.get().atSets(FollowingFleet.CELL);
            effort = random.doubles(cell.length, 0.5, 2).toArray();
        }
        List<SparseRows> designs =
                caughtInAll(year, cell).stream().map(LatentModel::design).toList();
        double[] amount = new double[cell.length];
        for (int set = 0; set < amount.length; set++) {
            double[] eta = {};
            for (int m = 0; m < whole.size(); m++) {
                eta = Vectors.join(
                        eta, predictors(designs.get(m), set, designs.get(m).rows() / amount.length, latent.get(m)));
            }
            amount[set] = family.simulate(parameters, eta, pairing.haul(effort[set]), random);
        }
        catches = recorded(amount, effort);
        models = models(catches, year, cell);
        truth = fitted(IntStream.range(0, models.size())
                .mapToObj(m -> known(models.get(m), values.get(m), latent.get(m)))
                .toList());
    }

    /** With a catch in every set, each part's model covers all the records, and can be simulated from. */
    private List<LatentModel> caughtInAll(int[] year, int[] cell) {
        double[] ones = Vectors.filled(cell.length, 1);
        return models(new Catches(ones, ones, 1), year, cell);
    }

    /** Returns the posterior that is sure of the truth. */
    static Posterior known(LatentModel model, double[] values, double[] latent) {
        return new Posterior(
                new double[][] {latent},
                new double[][] {values},
                new double[] {logLikelihood(model, values, latent)},
                1,
                List.of(),
                new Diagnostics(true, List.of(), 0, 0, List.of()));
    }

    private Catches recorded(double[] amount, double[] effort) {
        Catches plain = new Catches(amount, effort, 1);
        Haul gear = pairing.haul(1);
        double[] upper = Arrays.stream(amount)
                .map(caught -> caught < gear.room() ? caught : Double.POSITIVE_INFINITY)
                .toArray();
        return new Catches(
                amount,
                effort,
                1,
                plain.weight(),
                Vectors.filled(amount.length, gear.trials()),
                plain.successes(),
                upper);
    }

    /** Returns a square of cells, each joined to those beside it. */
    static CarStructure grid(int side) {
        return new CarStructure(graph(side));
    }

    private static Graph graph(int side) {
        return new Graph(
                side * side,
                IntStream.range(0, side * side)
                        .boxed()
                        .flatMap(cell -> Stream.of(cell % side > 0 ? cell - 1 : -1, cell - side)
                                .filter(other -> other >= 0)
                                .map(other -> new Graph.Link(other, cell, 1)))
                        .toList());
    }

    private List<LatentModel> models(Catches caught, int[] year, int[] cell) {
        return family.responses(caught).stream()
                .map(response -> new LatentModel(
                        response,
                        response.predictors().stream()
                                .flatMap(predictor -> effects(pairing, predictor.part(), year, cell).stream())
                                .map(effect -> new Effect(
                                        effect.part(),
                                        effect.term(),
                                        effect.design().select(response.records())))
                                .toList(),
                        Pairing::prior))
                .toList();
    }

    static List<Effect> effects(Pairing pairing, Part part, int[] year, int[] cell) {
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
            x = Vectors.join(
                    x, draw(model.effects().get(e).term(), Vectors.select(values, model.parametersOf(e)), random));
        }
        return x;
    }

    /** Draws a term's latent values from its prior. */
    static double[] draw(Term term, double[] values, UniformRandomProvider random) {
        ConstrainedGaussian prior = new ConstrainedGaussian(
                term.pattern(), new CholeskyPlan(term.pattern()).newFactor(), term.constraints());
        if (!prior.setPrecision(term.precision(values).values())) {
            throw new IllegalStateException("A prior is not positive definite");
        }
        return Vectors.plus(term.mean(), 1, prior.colour(Normals.draw(prior.noiseSize(), random)));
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

    @Override
    public List<LatentModel> models() {
        return models;
    }

    @Override
    public Method method(Method plain) {
        return fleet.map(own -> own.method(plain)).orElse(plain);
    }

    @Override
    public Fit truth() {
        return truth;
    }

    @Override
    public Fit fitted(List<Posterior> posteriors) {
        return new Fit(family, catches.standard(), models, posteriors);
    }

    @Override
    public List<Trace> index(Fit fit) {
        int[] cell = IntStream.range(0, CELLS).toArray();
        List<Trace> traces = new ArrayList<>();
        for (int t = 0; t < YEARS; t++) {
            int[] year = new int[CELLS];
            Arrays.fill(year, t);
            List<PointDesign> designs = new ArrayList<>();
            for (Part part : family.parts()) {
                LatentModel model = models.get(fit.modelOf(part));
                List<SparseRows> blocks = model.response().predictors().stream()
                        .flatMap(predictor -> effects(pairing, predictor.part(), year, cell).stream())
                        .map(effect -> effect.part() == part
                                ? effect.design()
                                : SparseRows.zeros(CELLS, effect.term().size()))
                        .toList();
                designs.add(new PointDesign(SparseRows.beside(CELLS, blocks), SparseRows.zeros(CELLS, model.size())));
            }
            traces.add(meanIndex(fit, t, designs));
        }
        return traces;
    }

    /** Returns one year's index, given each part's design at the cells. */
    static Trace meanIndex(Fit fit, int year, List<PointDesign> designs) {
        Statistic mean = Statistic.mean(fit, Vectors.filled(CELLS, 1));
        new DrawEvaluator(fit, List.of(new Places(designs, 0))).stream(Progress.NONE, mean);
        return new Trace("index[" + (year + 1) + "]", mean.draws());
    }
}
