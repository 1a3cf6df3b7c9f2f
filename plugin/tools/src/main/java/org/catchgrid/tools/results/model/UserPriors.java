package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.InverseGammaVariance;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.PenalisedComplexity;
import org.catchgrid.engine.prior.PenalisedRange;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Truncated;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * The {@code [priors]} of an analysis. A key is a parameter's name, with or without its part in front. {@code sd(car)}
 * also covers {@code sd(car[2])}, and the most particular key wins.
 */
final class UserPriors {
    private static final String ALL_COEFFICIENTS = "coefficients";

    private final Arguments analysis;
    private final Map<String, Expression> given;
    private final Set<String> offered = new LinkedHashSet<>();
    private final Set<String> matched = new HashSet<>();

    UserPriors(Arguments analysis) {
        this.analysis = analysis;
        given = analysis.find(ModelKeys.PRIORS).orElse(Map.of());
    }

    Optional<Normal> forAllCoefficients(Part part) {
        return forCoefficient(part, ALL_COEFFICIENTS);
    }

    Optional<Normal> forCoefficient(Part part, String name) {
        return find(part, List.of(name), (key, call) -> {
            if (!call.function().equals("normal")) {
                throw new InputException("A coefficient's prior is normal(mean, sd).");
            }
            return new Normal(argument(call, 0), argument(call, 1));
        });
    }

    Prior forHyperparameter(LatentModel.Parameter parameter) {
        Hyperparameter own = parameter.hyperparameter();
        List<String> names = Stream.of(own.name(), own.name().replaceFirst("\\[[^\\]]*]", ""))
                .flatMap(name -> Stream.of(name, name.replaceFirst("^sd\\(", "var(")))
                .distinct()
                .toList();
        return find(parameter.part(), names, (key, call) -> hyperprior(key, call, own))
                .orElse(own.prior());
    }

    private static Prior hyperprior(String key, Expression.Call call, Hyperparameter own) {
        boolean variance = key.startsWith("var(");
        if (variance && call.function().equals("inverse_gamma")) {
            return new InverseGammaVariance(argument(call, 0), argument(call, 1));
        }
        if (call.function().equals("pc") && own.prior() instanceof PenalisedRange) {
            return new PenalisedRange(argument(call, 0), argument(call, 1));
        }
        if (!variance && call.function().equals("pc") && own.range().equals(Range.POSITIVE)) {
            return new PenalisedComplexity(argument(call, 0), argument(call, 1));
        }
        if (!variance && call.function().equals("normal")) {
            return new Truncated(new Normal(argument(call, 0), argument(call, 1)), own.range());
        }
        throw new InputException(
                call.text() + " does not apply here. Use pc(limit, probability) or normal(mean, sd) on an"
                        + " \"sd(...)\", and inverse_gamma(shape, scale) on a \"var(...)\".");
    }

    private static double argument(Expression.Call call, int position) {
        call.expect(2, 2, call.function() + "(1, 0.05)");
        return Scope.constant(call.arguments().get(position));
    }

    private <P> Optional<P> find(Part part, List<String> names, BiFunction<String, Expression.Call, P> reader) {
        offered.addAll(names);
        List<P> found = new ArrayList<>();
        for (String prefix : List.of(part.label(), "")) {
            for (String name : names) {
                given.forEach((key, prior) -> {
                    if (Names.fold(key).equals(Names.fold(prefix + name))) {
                        matched.add(key);
                        found.add(read(key, name, prior, reader));
                    }
                });
            }
        }
        return found.stream().findFirst();
    }

    private <P> P read(String key, String name, Expression prior, BiFunction<String, Expression.Call, P> reader) {
        return analysis.using(
                ModelKeys.PRIORS,
                () -> InputException.within(key, () -> {
                    if (!(prior instanceof Expression.Call call)) {
                        throw new InputException(
                                prior.text() + " is not a prior. Write, for example, pc(1, 0.05) or normal(0, 10).");
                    }
                    try {
                        return reader.apply(name, call);
                    } catch (IllegalArgumentException e) {
                        throw new InputException(call.text() + " is not possible. " + e.getMessage(), e);
                    }
                }));
    }

    /** Refuses any key that named no parameter, since the user believes that it is in force. */
    void refuseUnused() {
        for (String key : given.keySet()) {
            if (!matched.contains(key)) {
                throw analysis.fault(
                        ModelKeys.PRIORS, "The model has no parameter '" + key + "'. " + Names.suggest(key, offered));
            }
        }
    }
}
