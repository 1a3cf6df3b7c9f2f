package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The keys that say what to fit: {@code [model]}, {@code [priors]} and {@code [field_priors]}. */
public final class ModelKeys {
    private static final Kind<Formula> FORMULA_KIND =
            new Kind<>(new Control.Line(), value -> Formula.parse(value.text()));

    public static final Parameter<FamilyName> FAMILY = Parameter.of(
            "model.family",
            "Family",
            Kind.choice(FamilyName.class),
            "The distribution of the catch. Left out, a few are tried, and the one that predicts best is taken.");
    public static final Parameter<Formula> FORMULA = Parameter.of(
            "model.formula",
            "Formula",
            FORMULA_KIND,
            "The terms, as in R and lme4. Left out, CatchGrid builds the model from your layers.");
    public static final Parameter<Formula> ALSO = Parameter.of(
            "model.also",
            "Add to the automatic model",
            FORMULA_KIND,
            "With no formula: terms to add, such as gear + s(soak). A column that they name gets no automatic term.");
    public static final Parameter<List<String>> WITHOUT = Parameter.of(
            "model.without",
            "Leave out of the automatic model",
            Kind.WORDS,
            "With no formula: columns, such as the vessel's or month, that are to have no term.");
    public static final Parameter<Formula> PRESENCE = Parameter.of(
            "model.presence",
            "Formula for presence",
            FORMULA_KIND,
            "The terms for the chance of any catch, in a delta family. Left out, the same as the formula.");
    public static final Parameter<Formula> ZERO = Parameter.of(
            "model.zero",
            "Formula for zeros",
            FORMULA_KIND,
            "The terms for the chance of a structural zero."
                    + " Left out, a constant for counts, and otherwise the formula.");
    public static final Parameter<Boolean> SHARE_ANISOTROPY = Parameter.of(
            "model.share_anisotropy",
            "Both parts share the anisotropy",
            Kind.FLAG,
            "Whether the Matérn fields of a delta model's two parts are stretched alike."
                    + " Left out, each part has its own.");
    public static final Parameter<String> DISPERSION = Parameter.of(
            "model.dispersion",
            "Variance for each level of",
            new Kind<>(new Control.Field(RecordKeys.SOURCE), Value::text),
            "A factor, such as source, whose levels each have their own residual variance or dispersion.");
    public static final Parameter<Boolean> VARIANCE_BY_EFFORT = Parameter.of(
            "model.variance_by_effort",
            "Variance is a power of effort",
            Kind.FLAG,
            "Whether the residual variance is in proportion to a power of effort, which is estimated."
                    + " For records that differ widely in effort, and not for counts.");
    public static final Parameter<AddedConstant> ADD = Parameter.of(
            "model.add",
            "Constant inside the log",
            new Kind<>(new Control.Line(), AddedConstant::read),
            "For the lognormal family: in CPUE units, or a share of overall CPUE such as 10%.");
    public static final Parameter<MethodName> METHOD = Parameter.of(
                    "model.method",
                    "Method",
                    Kind.choice(MethodName.class),
                    "laplace is fast, and mcmc exact; ml and reml use no priors, and give AIC and BIC.")
            .orElse("laplace");
    public static final Parameter<Integer> DRAWS = Parameter.of(
            "model.draws",
            "Posterior draws",
            Kind.whole(100, 100_000),
            "How many joint draws the results are worked out from. Left out, 1000; mcmc keeps at least 1500.");
    static final Parameter<Integer> CHAINS = Parameter.of(
                    "model.chains", "Chains", Kind.whole(2, 32), "For mcmc: how many chains to run.")
            .orElse("3");
    static final Parameter<Integer> ITERATIONS = Parameter.of(
                    "model.iterations",
                    "Most iterations a chain",
                    Kind.whole(20, 100_000_000),
                    "For mcmc: the run is doubled until it has converged, but not past this.")
            .orElse("32000");

    public static final Parameter<Map<String, Expression>> PRIORS = Parameter.of(
            "priors",
            "Priors",
            Kind.entries(new Control.Entries("\"sd(car)\" = \"pc(1, 0.05)\""), SharedKinds.EXPRESSION.reader()),
            "Priors in place of the defaults, by the names in parameters.csv.");
    public static final Parameter<Map<String, FieldPrior>> FIELD_PRIORS = Parameter.of(
            "field_priors",
            "Priors on the field",
            Kind.entries(FieldPrior.CONTROL, FieldPrior::read),
            "What is known of the spatial effect inside some polygons, such as that the ground is vacant.");

    public static final Parameter<Map<String, String>> DEFAULT_PRIORS = Parameter.of(
            "default_priors",
            "Recorded default priors",
            Kind.entries(new Control.Entries(""), Value::text),
            "A fit records here the priors that it chose. They apply only to the same model of the same records.");

    static final List<Parameter<?>> MODEL = List.of(
            FAMILY,
            FORMULA,
            ALSO,
            WITHOUT,
            PRESENCE,
            ZERO,
            SHARE_ANISOTROPY,
            ADD,
            DISPERSION,
            VARIANCE_BY_EFFORT,
            METHOD,
            DRAWS,
            CHAINS,
            ITERATIONS);
    static final List<Parameter<?>> PRIOR_KEYS = List.of(PRIORS, FIELD_PRIORS, DEFAULT_PRIORS);

    private ModelKeys() {}
}
