package org.catchgrid.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Counts;
import org.catchgrid.engine.family.NbDistribution;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.JointModel;
import org.catchgrid.engine.model.JointModelBuilder;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.model.MemberEffect;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;

/**
 * A model of where a fleet fishes, to be fitted together with its catches (Diggle, Menezes and Su, 2010). The number of
 * sets in place {@code p} at time {@code t} has the mean
 *
 * <pre>μ = km² exp(level[t] + strength(t) d[p, t] + own[p] + u(t) drift[p])</pre>
 *
 * <p>where {@code d} is the catch models' log density, {@code own} and {@code drift} are CAR fields that the catches do
 * not see, and {@code u} runs from -1 to 1 over the times. The strength is a hyperparameter at each of some evenly
 * spaced times, and a straight line between them. The variance is {@code μ (1 + sigma1) + μ² sigma2}: sets come in
 * trips, and a Poisson count would overrule the catches. Immutable.
 */
public final class PreferentialSampling {
    /** What the parameters are reported under. */
    private static final String LABEL = "fleet";

    /** The name of a strength that does not change. */
    public static final String CONSTANT = JointModel.labelled(LABEL, "strength");

    /** The name of the last strength less the first. */
    public static final String CHANGE = JointModel.labelled(LABEL, "strength_change");

    /** So wide that the number of sets at a time says nothing of the stock. */
    private static final double LEVEL_SD = 10;

    private final SetCounts counts;
    private final int[] knots;
    private final List<Hyperparameter> strengths;
    private final LatentModel own;

    /**
     * Sets the model up.
     *
     * @param strengths at how many times the strength is estimated: 1 for a constant, and at most at every time
     * @param priors chooses the prior of each parameter, which it is shown under its reported name
     */
    public PreferentialSampling(SetCounts counts, int strengths, Function<LatentModel.Parameter, Prior> priors) {
        this.counts = counts;
        int last = counts.times().size() - 1;
        int spans = Math.min(strengths - 1, last);
        knots = IntStream.rangeClosed(0, spans)
                .map(k -> (int) Math.round((double) k * last / Math.max(1, spans)))
                .toArray();
        this.strengths = Arrays.stream(knots)
                .mapToObj(time ->
                        spans == 0 ? CONSTANT : strengthAt(counts.times().get(time)))
                .map(name -> new Hyperparameter(name, Range.REAL, Normal.STANDARD, 0, 0))
                .map(strength -> strength.withPrior(priors.apply(new LatentModel.Parameter(Part.MAIN, strength))))
                .toList();
        Response response = new Counts(new NbDistribution())
                .responses(new Catches(counts.sets(), counts.km2(), 1))
                .get(0);
        own = new LatentModel(
                response,
                ownEffects(response.predictors().get(0).centre()),
                parameter -> priors.apply(new LatentModel.Parameter(
                        Part.MAIN,
                        parameter
                                .hyperparameter()
                                .named(JointModel.labelled(
                                        LABEL, parameter.hyperparameter().name())))));
    }

    /**
     * Returns the name under which the strength at a time is reported, if that is one of those at which it is
     * estimated.
     */
    public static String strengthAt(String time) {
        return JointModel.labelled(LABEL, "strength[" + time + "]");
    }

    private List<Effect> ownEffects(double logRate) {
        int times = counts.times().size();
        CarStructure structure = new CarStructure(counts.places());
        Function<String, Term> field =
                name -> new IntrinsicCar(structure, Hyperparameter.sd(name, 1 / structure.typicalSd()));
        SparseRows places =
                SparseRows.indicators(counts.place(), counts.places().size());
        List<Effect> effects = new ArrayList<>(List.of(
                new Effect(
                        Part.MAIN,
                        FixedEffects.unnamed(times, new Normal(logRate, LEVEL_SD)),
                        SparseRows.indicators(counts.time(), times)),
                new Effect(Part.MAIN, field.apply("own"), places)));
        if (times > 1) {
            effects.add(new Effect(
                    Part.MAIN, field.apply("drift"), scaled(places, time -> 2.0 * time / (times - 1) - 1)));
        }
        return effects;
    }

