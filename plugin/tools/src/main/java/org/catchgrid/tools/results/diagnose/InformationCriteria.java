package org.catchgrid.tools.results.diagnose;

import java.util.List;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.study.analysis.MethodName;

/**
 * A fit's likelihood, on the scale of the catch, and the criteria that follow from it.
 *
 * @param parameters the effective number for a Bayesian method, and otherwise the count
 */
public record InformationCriteria(boolean bayesian, double logLikelihood, double parameters, int records) {
    /** Adds up those of a fit's models. */
    public static InformationCriteria of(Fit fit, MethodName method, int records) {
        List<Diagnostics> each =
                fit.posteriors().stream().map(Posterior::diagnostics).toList();
        return new InformationCriteria(
                method.bayesian(),
                each.stream().mapToDouble(Diagnostics::logLikelihood).sum(),
                each.stream().mapToDouble(Diagnostics::parameters).sum(),
                records);
    }

    public double deviance() {
        return -2 * logLikelihood;
    }

    /** Returns DIC for a Bayesian method, and AIC otherwise. */
    public double criterion() {
        return deviance() + 2 * parameters;
    }

    /** Returns BIC; NaN for a Bayesian method. */
    public double bic() {
        return bayesian ? Double.NaN : deviance() + parameters * Math.log(records);
    }
}
