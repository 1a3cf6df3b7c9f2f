package org.catchgrid.tools.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.analysis.ModelKeys;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.model.CatchModel;
import org.catchgrid.tools.model.Families;
import org.catchgrid.tools.output.Version;
import org.catchgrid.tools.records.Dropped;
import org.catchgrid.tools.saved.SavedFit;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code summary.json}. The names of the components, in snake case, are its keys; a null one is left
 * out.
 */
record FitSummary(
        String version,
        long seed,
        boolean converged,
        List<String> warnings,
        List<String> notes,
        int recordsUsed,
        List<Dropped.Count> recordsDropped,
        double domainKm2,
        int cells,
        int predictionPoints,
        String family,
        String method,
        Map<String, String> formulas,
        Map<String, String> held,
        String unit,
        int draws,
        double logLikelihood,
        @Nullable Double effectiveParameters,
        @Nullable Double dic,
        @Nullable Integer parameters,
        @Nullable Double aic,
        @Nullable Double bic,
        Map<String, Map<String, Double>> diagnostics,
        Map<String, Double> seconds) {
    static FitSummary of(SavedFit saved, Dropped dropped, Notes notes, Map<String, Double> seconds) {
        CatchModel model = saved.model();
        Study study = model.study();
        Fit fit = saved.fit();
        Map<String, String> formulas = new LinkedHashMap<>();
        model.formulas().forEach((part, text) -> formulas.put(part.label(), text));
        Map<String, Map<String, Double>> diagnostics = new LinkedHashMap<>();
        for (int m = 0; m < fit.models().size(); m++) {
            Map<String, Double> measures = new LinkedHashMap<>();
            fit.posteriors()
                    .get(m)
                    .diagnostics()
                    .measures()
                    .forEach(measure -> measures.put(measure.name(), measure.value()));
            diagnostics.put(
                    fit.models().get(m).response().predictors().get(0).part().label(), measures);
        }
        boolean bayesian = study.analysis().get(ModelKeys.METHOD).bayesian();
        double logLikelihood = total(fit, Diagnostics::logLikelihood);
        double parameters = total(fit, Diagnostics::parameters);
        return new FitSummary(
                Version.number(),
                saved.seed(),
                fit.converged(),
                notes.warnings(),
                notes.remarks(),
                study.records().size(),
                dropped.counts(),
                study.domain().ground().totalKm2(),
                study.domain().cells().size(),
                study.domain().ground().size(),
                Kind.word(Families.name(study)),
                Kind.word(study.analysis().get(ModelKeys.METHOD)),
                formulas,
                model.held(),
                study.analysis().find(RecordKeys.UNIT).orElse(""),
                fit.draws(),
                logLikelihood,
                bayesian ? parameters : null,
                bayesian ? total(fit, Diagnostics::criterion) : null,
                bayesian ? null : (int) parameters,
                bayesian ? null : total(fit, Diagnostics::criterion),
                bayesian
                        ? null
                        : -2 * logLikelihood
                                + parameters * Math.log(study.records().size()),
                diagnostics,
                seconds);
    }

    private static double total(Fit fit, ToDoubleFunction<Diagnostics> measure) {
        return fit.posteriors().stream()
                .map(Posterior::diagnostics)
                .mapToDouble(measure)
                .sum();
    }
}
