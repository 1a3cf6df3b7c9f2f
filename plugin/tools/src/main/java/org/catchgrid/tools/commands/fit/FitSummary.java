package org.catchgrid.tools.commands.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.present.report.FitResults;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.diagnose.InformationCriteria;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.jspecify.annotations.Nullable;

/**
 * The contents of {@code summary.json}. The names of the components, in snake case, are its keys; a null one is left
 * out.
 */
record FitSummary(
        String version,
        long seed,
        boolean converged,
        String verdict,
        List<String> warnings,
        List<String> warningGrades,
        List<String> notes,
        int recordsUsed,
        List<DroppedRecords.Count> recordsDropped,
        double domainKm2,
        int cells,
        int predictionPoints,
        String family,
        String method,
        Map<String, String> formulas,
        Map<String, String> held,
        String unit,
        int draws,
        double occupiedAbove,
        double logLikelihood,
        double deviance,
        double rSquared,
        @Nullable Double rSquaredCpue,
        @Nullable Double effectiveParameters,
        @Nullable Double dic,
        @Nullable Double waic,
        @Nullable Integer parameters,
        @Nullable Double aic,
        @Nullable Double bic,
        Map<String, Map<String, Double>> diagnostics,
        Map<String, Double> seconds,
        double interval) {

    static FitSummary of(
            FitResults findings,
            InformationCriteria criteria,
            long seed,
            DroppedRecords dropped,
            Notes notes,
            Map<String, Double> seconds) {
        CatchModel model = findings.model();
        Study study = model.study();
        Fit fit = findings.fit();
        Map<String, String> formulas = new LinkedHashMap<>();
        model.formulas().forEach((part, text) -> formulas.put(part.label(), text));
        boolean bayesian = criteria.bayesian();
        return new FitSummary(
                Version.number(),
                seed,
                findings.converged(),
                Verdict.of(findings.converged(), notes).words(),
                notes.warnings(),
                notes.gradedWarnings().stream()
                        .map(warning -> Kind.word(warning.grade()))
                        .toList(),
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
                findings.plan().occupiedAbove(),
                criteria.logLikelihood(),
                criteria.deviance(),
                findings.checks().parts().get(0).residuals().rSquared(),
                Double.isFinite(findings.checks().cpueRSquared())
                        ? findings.checks().cpueRSquared()
                        : null,
                bayesian ? criteria.parameters() : null,
                bayesian ? criteria.criterion() : null,
                bayesian ? findings.checks().waic() : null,
                bayesian ? null : (int) criteria.parameters(),
                bayesian ? null : criteria.criterion(),
                bayesian ? null : criteria.bic(),
                diagnostics(findings),
                seconds,
                findings.plan().level().share());
    }

    /** Returns the checks of each part of the family, and of each further layer that has its own. */
    private static Map<String, Map<String, Double>> diagnostics(FitResults findings) {
        Study study = findings.study();
        Fit fit = findings.fit();
        Map<String, Map<String, Double>> diagnostics = new LinkedHashMap<>();
        for (int m = 0; m < fit.models().size(); m++) {
            Map<String, Double> measures = new LinkedHashMap<>();
            fit.posteriors()
                    .get(m)
                    .diagnostics()
                    .measures()
                    .forEach(measure -> measures.put(measure.name(), measure.value()));
            FitDiagnostics.OfPart checked = findings.checks().parts().get(m);
            measures.put("r_squared", checked.residuals().rSquared());
            measures.put("residual_ks_distance", checked.uniformity().distance());
            measures.put("residual_ks_p", checked.uniformity().p());
            measures.put("residual_outliers", (double) checked.uniformity().outliers());
            measures.put("morans_i", checked.moran().value());
            measures.put("morans_z", checked.moran().z());
            diagnostics.put(
                    m < fit.ownModels()
                            ? fit.partOf(m).label()
                            : "source "
                                    + FitDiagnostics.layerOf(study, checked.residuals())
                                            .orElseThrow(),
                    measures);
        }
        return diagnostics;
    }
}
