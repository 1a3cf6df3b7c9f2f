package org.catchgrid.tools.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.domain.Domain;
import org.catchgrid.tools.domain.Ground;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.input.Names;
import org.catchgrid.tools.input.Notes;
import org.catchgrid.tools.model.CatchModel;

/** Predicts from a fit at every time step. */
final class Predictions {
    /** An index is fragile if this share of it comes from a hundredth of the draws, or of the ground. */
    private static final double MOST_FROM_FEW_DRAWS = 0.1;

    private static final double MOST_FROM_LITTLE_GROUND = 0.5;

    private Predictions() {}

    /** Predicts over the ground. Each surface's subset is the cells that were fished at its time. */
    static List<Surface> overGround(CatchModel model, Fit fit, Workers workers, Progress progress) {
        Domain domain = model.study().domain();
        Ground ground = domain.ground();
        List<String> times = model.study().records().times().labels();
        int[] timeOf = model.study().records().timeOfRecord();
        AtomicInteger done = new AtomicInteger();
        return workers.map(times.size(), time -> {
            progress.report("Predicting " + times.get(time), done.getAndIncrement() / (double) times.size());
            BitSet cells = new BitSet();
            IntStream.range(0, timeOf.length)
                    .filter(record -> timeOf[record] == time)
                    .forEach(record -> cells.set(domain.cellOfRecord()[record]));
            BitSet fished = new BitSet();
            IntStream.range(0, ground.size())
                    .filter(point -> cells.get(ground.cell()[point]))
                    .forEach(fished::set);
            return Surface.predict(fit, model.overGround(time), ground.km2(), fished, progress);
        });
    }

    /** Predicts for one standard set, from a model without fields. */
    static List<Surface> atStandardSet(CatchModel model, Fit fit, Progress progress) {
        return IntStream.range(0, model.study().records().times().size())
                .mapToObj(time ->
                        Surface.predict(fit, model.atStandardSet(time), new double[] {1}, new BitSet(), progress))
                .toList();
    }

    /** Warns where the mean index is the work of a few draws or a little ground, which is the mark of extrapolation. */
    static void warnIfFragile(Study study, List<Surface> surfaces, Notes notes) {
        List<String> times = study.records().times().labels();
        double[] km2 = study.domain().ground().km2();
        Function<Predicate<Surface>, String> when = test -> Names.list(IntStream.range(0, times.size())
                .filter(t -> test.test(surfaces.get(t)))
                .mapToObj(times::get)
                .toList());
        String remedy =
                " The model is probably predicting beyond the depths or places where the catches were. Narrow the"
                        + " records' depths with 'where', keep to fished cells, or use the median index.";
        String byDraws =
                when.apply(s -> !(topShare(s.mean(), Vectors.filled(s.mean().length, 1)) <= MOST_FROM_FEW_DRAWS));
        if (!byDraws.isEmpty()) {
            notes.warn("The mean index rests on a few extreme draws in " + byDraws + "." + remedy);
        }
        String byGround = when.apply(s -> topShare(s.cpue(), km2) > MOST_FROM_LITTLE_GROUND);
        if (!byGround.isEmpty()) {
            notes.warn(
                    "Over half of the mean index comes from a hundredth of the ground in " + byGround + "." + remedy);
        }
    }

    /** Returns the share of a weighted total that comes from the hundredth of the weight with the largest values. */
    private static double topShare(double[] values, double[] weights) {
        double room = Arrays.stream(weights).sum() / 100;
        double top = 0;
        for (int i : IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .toList()) {
            double taken = Math.min(room, weights[i]);
            top += taken * values[i];
            room -= taken;
        }
        return top == 0 ? 0 : top / Vectors.dot(values, weights);
    }

    /** Warns if nothing in the model changes with time, since a flat index would then pass for a steady stock. */
    static void warnIfFlat(Study study, List<Surface> surfaces, Notes notes) {
        if (surfaces.size() > 1
                && surfaces.stream()
                        .allMatch(surface ->
                                Arrays.equals(surface.mean(), surfaces.get(0).mean()))) {
            notes.warn("No term changes with the time step, so the index is flat whatever the stock did. Add + "
                    + study.records().time() + " to the formula.");
        }
    }
}
