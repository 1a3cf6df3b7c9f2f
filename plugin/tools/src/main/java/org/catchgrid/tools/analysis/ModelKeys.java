package org.catchgrid.tools.analysis;

import java.util.List;
import java.util.Map;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.expression.Expression;
import org.catchgrid.tools.formula.Formula;

/** The keys that say what to fit: {@code [model]}, {@code [priors]} and {@code [index]}. */
public final class ModelKeys {
    /** The families that an analysis can name. */
    public enum FamilyName {
        DELTA_LOGNORMAL,
        LOGNORMAL,
        GAUSSIAN,
        BERNOULLI
    }

    /** The methods that an analysis can name. */
    public enum MethodName {
        LAPLACE
    }

    private static final Kind<Formula> FORMULA_KIND =
            new Kind<>(new Control.Line(), value -> Formula.parse(value.text()));

    public static final Parameter<FamilyName> FAMILY = Parameter.of(
            "model.family",
            "Family",
            Kind.choice(FamilyName.class),
            "The distribution of the catch. Left out, one that suits the catches.");
    public static final Parameter<Formula> FORMULA = Parameter.of(
            "model.formula",
            "Formula",
            FORMULA_KIND,
            "The terms, as in R and lme4. Left out, the time step + poly(depth, 2) if there is a depth + car().");
    public static final Parameter<Formula> PRESENCE = Parameter.of(
            "model.presence",
            "Formula for presence",
            FORMULA_KIND,
            "The terms for the chance of any catch, in a delta family. Left out, the same as the formula.");
    public static final Parameter<AddedConstant> ADD = Parameter.of(
            "model.add",
            "Constant inside the log",
            new Kind<>(new Control.Line(), AddedConstant::read),
            "For the lognormal family: in CPUE units, or a share of overall CPUE such as 10%.");
    public static final Parameter<MethodName> METHOD = Parameter.of(
                    "model.method", "Method", Kind.choice(MethodName.class), "How the model is fitted.")
            .orElse("laplace");
    public static final Parameter<Integer> DRAWS = Parameter.of(
                    "model.draws",
                    "Posterior draws",
                    Kind.whole(100, 100_000),
                    "How many joint draws the results are worked out from.")
            .orElse("1000");

    public static final Parameter<Map<String, Expression>> PRIORS = Parameter.of(
            "priors",
            "Priors",
            Kind.entries(new Control.Entries("\"sd(car)\" = \"pc(1, 0.05)\""), Keys.EXPRESSION.reader()),
            "Priors in place of the defaults, by the names in parameters.csv.");
    public static final Parameter<Map<String, String>> HOLD = Parameter.of(
            "index.hold",
            "Hold in prediction",
            Kind.entries(new Control.Entries("quarter = \"3\""), Value::text),
            "Values for catchability columns."
                    + " Left out, the commonest level or the median, and random effects at zero.");

    static final List<Parameter<?>> ALL = List.of(FAMILY, FORMULA, PRESENCE, ADD, METHOD, DRAWS, PRIORS, HOLD);

    private ModelKeys() {}
}
