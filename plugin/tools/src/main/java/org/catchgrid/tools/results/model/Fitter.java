package org.catchgrid.tools.results.model;

import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Fits a model by a method, and tells the user of whatever the method doubts. */
public record Fitter(Method method, Notes notes) {
    /** Takes the analysis's own method. */
    public static Fitter of(Arguments analysis, Notes notes) {
        return new Fitter(analysis.get(ModelKeys.METHOD).create(analysis), notes);
    }

    /**
     * Fits.
     *
     * @param job of the model's own {@link CatchModel#models}
     * @param context what to put in front of each warning
     * @throws InputException if the model cannot be fitted
     */
    public Fit fit(CatchModel model, Job job, String context) {
        Fit fit;
        try {
            fit = model.fitted(method.fit(job));
        } catch (FitException e) {
            throw model.study().analysis().fault(ModelKeys.FORMULA, context + e.getMessage());
        }
        for (int m = 0; m < fit.models().size(); m++) {
            String where =
                    fit.models().size() == 1 ? "" : "In the " + fit.partOf(m).label() + " part: ";
            fit.posteriors().get(m).diagnostics().warnings().forEach(warning -> notes.warn(context + where + warning));
        }
        return fit;
    }
}
