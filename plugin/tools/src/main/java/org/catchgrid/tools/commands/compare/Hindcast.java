package org.catchgrid.tools.commands.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.Holdout;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.WarmStart;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.records.Records;

/**
 * One model's forecasts of time steps whose records were left out. Its mean index is relative to the steps that every
 * forecast was fitted to, so that an error in the level of all years alike does not count.
 *
 * @param full the index of the fit to all the records
 */
record Hindcast(ForecastPlan plan, Index full, List<Hindcast.Trial> trials) {
    /**
     * The forecast of one step from one cut-off.
     *
     * @param origin the last step that was fitted
     * @param unchanged the same fit's index at the origin: the forecast that nothing will change
     * @param logScores the log predictive density of each of the step's catches
     */
    record Trial(int origin, int ahead, int step, Index.Value forecast, double unchanged, double[] logScores) {}

    /** Forecasts by {@code laplace}, as cross-validation does. It is empty, with a warning, if a fit fails. */
    static Optional<Hindcast> of(
            CandidateModel candidate, Fit whole, List<WarmStart> starts, ForecastPlan plan, ModelScorer scorer) {
        CatchModel model = candidate.model();
        Records records = candidate.study().records();
        int[] timeOf = records.timeOfRecord();
        double[] jacobians = model.logJacobians();
        Function<Fit, Index> index = fit -> Index.of(
                candidate.name(),
                scorer.draws(model, fit),
                plan.base(),
                scorer.index().level());
        List<Progress> pieces = scorer.progress().between(0.8, 1).split(plan.origins());
        IntFunction<List<Trial>> from = origin -> {
            int last = plan.step(origin, 0);
            int furthest = plan.step(origin, plan.horizon());
            Holdout held = Holdout.of(
                    model.method(new Laplace(ModelScorer.DRAWS_FOR_SCORES)),
                    new Job(model.models(), scorer.seed().child(4).child(origin), scorer.workers(), pieces.get(origin))
                            .from(starts),
                    timeOf.length,
                    record -> timeOf[record] <= last,
                    record -> timeOf[record] > last && timeOf[record] <= furthest);
            if (!held.converged()) {
                scorer.notes()
                        .warn(candidate.name() + ": the fit up to "
                                + records.times().labels().get(last)
                                + " did not converge, so its forecasts are in doubt."
                                + " Use fewer cut-offs, or simplify the model.");
            }
            List<Index.Value> forecast =
                    index.apply(model.fitted(held.posteriors())).relative();
            return IntStream.rangeClosed(1, plan.horizon())
                    .mapToObj(ahead -> {
                        int step = plan.step(origin, ahead);
                        return new Trial(
                                last,
                                ahead,
                                step,
                                forecast.get(step),
                                forecast.get(last).estimate(),
                                IntStream.range(0, timeOf.length)
                                        .filter(record -> timeOf[record] == step)
                                        .mapToDouble(record -> held.logDensities()[record] + jacobians[record])
                                        .toArray());
                    })
                    .toList();
        };
        try {
            return Optional.of(new Hindcast(
                    plan,
                    index.apply(whole),
                    scorer.workers().map(plan.origins(), from).stream()
                            .flatMap(List::stream)
                            .toList()));
        } catch (FitException e) {
            scorer.notes()
                    .warn(candidate.name() + " has no forecasts, since its earlier records could not be fitted. "
                            + e.getMessage());
            return Optional.empty();
        }
    }

    List<Trial> trials(int ahead) {
        return trials.stream().filter(trial -> trial.ahead() == ahead).toList();
    }

    /** Returns the full fit's index at a trial's step, which stands in for the truth. */
    double outcome(Trial trial) {
        return full.relative().get(trial.step()).estimate();
    }

    /** Returns the mean, over the forecasts so far ahead, of a function of each and its outcome. */
    double mean(int ahead, ToDoubleBiFunction<Trial, Double> value) {
        return trials(ahead).stream()
                .mapToDouble(trial -> value.applyAsDouble(trial, outcome(trial)))
                .average()
                .orElseThrow();
    }

    /** Returns the scores of all the catches that were forecast so far ahead. Those of one step are one unit. */
    ModelScores.HeldOut heldOut(int ahead) {
        List<Trial> own = trials(ahead);
        int[] unit = IntStream.range(0, own.size())
                .flatMap(k -> Arrays.stream(own.get(k).logScores()).mapToInt(score -> k))
                .toArray();
        return new ModelScores.HeldOut(
                new Folds(unit, unit),
                own.stream()
                        .map(Trial::logScores)
                        .flatMapToDouble(Arrays::stream)
                        .toArray());
    }
}
