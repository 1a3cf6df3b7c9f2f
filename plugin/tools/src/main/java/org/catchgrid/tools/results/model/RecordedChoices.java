package org.catchgrid.tools.results.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.catchgrid.engine.family.Part;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Writes into an analysis every choice that was made for the user, so that it no longer depends on any default. */
public final class RecordedChoices {
    private RecordedChoices() {}

    /** Returns a model's analysis with its family, formulas, draws, priors, held values and thresholds stated. */
    public static Arguments of(CatchModel model) {
        Arguments analysis = model.study().analysis();
        MethodName method = analysis.get(ModelKeys.METHOD);
        analysis = unlessGiven(analysis, ModelKeys.FAMILY, new Value.Text(Kind.word(Families.name(model.study()))));
        analysis = unlessGiven(analysis, ModelKeys.METHOD, new Value.Text(Kind.word(method)));
        analysis = unlessGiven(analysis, ModelKeys.DRAWS, new Value.Numeric(method.draws(analysis)));
        double occupied = OccupiedThreshold.of(model);
        // The key takes only a number above zero, which a family that allows negative catches may not give.
        if (occupied > 0) {
            analysis = unlessGiven(analysis, IndexKeys.OCCUPIED_ABOVE, new Value.Numeric(occupied));
        }
        Formula main = model.formula(Part.MAIN);
        for (Part part : model.family().parts()) {
            // A part that shares the main formula goes on doing so when the user edits that.
            if (part == Part.MAIN || !model.formula(part).equals(main)) {
                analysis = unlessGiven(
                        analysis,
                        PartFormulas.key(part),
                        new Value.Text(model.formula(part).text()));
            }
        }
        Set<String> stated = analysis.find(IndexKeys.HOLD).orElse(Map.of()).keySet().stream()
                .map(Names::fold)
                .collect(Collectors.toSet());
        Map<String, Value> held = new LinkedHashMap<>();
        model.held().forEach((name, value) -> {
            if (!stated.contains(Names.fold(name))) {
                held.put(name, new Value.Text(value));
            }
        });
        analysis = held.isEmpty()
                ? analysis.without(IndexKeys.DEFAULT_HOLD)
                : analysis.with(IndexKeys.DEFAULT_HOLD, new Value.Group(held));
        return method.bayesian()
                ? analysis.with(ModelKeys.DEFAULT_PRIORS, model.defaultPriors().record())
                : analysis.without(ModelKeys.DEFAULT_PRIORS);
    }

    private static Arguments unlessGiven(Arguments analysis, Parameter<?> key, Value value) {
        return analysis.given(key).isPresent() ? analysis : analysis.with(key, value);
    }
}
