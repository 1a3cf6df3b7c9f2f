package org.catchgrid.tools.commands.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.RecordLayers;

/** Says why two models' likelihoods cannot be ranked, if they cannot. */
final class Comparability {
    private Comparability() {}

    /** What a family's likelihood is of. A probability and a density are in different units. */
    private enum Measure {
        PRESENCE("only the chance that anything was caught"),
        COUNTS("a probability to every catch"),
        ZEROS("a probability to each zero and a density to the other catches"),
        DENSITY("a density to every catch");

        private final String gives;

        Measure(String gives) {
            this.gives = gives;
        }
    }

    /** Returns what keeps a model from being ranked beside another by any criterion, with the remedy. */
    static Optional<String> objection(CandidateModel model, CandidateModel other) {
        Catches a = model.study().records().catches();
        Catches b = other.study().records().catches();
        if (Stream.<Function<Catches, double[]>>of(
                        Catches::amount, Catches::weight, Catches::trials, Catches::successes)
                .anyMatch(column -> !Arrays.equals(column.apply(a), column.apply(b)))) {
            return Optional.of("its records differ from those of " + other.name()
                    + (a.size() == b.size() ? "" : " (" + a.size() + " against " + b.size() + ")")
                    + ". Fit both to the same records, in one order and with the same weights;"
                    + " a blank covariate drops a record");
        }
        if (!Arrays.equals(a.upper(), b.upper())) {
            return Optional.of(
                    "it and " + other.name() + " do not censor the same sets with the same bounds, and a wider"
                            + " bound always seems better. Compare their indices");
        }
        List<Measure> own = measures(model);
        List<Measure> theirs = measures(other);
        for (int record = 0; record < own.size(); record++) {
            if (own.get(record) != theirs.get(record)) {
                return Optional.of("its family gives " + own.get(record).gives + ", and that of " + other.name()
                        + " gives " + theirs.get(record).gives + ". Judge them by their residuals");
            }
        }
        if (Arrays.stream(a.trials()).anyMatch(sets -> sets > 1)
                && family(model).hasBinomialPart() != family(other).hasBinomialPart()) {
            return Optional.of("the records are pooled, and only one of it and " + other.name()
                    + " also models how many of their sets caught anything. Compare them on single sets");
        }
        if (Arrays.stream(a.weight()).anyMatch(weight -> weight != 1) && weighing(model) != weighing(other)) {
            return Optional.of("the weights do not act on its likelihood as they do on that of " + other.name()
                    + ". Compare them without weights");
        }
        // A density piled on a value that recurs can be made as high as one likes, by shrinking the constant.
        if (own.stream().allMatch(Measure.DENSITY::equals)
                && hasZeros(a)
                && (!model.model()
                                .family()
                                .scale()
                                .equals(other.model().family().scale())
                        || a.per() != b.per())) {
            return Optional.of("it and " + other.name() + " put the zeros on different scales, where a smaller"
                    + " constant always seems better. Use a delta family");
        }
        return Optional.empty();
    }

    /** As {@link #objection}, for AIC and BIC. */
    static Optional<String> objectionAtMaximum(CandidateModel model, CandidateModel other) {
        if (model.model().countsSets() != other.model().countsSets()) {
            return Optional.of("only one of it and " + other.name()
                    + " has a likelihood of where the sets were made. Use WAIC, or the held-out score");
        }
        boolean restricted = model.method() == MethodName.REML;
        return objection(model, other)
                .or(() -> restricted == (other.method() == MethodName.REML)
                                && (!restricted || fixed(model).equals(fixed(other)))
                        ? Optional.empty()
                        : Optional.of("REML likelihoods compare only with each other, and under the same fixed effects,"
                                + " which it and " + other.name() + " do not share. Use method = \"ml\""));
    }

    private static FamilyName family(CandidateModel model) {
        return Families.name(model.study());
    }

    /** A weight divides the dispersion of some responses, and multiplies the log likelihood of the rest. */
    private enum Weighing {
        DIVIDES,
        BOTH,
        MULTIPLIES
    }

    private static Weighing weighing(CandidateModel model) {
        List<LatentModel> models = model.model().models();
        long multiplied = models.stream()
                .filter(own -> Arrays.stream(own.response().power()).anyMatch(power -> power != 1))
                .count();
        return multiplied == 0 ? Weighing.DIVIDES : multiplied < models.size() ? Weighing.BOTH : Weighing.MULTIPLIES;
    }

    private static boolean hasZeros(Catches catches) {
        return Arrays.stream(catches.amount()).anyMatch(amount -> amount == 0);
    }

    /** Returns each record's, which is that of its layer's family. */
    private static List<Measure> measures(CandidateModel model) {
        Study study = model.study();
        RecordLayers layers = study.layers();
        List<Measure> ofLayer = IntStream.range(0, layers.names().size())
                .mapToObj(layer -> measure(
                        LayerFamilies.of(study.analysis(), layers.names().get(layer)),
                        study.records().catches().select(layers.rows(layer))))
                .toList();
        return Arrays.stream(layers.ofRecord()).mapToObj(ofLayer::get).toList();
    }

    private static Measure measure(FamilyName family, Catches catches) {
        return switch (family) {
            case BERNOULLI, BERNOULLI_CLOGLOG -> Measure.PRESENCE;
            case BINOMIAL,
                    BETA_BINOMIAL,
                    POISSON,
                    CENSORED_POISSON,
                    CENSORED_NB2,
                    HURDLE_POISSON,
                    HURDLE_NB1,
                    HURDLE_NB2,
                    HURDLE_NB,
                    NB1,
                    NB2,
                    NB,
                    ZERO_INFLATED_POISSON,
                    ZERO_INFLATED_NB1,
                    ZERO_INFLATED_NB2,
                    ZERO_INFLATED_NB -> Measure.COUNTS;
            case DELTA_LOGNORMAL,
                    DELTA_GAMMA,
                    DELTA_GENGAMMA,
                    POISSON_LINK_GENGAMMA,
                    POISSON_LINK_LOGNORMAL,
                    POISSON_LINK_GAMMA,
                    ZERO_INFLATED_LOGNORMAL,
                    TWEEDIE -> hasZeros(catches) ? Measure.ZEROS : Measure.DENSITY;
            case LOGNORMAL, GAMMA, GENGAMMA, BETA, STUDENT_T, GAUSSIAN -> Measure.DENSITY;
        };
    }

    /** A coefficient, and the sum of squares of its column, which tells apart derived columns that share a name. */
    private record Coefficient(Part part, String name, double squares) {}

    private static Set<Coefficient> fixed(CandidateModel model) {
        return model.model().models().stream()
                .flatMap(each -> each.effects().stream())
                .flatMap(effect -> {
                    List<String> names = effect.term().coefficients();
                    SparseRows design = effect.design();
                    double[] squares = new double[design.columns()];
                    IntStream.range(0, design.start(design.rows()))
                            .forEach(entry ->
                                    squares[design.column(entry)] += design.value(entry) * design.value(entry));
                    return IntStream.range(0, names.size())
                            .mapToObj(j -> new Coefficient(effect.part(), names.get(j), Numbers.round(squares[j], 9)));
                })
                .collect(Collectors.toSet());
    }
}
