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
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.tools.base.expression.Expression;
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

    private final DefaultPriors defaults;

    UserPriors(Arguments analysis, DefaultPriors defaults) {
        this.defaults = defaults;
        this.analysis = analysis;
        given = analysis.find(ModelKeys.PRIORS).orElse(Map.of());
    }

    DefaultPriors defaults() {
        return defaults;
    }

    Optional<Normal> forAllCoefficients(Part part) {
        return forCoefficient(part, ALL_COEFFICIENTS);
    }

    Optional<Normal> forCoefficient(Part part, String name) {
        return find(part, List.of(name), (key, call) -> PriorSyntax.ofCoefficient(call));
    }

    Prior forHyperparameter(LatentModel.Parameter parameter) {
        Hyperparameter own = parameter.hyperparameter();
        List<String> names = Stream.of(own.name(), own.name().replaceFirst("\\[.*]", ""))
                .flatMap(name -> Stream.of(name, name.replaceFirst("^sd\\(", "var(")))
                .distinct()
                .toList();
        return find(
                        parameter.part(),
                        names,
                        (key, call) -> PriorSyntax.ofHyperparameter(call, own, key.startsWith("var(")))
                .orElseGet(() -> defaults.ofHyperparameter(parameter));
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
                () -> InputException.within(key, () -> PriorSyntax.read(prior, call -> reader.apply(name, call))));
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
