package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.model.ColumnChecks;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.Study;

/**
 * The defaults under which saved fits of format 1 were made. Those files hold only what the user wrote, so their models
 * can be built again only by these rules, which must never change.
 */
public final class FormatOneDefaults {
    private FormatOneDefaults() {}

    /** Returns the model that a study of format 1 was fitted with. */
    public static CatchModel model(Study stored) {
        CatchModel model = CatchModel.of(allHeld(stated(stored)), new Notes());
        if (!model.family().parts().contains(Part.ZERO)
                || Families.name(model.study()).hasBinomialPart()) {
            return model;
        }
        // The logit of a structural zero had the same wide priors as any other.
        Effect fixed = model.models().get(0).effects().stream()
                .filter(effect -> effect.part() == Part.ZERO)
                .findFirst()
                .orElseThrow();
        List<Normal> wide = ColumnChecks.weakPriors(
                fixed.design(), model.formula(Part.ZERO).intercept(), new Predictor(Part.ZERO, 0, 1));
        Value priors = model.defaultPriors().recordOf(Part.ZERO, fixed.term().coefficients(), wide);
        return CatchModel.of(model.study().with(ModelKeys.DEFAULT_PRIORS, priors), new Notes());
    }

    /**
     * A column with one value in each time step was held like any other. Recording a column as held keeps it so, and
     * with no value its commonest level or median is worked out as it was then.
     */
    private static Study allHeld(Study study) {
        Map<String, Value> held = new LinkedHashMap<>();
        study.records().covariates().names().forEach(name -> held.put(name, new Value.Text("")));
        return study.with(IndexKeys.DEFAULT_HOLD, new Value.Group(held));
    }

    /** Returns a study with the family and the formula of format 1, where it has none of its own. */
    static Study stated(Study study) {
        Arguments analysis = study.analysis();
        return study.with(
                        ModelKeys.FAMILY,
                        analysis.given(ModelKeys.FAMILY).orElseGet(() -> new Value.Text(Kind.word(family(study)))))
                .with(
                        ModelKeys.FORMULA,
                        analysis.given(ModelKeys.FORMULA).orElseGet(() -> new Value.Text(formula(study))));
    }

    private static String formula(Study study) {
        Arguments analysis = study.analysis();
        boolean depth = analysis.find(RecordKeys.HABITAT).orElse(Map.of()).keySet().stream()
                .map(Names::fold)
                .anyMatch(HabitatSource.DEPTH::equals);
        boolean sources = !analysis.find(RecordKeys.SOURCES).orElse(Map.of()).isEmpty();
        return new Expression.Name(study.records().time()).text() + (sources ? " + " + FurtherSource.COLUMN : "")
                + (depth ? " + poly(depth, 2)" : "") + " + car()";
    }

    private static FamilyName family(Study study) {
        Predicate<Parameter<?>> given = key -> study.analysis().given(key).isPresent();
        double[] amount = study.records().catches().amount();
        boolean counts = Arrays.stream(amount).allMatch(value -> value == Math.rint(value));
        if (given.test(ModelKeys.ADD)) {
            return FamilyName.LOGNORMAL;
        }
        if (given.test(RecordKeys.TRIALS) && !given.test(RecordKeys.SUCCESSES)) {
            return FamilyName.BINOMIAL;
        }
        if (given.test(ModelKeys.ZERO)) {
            return counts && !given.test(RecordKeys.SUCCESSES)
                    ? FamilyName.ZERO_INFLATED_NB2
                    : FamilyName.ZERO_INFLATED_LOGNORMAL;
        }
        if (given.test(ModelKeys.PRESENCE) || given.test(RecordKeys.SUCCESSES)) {
            return FamilyName.DELTA_LOGNORMAL;
        }
        if (counts) {
            return FamilyName.NB2;
        }
        return Arrays.stream(amount).anyMatch(value -> value == 0) ? FamilyName.DELTA_LOGNORMAL : FamilyName.LOGNORMAL;
    }
}
