package org.catchgrid.tools.commands.fit;

import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.present.report.CategoryResults;
import org.catchgrid.tools.results.diagnose.InformationCriteria;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.jspecify.annotations.Nullable;

/**
 * The contents of the top {@code summary.json} of a fit of several categories. Its keys mean what those of
 * {@link FitSummary} do.
 *
 * @param recordsUsed counts a set once for each category
 */
record CategorySummary(
        String version,
        long seed,
        boolean converged,
        String verdict,
        List<String> warnings,
        List<String> warningGrades,
        List<String> notes,
        List<String> categories,
        @Nullable String categoryColumn,
        boolean joint,
        int recordsUsed,
        double domainKm2,
        String method,
        String unit,
        int draws,
        double interval,
        double logLikelihood,
        @Nullable Double effectiveParameters,
        @Nullable Double dic,
        @Nullable Integer parameters,
        @Nullable Double aic,
        @Nullable Double bic,
        Map<String, Double> seconds) {
    static CategorySummary of(CategoryResults findings, long seed, Notes notes, Map<String, Double> seconds) {
        Arguments analysis = findings.study().analysis();
        InformationCriteria criteria = findings.criteria();
        boolean bayesian = criteria.bayesian();
        return new CategorySummary(
                Version.number(),
                seed,
                findings.converged(),
                Verdict.of(findings.converged(), notes).words(),
                notes.warnings(),
                notes.gradedWarnings().stream()
                        .map(warning -> Kind.word(warning.grade()))
                        .toList(),
                notes.remarks(),
                findings.names(),
                analysis.find(CategoryKeys.CATEGORY).orElse(null),
                findings.joint().isPresent(),
                criteria.records(),
                findings.study().domain().ground().totalKm2(),
                Kind.word(analysis.get(ModelKeys.METHOD)),
                analysis.find(RecordKeys.UNIT).orElse(""),
                findings.each().get(0).fit().draws(),
                findings.each().get(0).plan().level().share(),
                criteria.logLikelihood(),
                bayesian ? criteria.parameters() : null,
                bayesian ? criteria.criterion() : null,
                bayesian ? null : (int) criteria.parameters(),
                bayesian ? null : criteria.criterion(),
                bayesian ? null : criteria.bic(),
                seconds);
    }
}