    private SparseRows scaled(SparseRows design, IntToDoubleFunction ofTime) {
        return design.interact(SparseRows.ofColumns(
                Arrays.stream(counts.time()).mapToDouble(ofTime).toArray()));
    }

    /** Returns the share that one knot has in the strength at a time. */
    private double hat(int knot, int time) {
        int beside = time < knots[knot] ? knot - 1 : knot + 1;
        return beside < 0 || beside == knots.length
                ? knots.length == 1 || time == knots[knot] ? 1 : 0
                : Math.max(0, (double) (knots[beside] - time) / (knots[beside] - knots[knot]));
    }

    /**
     * Returns a method that fits a job's models together with the counts, and gives back their posteriors. The first
     * also has the estimates of the fleet's parameters, after its own. The log likelihoods are those of the catches
     * alone; a maximum has none, since the counts cannot be taken out of it.
     *
     * @param logDensity for each of the first models, what its latent values add to {@code d} in each of the counts'
     *     rows
     * @param sharing states what the job's models have in common. It must leave each effect a plain block
     * @param intervals summarises the draws of a fleet's parameter
     */
    public Method method(
            Method plain,
            List<SparseRows> logDensity,
            Consumer<JointModelBuilder> sharing,
            Function<double[], Summary> intervals) {
        return new PreferentialMethod(plain, models -> join(models, logDensity, sharing), strengths.size(), intervals);
    }

    /** The strengths are the first of the joint hyperparameters, and the counts are the last member. */
    JointModel join(List<LatentModel> models, List<SparseRows> logDensity, Consumer<JointModelBuilder> sharing) {
        record Copy(MemberEffect of, int knot) {}
        List<Copy> copies = new ArrayList<>();
        List<Effect> effects = new ArrayList<>(own.effects());
        for (int m = 0; m < logDensity.size(); m++) {
            for (int e = 0; e < models.get(m).effects().size(); e++) {
                SparseRows design = columns(
                        logDensity.get(m),
                        models.get(m).offset(e),
                        models.get(m).offset(e + 1));
                for (int k = 0; k < knots.length && design.start(design.rows()) > 0; k++) {
                    int knot = k;
                    copies.add(new Copy(new MemberEffect(m, e), knot));
                    effects.add(new Effect(
                            Part.MAIN,
                            FixedEffects.unnamed(design.columns(), Normal.STANDARD),
                            scaled(design, time -> hat(knot, time))));
                }
            }
        }
        Iterator<LatentModel.Parameter> same = own.parameters().iterator();
        LatentModel fleet = new LatentModel(
                own.response(),
                effects,
                parameter -> same.next().hyperparameter().prior());
        JointModelBuilder builder = new JointModelBuilder(
                Stream.concat(models.stream().map(model -> ""), Stream.of(LABEL))
                        .toList(),
                Stream.concat(models.stream(), Stream.of(fleet)).toList());
        strengths.forEach(strength -> builder.addParameter(Part.MAIN, strength));
        sharing.accept(builder);
        for (int c = 0; c < copies.size(); c++) {
            Copy copy = copies.get(c);
            builder.express(
                    new MemberEffect(models.size(), own.effects().size() + c),
                    List.of(new JointModel.Loading(
                            builder.loadings(copy.of()).get(0).from(), copy.knot(), 1)));
        }
        return builder.build();
    }

    private static SparseRows columns(SparseRows whole, int from, int to) {
        SparseRows.Builder builder = new SparseRows.Builder(whole.rows(), to - from);
        for (int row = 0; row < whole.rows(); row++) {
            for (int entry = whole.start(row); entry < whole.start(row + 1); entry++) {
                if (whole.column(entry) >= from && whole.column(entry) < to) {
                    builder.add(whole.column(entry) - from, whole.value(entry));
                }
            }
            builder.endRow();
        }
        return builder.build();
    }
}
