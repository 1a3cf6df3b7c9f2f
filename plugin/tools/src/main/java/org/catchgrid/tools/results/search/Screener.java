package org.catchgrid.tools.results.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.FitException;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Screening;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.model.AutomaticKinds;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/**
 * Fits models quickly, on a sample of the ground and, if there are very many, of the records. Its seed is fixed, so the
 * model that is chosen depends on the data alone.
 */
record Screener(Workers workers, Progress progress, String stage) {
    private static final Seed SEED = new Seed(0);
    private static final int DRAWS = 200;
    private static final int MOST_POINTS = 3000;
    private static final int MOST_RECORDS = 30_000;

    /** Returns a screener that reports under another stage, within a span of this one's progress. */
    Screener during(String other, double from, double to) {
        return new Screener(workers, progress.between(from, to), other);
    }

    /**
     * Builds a study's model on the samples.
     *
     * @throws InputException if it cannot be built
     */
    static CatchModel sampled(Study whole) {
        // Steps without records change no fit.
        Study observed = AutomaticKinds.forScreening(whole).withSteps(List.of());
        Records records = observed.records();
        Study study = records.size() > MOST_RECORDS ? observed.select(fromEachTime(records)) : observed;
        Domain domain = study.domain();
        PredictionGrid ground = domain.ground()
                .select(Arrays.stream(shuffled(domain.ground().size()))
                        .limit(MOST_POINTS)
                        .sorted()
                        .toArray());
        // Parts that share nothing are fitted apart, which is what lets them be scored.
        Arguments mainIndexOnly =
                study.analysis().without(IndexKeys.BY).without(IndexKeys.STRATA).without(ModelKeys.SHARE_ANISOTROPY);
        return CatchModel.of(
                new Study(
                        mainIndexOnly,
                        study.records(),
                        new Domain(
                                domain.crs(),
                                domain.cells(),
                                domain.graph(),
                                domain.joined(),
                                ground,
                                domain.cellOfRecord(),
                                domain.zones(),
                                domain.mesh())),
                new Notes());
    }

    private static int[] shuffled(int count) {
        int[] order = PermutationSampler.natural(count);
        PermutationSampler.shuffle(SEED.generator(), order);
        return order;
    }

    /** Every time step gives the same number, or all that it has. */
    private static int[] fromEachTime(Records records) {
        int[] timeOf = records.timeOfRecord();
        int[] taken = new int[records.times().size()];
        return Arrays.stream(shuffled(records.size()))
                .filter(record -> taken[timeOf[record]]++ <= MOST_RECORDS / taken.length)
                .sorted()
                .toArray();
    }

    /**
     * Fits some models side by side. One that cannot be fitted is left out.
     *
     * @param earlier models that have been fitted. Each model starts from the last of its own family
     */
    List<ScreenedModel> fit(List<CatchModel> models, List<ScreenedModel> earlier) {
        Map<Piece, Screening> starts = new HashMap<>();
        earlier.forEach(other -> IntStream.range(0, other.fits().size())
                .forEach(
                        m -> starts.put(Piece.of(other.model(), m), other.fits().get(m))));
        Map<Piece, LatentModel> distinct = new LinkedHashMap<>();
        models.forEach(model -> IntStream.range(0, model.models().size())
                .forEach(m ->
                        distinct.putIfAbsent(Piece.of(model, m), model.models().get(m))));
        List<Piece> pieces = List.copyOf(distinct.keySet());
        List<LatentModel> latent = List.copyOf(distinct.values());
        AtomicInteger begun = new AtomicInteger();
        List<Optional<Screening>> fits = workers.map(pieces.size(), p -> {
            progress.report(stage, begun.getAndIncrement() / (double) pieces.size());
            int position = pieces.get(p).position();
            try {
                return Optional.of(Screening.of(
                        latent.get(p),
                        Optional.ofNullable(starts.get(pieces.get(p))),
                        DRAWS,
                        SEED.child(position),
                        progress));
            } catch (FitException e) {
                return Optional.<Screening>empty();
            }
        });
        List<ScreenedModel> screened = new ArrayList<>();
        for (CatchModel model : models) {
            List<Screening> own = IntStream.range(0, model.models().size())
                    .mapToObj(m -> fits.get(pieces.indexOf(Piece.of(model, m))))
                    .flatMap(Optional::stream)
                    .toList();
            if (own.size() == model.models().size()) {
                screened.add(ScreenedModel.of(model, own, new Job(model.models(), SEED, workers, silent())));
            }
        }
        return screened;
    }

    /**
     * Returns how many operations one Newton step of all a model's parts takes; infinite if it does not fit in memory.
     */
    double operations(CatchModel model) {
        try {
            List<LatentModel> parts = model.models();
            return workers.map(parts.size(), m -> Screening.operations(parts.get(m), silent())).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
        } catch (FitException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** Returns a progress that can be cancelled, but does not show the stages of a final fit. */
    Progress silent() {
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                check();
            }

            @Override
            public boolean cancelled() {
                return progress.cancelled();
            }
        };
    }

    /** One response of one model. Delta families have the same presence part, which is fitted once for all of them. */
    private record Piece(Optional<FamilyName> family, int position) {
        static Piece of(CatchModel model, int position) {
            FamilyName family = Families.name(model.study());
            boolean shared = family.hasBinomialPart()
                    && model.models()
                                    .get(position)
                                    .response()
                                    .predictors()
                                    .get(0)
                                    .part()
                            == Part.PRESENCE;
            return new Piece(Optional.of(family).filter(any -> !shared), position);
        }
    }
}
