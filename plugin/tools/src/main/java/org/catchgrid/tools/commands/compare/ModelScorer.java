package org.catchgrid.tools.commands.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.CrossValidation;
import org.catchgrid.engine.diagnose.Residuals;
import org.catchgrid.engine.diagnose.Waic;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.MaximumLikelihood;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.WarmStart;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.diagnose.FitDiagnostics;
import org.catchgrid.tools.results.diagnose.InformationCriteria;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Fitter;
import org.catchgrid.tools.study.analysis.MethodName;

/** Fits one model in every way that the table needs. */
record ModelScorer(Seed seed, Workers workers, Progress progress, ComparedIndex index, Notes notes) {
    /** A fit that only gives a criterion or a score needs few draws. */
    static final int DRAWS_FOR_SCORES = 400;

    private static final int DRAWS_FOR_MAXIMUM = 2;

    ModelScores score(CandidateModel candidate, Optional<Folds> folds, Optional<ForecastPlan> forecasts) {
        CatchModel model = candidate.model();
        MethodName method = candidate.method();
        int records = candidate.study().records().size();
        Fit own = candidate
                .saved()
                .map(CandidateModel.Finished::fit)
                .orElseGet(() -> fit(model, List.of(), candidate.name(), progress.between(0, 0.2)));
        Optional<Fit> maximum = method.bayesian()
                ? other(candidate, new MaximumLikelihood(DRAWS_FOR_MAXIMUM), "AIC and BIC")
                : Optional.of(own);
        Optional<Fit> bayesian = method.bayesian()
                ? Optional.of(own)
                : other(candidate, MethodName.LAPLACE.create(candidate.study().analysis()), "DIC and WAIC");
        // The folds and the forecasts are fitted with priors, so a fit with priors lies nearest to them.
        List<WarmStart> starts = starts(bayesian.orElse(own));
        return new ModelScores(
                candidate,
                starts(own),
                candidate.saved().map(CandidateModel.Finished::converged).orElse(own.converged()),
                Residuals.of(own, seed, workers).get(0).rSquared(),
                FitDiagnostics.cpueRSquared(model, own),
                index.predict(candidate, model, own, this),
                maximum.map(fit -> new ModelScores.AtMaximum(
                        InformationCriteria.of(fit, MethodName.ML, records),
                        measures(fit, "largest_gradient").max().orElseThrow(),
                        measures(fit, "hessian_positive_definite").allMatch(flag -> flag == 1))),
                bayesian.map(fit -> new ModelScores.Bayesian(
                        InformationCriteria.of(fit, MethodName.LAPLACE, records),
                        Waic.of(fit, records, workers, progress))),
                folds.flatMap(dealt -> heldOut(candidate, starts, dealt)),
                forecasts.flatMap(plan -> Hindcast.of(candidate, own, starts, plan, this)));
    }

    private static List<WarmStart> starts(Fit fit) {
        return IntStream.range(0, fit.models().size())
                .mapToObj(
                        m -> WarmStart.of(fit.models().get(m), fit.posteriors().get(m)))
                .toList();
    }

    /** Fits a model by its own method, as the fit tool would with this seed. */
    Fit fit(CatchModel model, List<WarmStart> starts, String name, Progress piece) {
        return Fitter.of(model.study().analysis(), notes)
                .fit(model, new Job(model.models(), seed.child(0), workers, piece).from(starts), name + ": ");
    }

    /** Returns the draws of a fit's mean index. */
    double[][] draws(CatchModel model, Fit fit) {
        return Indices.meanDraws(model, fit, workers, progress.between(0.2, 0.2));
    }

    private Optional<Fit> other(CandidateModel candidate, Method method, String purpose) {
        String context = candidate.name() + ", for " + purpose + " only: ";
        try {
            return Optional.of(new Fitter(method, notes, Notes.Grade.CAUTION)
                    .fit(
                            candidate.model(),
                            new Job(candidate.model().models(), seed.child(1), workers, progress.between(0.2, 0.4)),
                            context));
        } catch (InputException e) {
            notes.warn(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static DoubleStream measures(Fit fit, String name) {
        return fit.posteriors().stream()
                .flatMap(posterior -> posterior.diagnostics().measures().stream())
                .filter(measure -> measure.name().equals(name))
                .mapToDouble(Diagnostics.Measure::value);
    }

    /** Every model is scored by {@code laplace}, whose priors keep a fold finite when it takes a level's last catch. */
    private Optional<ModelScores.HeldOut> heldOut(CandidateModel candidate, List<WarmStart> starts, Folds folds) {
        CatchModel model = candidate.model();
        try {
            return Optional.of(new ModelScores.HeldOut(
                    folds,
                    CrossValidation.logScores(
                            model.logJacobians(),
                            folds.ofRecord(),
                            model.method(new Laplace(DRAWS_FOR_SCORES)),
                            new Job(model.models(), seed.child(2), workers, progress.between(0.4, 0.8)).from(starts),
                            () -> notes.warn(
                                    candidate.name() + ": a fold's fit did not converge, so its held-out score is"
                                            + " in doubt. Use more folds, or simplify the model."))));
        } catch (FitException e) {
            notes.warn(candidate.name() + " has no held-out score, since a fold could not be" + " fitted. "
                    + e.getMessage());
            return Optional.empty();
        }
    }
}
