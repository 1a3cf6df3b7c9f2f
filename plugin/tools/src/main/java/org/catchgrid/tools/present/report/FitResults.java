package org.catchgrid.tools.present.report;

import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.index.IndexLevel;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.index.IndexWarnings;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.search.ModelChoice;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * Everything that a fit has shown.
 *
 * @param byLevel the indices for each level of {@code by}
 * @param decline each point's chance of a decline; empty if there is only one time step
 * @param converged false if the method did not converge, or the index cannot be estimated from its draws
 */
public record FitResults(
        CatchModel model,
        Fit fit,
        IndexPlan plan,
        Indices.Forecast forecast,
        List<IndexLevel> byLevel,
        Optional<double[]> decline,
        FitDiagnostics checks,
        ModelChoice choice,
        boolean converged) {

    public Study study() {
        return model.study();
    }

    public TimeSteps steps() {
        return study().records().times();
    }

    public List<String> times() {
        return steps().labels();
    }

    /** Returns the share of the mean index at each time that comes from ground which the records do not support. */
    public double[] extrapolatedShares() {
        return IndexWarnings.extrapolatedShares(model, plan, forecast);
    }
}
