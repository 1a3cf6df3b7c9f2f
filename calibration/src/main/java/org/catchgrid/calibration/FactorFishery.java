package org.catchgrid.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.family.Standard;
import org.catchgrid.engine.joint.SharedDensity;
import org.catchgrid.engine.joint.SharedFactors;
import org.catchgrid.engine.method.Jointly;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Counts of five species in the same 120 sets, on the ground of a {@link Fishery}. Their CAR fields are made of two
 * shared factors. That is 14 hyperparameters, so the methods use their scheme for many.
 */
final class FactorFishery implements Simulation {
    private static final int SPECIES = 5;
    private static final int FACTORS = 2;
    private static final int SETS = 120;
    private static final Family FAMILY = Pairing.SHARED_FACTORS.family();

    private final int[] year =
            IntStream.range(0, SETS).map(set -> set % Fishery.YEARS).toArray();
    private final int[] cell;
    private final double[] effort;
    private final List<LatentModel> models = new ArrayList<>();
    private final Fit truth;

    FactorFishery(Seed seed) {
        UniformRandomProvider random = seed.generator();
        cell = random.doubles(SETS)
                .mapToInt(u -> (int) (Fishery.CELLS * (1 - Math.sqrt(1 - u))))
                .toArray();
        effort = random.doubles(SETS, 0.5, 2).toArray();
        JointModel joint = join(IntStream.range(0, SPECIES)
                .mapToObj(c -> model(c, Vectors.filled(SETS, 1)))
                .toList());
        double[] values = joint.parameters().stream()
                .mapToDouble(p -> p.hyperparameter().prior().quantile(random.nextDouble()))
                .toArray();
        double[] latent = joint.blocks().stream()
                .map(block -> Fishery.draw(block.term(), Vectors.select(values, block.parameters()), random))
                .reduce(Vectors::join)
                .orElseThrow();
        List<Posterior> known = new ArrayList<>();
        for (JointModel.Member member : joint.members()) {
            double[] own = member.latent(latent, values);
            double[] parameters = member.model().responseParameters(member.values(values));
            SparseRows design = member.model().design();
            double[] amount = IntStream.range(0, SETS)
                    .mapToDouble(set -> FAMILY.simulate(
                            parameters, new double[] {design.dot(set, own)}, Haul.single(effort[set], 1), random))
                    .toArray();
            models.add(model(models.size(), amount));
            known.add(Fishery.known(models.get(known.size()), member.values(values), own));
        }
        truth = fitted(known);
    }

    private LatentModel model(int species, double[] amount) {
        Response response = FAMILY.responses(new Catches(amount, effort, 1)).get(0);
        return new LatentModel(
                species == 0
                        ? response
                        : SharedDensity.further(response, Part.MAIN, "species " + (species + 1), response.records()),
                Fishery.effects(Pairing.SHARED_FACTORS, Part.MAIN, year, cell),
                parameter -> parameter.hyperparameter().name().startsWith("sigma2")
                        ? new Truncated(new Normal(0.5, 0.3), Range.POSITIVE)
                        : new PenalisedComplexity(1, 0.05));
    }

    /**
     * A calibration needs a prior that does not depend on the data, so the first guesses always make the first two
     * species the anchors.
     */
    private static JointModel join(List<LatentModel> members) {
        JointModelBuilder builder = new JointModelBuilder(
                IntStream.range(0, SPECIES).mapToObj(c -> "species " + (c + 1)).toList(), members);
        int field = members.get(0).effects().size() - 1;
        new SharedFactors(
                builder,
                IntStream.range(0, SPECIES)
                        .mapToObj(c -> new MemberEffect(c, field))
                        .toList(),
                "car",
                FACTORS,
                IntStream.range(0, SPECIES)
                        .mapToObj(c -> Vectors.times(1.0 / (c + 1), Vectors.unit(SPECIES, c)))
                        .toList());
        return builder.build();
    }

    @Override
    public List<LatentModel> models() {
        return models;
    }

    @Override
    public Method method(Method plain) {
        return new Jointly(plain, FactorFishery::join);
    }

    @Override
    public Fit truth() {
        return truth;
    }

    @Override
    public Fit fitted(List<Posterior> posteriors) {
        return new Fit(FAMILY, new Standard(1, 1), models, posteriors);
    }

    /** Returns every species' index. The first's has the plain name. */
    @Override
    public List<Trace> index(Fit fit) {
        int[] cells = IntStream.range(0, Fishery.CELLS).toArray();
        List<Trace> traces = new ArrayList<>();
        for (int t = 0; t < Fishery.YEARS; t++) {
            int[] years = new int[cells.length];
            Arrays.fill(years, t);
            SparseRows design = SparseRows.beside(
                    cells.length,
                    Fishery.effects(Pairing.SHARED_FACTORS, Part.MAIN, years, cells).stream()
                            .map(Effect::design)
                            .toList());
            for (int c = 0; c < SPECIES; c++) {
                Fit own = new Fit(
                        FAMILY,
                        fit.standard(),
                        List.of(models.get(c)),
                        List.of(fit.posteriors().get(c)));
                Trace index = Fishery.meanIndex(
                        own, t, List.of(new PointDesign(design, SparseRows.zeros(cells.length, design.columns()))));
                traces.add(c == 0 ? index : new Trace(index.name() + " of species " + (c + 1), index.draws()));
            }
        }
        return traces;
    }
}
