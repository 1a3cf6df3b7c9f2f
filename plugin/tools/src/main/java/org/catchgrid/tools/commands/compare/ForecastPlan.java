package org.catchgrid.tools.commands.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Records;

/**
 * Where a model's records are cut off, so that it can be asked to forecast the rest. Only steps with records count.
 *
 * @param observed the model's time steps that have records
 * @param horizon how many of those each forecast reaches ahead
 * @param origins how many forecasts there are. Each has its whole horizon, and the last ends at the last step
 */
record ForecastPlan(int[] observed, int horizon, int origins) {
    /** With fewer steps, nothing shows how far the stock moves in one. */
    private static final int FEWEST_STEPS = 3;

    private static final int USUAL_ORIGINS = 5;

    /**
     * Plans for each model. One that cannot forecast has no plan, and a warning.
     *
     * @throws InputException if a model has too few time steps, or none can forecast
     */
    static List<Optional<ForecastPlan>> of(List<CandidateModel> candidates, Arguments arguments, Notes notes) {
        if (arguments.get(CompareTool.FORECAST) == 0) {
            return Collections.nCopies(candidates.size(), Optional.empty());
        }
        List<UserMessage> objections = new ArrayList<>();
        List<Optional<ForecastPlan>> plans = new ArrayList<>();
        for (CandidateModel candidate : candidates) {
            ForecastPlan plan = of(candidate, arguments);
            Optional<UserMessage> objection = plan.objection(candidate);
            objection.ifPresent(objections::add);
            plans.add(objection.isPresent() ? Optional.empty() : Optional.of(plan));
        }
        if (objections.size() == candidates.size()) {
            throw arguments.fault(CompareTool.FORECAST, objections.get(objections.size() - 1));
        }
        objections.forEach(objection -> notes.warn(Notes.Grade.MINOR, objection));
        return plans;
    }

    private static ForecastPlan of(CandidateModel candidate, Arguments arguments) {
        int[] observed = candidate.study().records().times().observed();
        int horizon = arguments.get(CompareTool.FORECAST);
        int most = observed.length - FEWEST_STEPS - horizon + 1;
        int origins = arguments.find(CompareTool.ORIGINS).orElse(Math.min(USUAL_ORIGINS, most));
        if (most < 1 || origins > most) {
            throw arguments.fault(
                    most < 1 ? CompareTool.FORECAST : CompareTool.ORIGINS,
                    candidate.name() + " has " + observed.length + " time steps with records, and " + FEWEST_STEPS
                            + " must come before the first forecast. Ask for fewer.");
        }
        return new ForecastPlan(observed, horizon, origins);
    }

    /** Returns the time step that is so far ahead of an origin's cut-off. At 0 it is the last that is fitted. */
    int step(int origin, int ahead) {
        return observed[observed.length - horizon - origins + origin + ahead];
    }

    /** Returns the steps that every forecast is fitted to. */
    int[] base() {
        return Arrays.stream(observed).filter(step -> step <= step(0, 0)).toArray();
    }

    /** A fixed coefficient that only later records bear on would be forecast from its vague prior. */
    private Optional<UserMessage> objection(CandidateModel candidate) {
        Records records = candidate.study().records();
        int[] timeOf = records.timeOfRecord();
        return candidate.model().models().stream()
                .flatMap(model -> model.effects().stream()
                        .flatMap(effect -> unseen(
                                effect, Vectors.select(timeOf, model.response().records()))))
                .findFirst()
                .map(coefficient -> UserMessage.of(candidate.name() + " cannot forecast, since " + coefficient
                                + " is a fixed effect that no record up to "
                                + records.times().labels().get(step(0, 0))
                                + " can estimate. Write trend(time = 'rw') in place of a fixed "
                                + records.time()
                                + ", and make any other such factor a random effect."
                                + " The automatic model does the first if ")
                        .key(IndexKeys.TIMES, "[index] times")
                        .text(" runs past the records."));
    }

    /** Names the coefficients of an effect that no record up to the first cut-off bears on, but a later one does. */
    private Stream<String> unseen(Effect effect, int[] timeOfRow) {
        List<String> names = effect.term().coefficients();
        SparseRows design = effect.design();
        BitSet before = new BitSet();
        BitSet after = new BitSet();
        for (int row = 0; row < design.rows() && !names.isEmpty(); row++) {
            for (int entry = design.start(row); entry < design.start(row + 1); entry++) {
                if (design.value(entry) != 0) {
                    (timeOfRow[row] <= step(0, 0) ? before : after).set(design.column(entry));
                }
            }
        }
        after.andNot(before);
        return after.stream().filter(column -> column < names.size()).mapToObj(names::get);
    }
}
