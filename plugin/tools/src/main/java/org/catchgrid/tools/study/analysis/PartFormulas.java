package org.catchgrid.tools.study.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/** Which formula each part of a model has. */
public final class PartFormulas {
    private PartFormulas() {}

    /** A formula, and the key that gave it or would replace it. */
    public record Source(Formula formula, Parameter<Formula> key) {}

    /** Returns the key that gives a part its own formula. */
    public static Parameter<Formula> key(Part part) {
        return switch (part) {
            case MAIN -> ModelKeys.FORMULA;
            case PRESENCE -> ModelKeys.PRESENCE;
            case ZERO -> ModelKeys.ZERO;
        };
    }

    /**
     * Returns a part's own formula, or else the main one, or else the default. The exception is the zero part of a
     * count, which is a constant unless asked: a count has zeros of its own, so the same terms in both parts can seldom
     * be told apart.
     */
    public static Source of(Arguments analysis, Part part, String time) {
        if (part == Part.ZERO
                && analysis.find(ModelKeys.ZERO).isEmpty()
                && analysis.find(ModelKeys.FAMILY)
                        .filter(FamilyName::hasBinomialPart)
                        .isEmpty()) {
            return new Source(Formula.parse("1"), ModelKeys.ZERO);
        }
        Parameter<Formula> key = analysis.find(key(part)).isPresent() ? key(part) : ModelKeys.FORMULA;
        return analysis.find(key)
                .map(formula -> new Source(formula, key))
                .orElseGet(() -> new Source(
                        pending(analysis, time), analysis.find(ModelKeys.ALSO).isPresent() ? ModelKeys.ALSO : key));
    }

    /** Lists every formula that the analysis gives or implies. */
    public static List<Source> all(Arguments analysis, String time) {
        return Arrays.stream(Part.values())
                .map(part -> of(analysis, part, time))
                .distinct()
                .toList();
    }

    /**
     * Until the automatic model has been chosen, this stands in for it. It names the columns without which a record
     * cannot be used, and is never fitted.
     */
    private static Formula pending(Arguments analysis, String time) {
        Stream<String> columns =
                AutomaticColumns.named(analysis).stream().map(name -> new Expression.Name(name).text());
        return Formula.parse(Stream.of(
                        Stream.of(new Expression.Name(time).text()),
                        columns,
                        analysis.find(ModelKeys.ALSO).map(Formula::text).stream())
                .flatMap(Function.identity())
                .collect(Collectors.joining(" + ")));
    }
}
