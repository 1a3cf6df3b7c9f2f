package org.catchgrid.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.BernoulliCloglog;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Nb2Distribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.family.Tweedie;
import org.catchgrid.engine.joint.SharedDensity;
import org.catchgrid.engine.method.Jointly;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.IntrinsicCar;

/**
 * Three kinds of data on the ground of a {@link Fishery}, with 120 sets of each: Tweedie weights, negative binomial
 * counts, and presence. Each has its own catchability, and that of presence varies in space.
 */
final class MixedFishery implements Simulation {
    static final int COUNTS = 1;
    private static final int PRESENCE = 2;
    private static final List<String> LABELS = List.of("weights", "counts", "presence");
    private static final List<Family> FAMILIES =
            List.of(new Tweedie(), new Counts(new Nb2Distribution()), new BernoulliCloglog());
    private static final int SETS = 360;
    private static final CarStructure GRID = Fishery.grid(Fishery.SIDE);

    private final Sets sets;
    private final List<LatentModel> models;
    private final Fit truth;

    /** Each set's year, cell and kind of data. */
    record Sets(int[] year, int[] cell, int[] kind) {}

    /** What is added to the log catchability of the counts, which the models know nothing of. */
    interface Bias {
        Bias NONE = (year, cell) -> 0;

        double at(int year, int cell);
    }

    MixedFishery(Seed seed, Bias bias) {
        UniformRandomProvider random = seed.generator();
        sets = new Sets(
                IntStream.range(0, SETS).map(set -> set % Fishery.YEARS).toArray(),
                random.doubles(SETS)
                        .mapToInt(u -> (int) (Fishery.CELLS * (1 - Math.sqrt(1 - u))))
                        .toArray(),
                IntStream.range(0, SETS)
                        .map(set -> set * FAMILIES.size() / SETS)
                        .toArray());
        double[] effort = random.doubles(SETS, 0.5, 2).toArray();
        JointModel joint = SharedDensity.of(models(new Catches(Vectors.filled(SETS, 1), effort, 1)));
        double[] values = joint.parameters().stream()
                .mapToDouble(p -> p.hyperparameter().prior().quantile(random.nextDouble()))
                .toArray();
        double[] latent = joint.blocks().stream()
                .map(block -> Fishery.draw(block.term(), Vectors.select(values, block.parameters()), random))
                .reduce(Vectors::join)
                .orElseThrow();
        SparseRows design = design(sets);
        double[] amount = new double[SETS];
        for (int set = 0; set < SETS; set++) {
            int kind = sets.kind()[set];
            JointModel.Member member = joint.members().get(kind);
            double eta = design.dot(set, latent) + (kind == COUNTS ? bias.at(sets.year()[set], sets.cell()[set]) : 0);
            amount[set] = FAMILIES.get(kind)
                    .simulate(
                            member.model().responseParameters(member.values(values)),
                            new double[] {eta},
                            Haul.single(effort[set], 1),
                            random);
        }
        models = models(new Catches(amount, effort, 1));
        truth = fitted(IntStream.range(0, models.size())
                .mapToObj(
                        m -> Fishery.known(models.get(m), joint.members().get(m).values(values), latent))
                .toList());
    }

    private List<LatentModel> models(Catches catches) {
        List<Effect> effects = effects(sets);
        return IntStream.range(0, FAMILIES.size())
                .mapToObj(kind -> {
                    int[] rows = IntStream.range(0, SETS)
                            .filter(set -> sets.kind()[set] == kind)
                            .toArray();
                    Response own =
                            FAMILIES.get(kind).responses(catches.select(rows)).get(0);
                    return new LatentModel(
                            kind == 0 ? own : SharedDensity.further(own, Part.MAIN, LABELS.get(kind), rows),
                            effects.stream()
                                    .map(effect -> new Effect(
                                            Part.MAIN,
                                            effect.term(),
                                            effect.design().select(rows)))
                                    .toList(),
                            Pairing::prior);
                })
                .toList();
    }

    private static List<Effect> effects(Sets at) {
        int[] cellOfPresence = IntStream.range(0, at.cell().length)
                .map(set -> at.kind()[set] == PRESENCE ? at.cell()[set] : -1)
                .toArray();
        List<Effect> effects = new ArrayList<>(Fishery.effects(Pairing.KINDS_OF_DATA, Part.MAIN, at.year(), at.cell()));
        effects.add(new Effect(
                Part.MAIN,
                new FixedEffects(LABELS.subList(1, LABELS.size()), List.of(new Normal(0, 0.5), new Normal(-1, 0.5))),
                SparseRows.indicators(
                        Arrays.stream(at.kind()).map(kind -> kind - 1).toArray(), LABELS.size() - 1)));
        effects.add(new Effect(
                Part.MAIN,
                new IntrinsicCar(GRID, Hyperparameter.sd("catchability", 1)),
                SparseRows.indicators(cellOfPresence, Fishery.CELLS)));
        return effects;
    }

    private static SparseRows design(Sets at) {
        return SparseRows.beside(
                at.cell().length, effects(at).stream().map(Effect::design).toList());
    }

    Sets sets() {
        return sets;
    }

    @Override
    public List<LatentModel> models() {
        return models;
    }

    @Override
    public Method method(Method plain) {
        return new Jointly(plain, SharedDensity::of);
    }

    @Override
    public Fit truth() {
        return truth;
    }

    @Override
    public Fit fitted(List<Posterior> posteriors) {
        return new Fit(FAMILIES.get(0), new Standard(1, 1), models, posteriors);
    }

    @Override
    public List<Trace> index(Fit fit) {
        int[] cells = IntStream.range(0, Fishery.CELLS).toArray();
        return IntStream.range(0, Fishery.YEARS)
                .mapToObj(t -> {
                    SparseRows design = design(
                            new Sets(Arrays.stream(cells).map(cell -> t).toArray(), cells, new int[cells.length]));
                    return Fishery.meanIndex(
                            fit, t, List.of(new PointDesign(design, SparseRows.zeros(cells.length, design.columns()))));
                })
                .toList();
    }
}
