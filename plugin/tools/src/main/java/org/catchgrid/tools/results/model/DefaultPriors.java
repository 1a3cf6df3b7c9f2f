package org.catchgrid.tools.results.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Prior;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.Study;

/**
 * The priors that the user did not give. A fit records them in {@code [default_priors]}, so that it keeps them when a
 * later version has other defaults. They are scaled to the catches, so the record says which model and records it is
 * for, and any other model works its own out afresh.
 */
final class DefaultPriors {
    private static final String MODEL = "for";

    /** Stands for every coefficient of a part that has no entry of its own. */
    private static final String OTHER_COEFFICIENTS = "coefficients";

    private final Arguments analysis;
    private final String model;
    private final Map<String, String> recorded;
    private final Map<Part, Map<String, Normal>> coefficients = new EnumMap<>(Part.class);
    private final Map<String, Prior> hyperparameters = new LinkedHashMap<>();

    DefaultPriors(Study study, List<Formula> formulas) {
        analysis = study.analysis();
        Catches catches = study.records().catches();
        double mean = IntStream.range(0, catches.size())
                .mapToDouble(catches::cpue)
                .average()
                .orElse(0);
        model = Kind.word(Families.name(study)) + " of " + catches.size() + " records with mean CPUE "
                + Numbers.format(mean, 6)
                + ", " + study.domain().cells().size() + " cells: "
                + formulas.stream().map(Formula::text).distinct().collect(Collectors.joining("; "));
        recorded = analysis.find(ModelKeys.DEFAULT_PRIORS)
                .filter(table -> model.equals(table.get(MODEL)))
                .orElse(Map.of());
    }

    /** Returns a coefficient's recorded prior, or else the one that was worked out now. */
    synchronized Normal ofCoefficient(Part part, String name, Normal fresh) {
        Normal prior = read(key(part, name), PriorSyntax::ofCoefficient)
                .or(() -> read(key(part, OTHER_COEFFICIENTS), PriorSyntax::ofCoefficient))
                .orElse(fresh);
        coefficients.computeIfAbsent(part, any -> new LinkedHashMap<>()).put(name, prior);
        return prior;
    }

    synchronized Prior ofHyperparameter(LatentModel.Parameter parameter) {
        Hyperparameter own = parameter.hyperparameter();
        String key = key(parameter.part(), own.name());
        Prior prior = read(key, call -> PriorSyntax.ofHyperparameter(call, own, false))
                .orElse(own.prior());
        hyperparameters.put(key, prior);
        return prior;
    }

    private static String key(Part part, String name) {
        return part.label() + " " + name;
    }

    private <P> Optional<P> read(String key, Function<Expression.Call, P> reader) {
        return Optional.ofNullable(recorded.get(key))
                .map(text -> analysis.using(
                        ModelKeys.DEFAULT_PRIORS,
                        () -> InputException.within(key, () -> PriorSyntax.read(Expression.parse(text), reader))));
    }

    /** Returns the section that records every prior that has been asked for. */
    synchronized Value record() {
        Map<String, Value> entries = new LinkedHashMap<>(Map.of(MODEL, new Value.Text(model)));
        BiConsumer<String, Prior> put = (key, prior) -> entries.put(key, new Value.Text(PriorSyntax.text(prior)));
        coefficients.forEach((part, priors) -> {
            List<Normal> all = List.copyOf(priors.values());
            Normal commonest =
                    Collections.max(all, Comparator.comparingInt(prior -> Collections.frequency(all, prior)));
            put.accept(key(part, OTHER_COEFFICIENTS), commonest);
            priors.forEach((name, prior) -> {
                if (!prior.equals(commonest)) {
                    put.accept(key(part, name), prior);
                }
            });
        });
        hyperparameters.forEach(put);
        return new Value.Group(entries);
    }

    /**
     * Returns the section that gives some coefficients of one part these priors, and leaves the rest to be worked out.
     */
    Value recordOf(Part part, List<String> names, List<Normal> priors) {
        Map<String, Value> entries = new LinkedHashMap<>(Map.of(MODEL, new Value.Text(model)));
        IntStream.range(0, names.size())
                .forEach(j -> entries.put(key(part, names.get(j)), new Value.Text(PriorSyntax.text(priors.get(j)))));
        return new Value.Group(entries);
    }
}
