package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.Mcmc;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;

/**
 * Fits a model by a method, and tells the user of whatever the method doubts.
 *
 * @param ifUnconverged how much it matters if the fit does not converge
 */
public record Fitter(Method method, Notes notes, Notes.Grade ifUnconverged) {
    /** Pareto k tests all the latent values at once, and beyond this many it fails good fits and bad alike. */
    private static final int MOST_FOR_PARETO_K = 500;

    /** With fewer records than this for each level of a random effect, the approximation is truly poor. */
    private static final int RECORDS_A_LEVEL = 5;

    /** Takes the analysis's own method. */
    public static Fitter of(Arguments analysis, Notes notes) {
        return new Fitter(analysis.get(ModelKeys.METHOD).create(analysis), notes, Notes.Grade.SEVERE);
    }

    /** Returns a fitter for a model whose results only stand beside the index. */
    public Fitter aside() {
        return new Fitter(method, notes, Notes.Grade.MINOR);
    }

    /** Returns a fitter that takes {@code laplace} for {@code mcmc}, which a model with no field hardly needs. */
    public Fitter withoutChains() {
        return method instanceof Mcmc chains ? new Fitter(new Laplace(chains.draws()), notes, ifUnconverged) : this;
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
            fit = model.fitted(model.method(method).fit(job));
        } catch (FitException e) {
            throw model.study().analysis().fault(ModelKeys.FORMULA, context + e.getMessage());
        }
        tell(fit, context);
        return fit;
    }

    /**
     * Fits joined categories, and returns the posterior of each joint model. It tells nothing, since each category's
     * fit will.
     *
     * @throws InputException if the model cannot be fitted
     */
    public List<Posterior> fit(Arguments analysis, Job joint) {
        try {
            return method.fit(joint);
        } catch (FitException e) {
            throw analysis.fault(ModelKeys.FORMULA, "In the joint model: " + e.getMessage());
        }
    }

    /** Passes on whatever the method doubted in a fit, with some words in front of each warning. */
    public void tell(Fit fit, String context) {
        for (int m = 0; m < fit.models().size(); m++) {
            String where = fit.ownModels() == 1 ? "" : "In the " + fit.partOf(m).label() + " part: ";
            Diagnostics diagnostics = fit.posteriors().get(m).diagnostics();
            // What a method doubts in a fit that has converged bears on single parameters, and hardly on the index.
            Notes.Grade grade = diagnostics.converged() ? Notes.Grade.MINOR : ifUnconverged;
            if (onlyParetoOfALargeField(diagnostics, fit.models().get(m))) {
                notes.remark("Pareto k is above 0.7, as it nearly always is for a large field, so it says"
                        + " little of the index. To check the Laplace approximation, fit once with method"
                        + " = \"mcmc\".");
            } else {
                diagnostics.warnings().forEach(warning -> notes.warn(grade, context + where + warning));
            }
        }
    }

    /** That check is the only one that a Laplace fit can fail and still converge. */
    private boolean onlyParetoOfALargeField(Diagnostics diagnostics, LatentModel model) {
        return method instanceof Laplace
                && diagnostics.converged()
                && !diagnostics.warnings().isEmpty()
                && model.size() > MOST_FOR_PARETO_K
                && model.effects().stream()
                        .noneMatch(effect -> effect.term() instanceof Exchangeable
                                && RECORDS_A_LEVEL * effect.term().size()
                                        > model.response().y().length);
    }
}
