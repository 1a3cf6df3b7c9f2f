package org.catchgrid.tools.commands.compare;

import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.method.WarmStart;
import org.catchgrid.tools.results.diagnose.InformationCriteria;

/**
 * How one model has done. What could not be fitted is empty.
 *
 * @param starts where the fit by its own method ended, for its peels to start from
 * @param converged whether that fit did
 * @param rSquared of that fit's main part, on the scale on which it is fitted
 * @param cpueRSquared of that fit, on the scale of CPUE and with all its parts
 * @param index by its own method
 * @param forecasts empty if none was asked for, or it cannot forecast
 */
record ModelScores(
        CandidateModel candidate,
        List<WarmStart> starts,
        boolean converged,
        double rSquared,
        double cpueRSquared,
        ComparedIndex.Scalable index,
        Optional<ModelScores.AtMaximum> maximum,
        Optional<ModelScores.Bayesian> bayesian,
        Optional<ModelScores.HeldOut> heldOut,
        Optional<Hindcast> forecasts) {
    /** The fit by likelihood: {@code reml} if that is the model's method, and otherwise {@code ml}. */
    record AtMaximum(InformationCriteria criteria, double gradient, boolean definite) {}

    /** The fit with priors: {@code mcmc} if that is the model's method, and otherwise {@code laplace}. */
    record Bayesian(InformationCriteria criteria, double waic) {}

    /** The log density of each catch, by a fit that did not see it. */
    record HeldOut(Folds folds, double[] logScores) {}
}
