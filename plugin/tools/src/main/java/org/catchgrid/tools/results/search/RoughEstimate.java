package org.catchgrid.tools.results.search;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Screening;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.DrawEvaluator;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.AutomaticModel;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.FamilyCandidates;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.model.TimeStructure;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;

/**
 * A study's index and map for a small share of the cost of its fit. The model is the analysis's own, or the search's
 * first candidate with no correlation in time, on a coarse mesh and the search's samples of the records and the ground.
 * Its latent values are at their mode, and its hyperparameters at their starting values. So it has no uncertainty, and
 * its level is less to be trusted than its trend.
 */
public final class RoughEstimate {
    private static final int KNOTS = 60;

    private final CatchModel model;
    private final Fit mode;

    /**
     * Finds the mode.
     *
     * @throws InputException if the model cannot be built
     * @throws FitException if it has no mode
     */
    public RoughEstimate(Study study, Progress progress) {
        Study stated = new AutomaticModel(study)
                .changing(TimeStructure.IID)
                .applyTo(study, FamilyCandidates.of(study).families().get(0));
        model = Screener.sampled(StudyReader.usesMesh(stated) ? coarse(stated, progress) : stated);
        mode = model.fitted(
                model.models().stream().map(part -> atMode(part, progress)).toList());
    }

    /** The mesh ignores the land, since fitting it to a coast would take longer than all the rest. */
    private static Study coarse(Study study, Progress progress) {
        Arguments plain = study.analysis()
                .without(DomainKeys.MESH)
                .without(DomainKeys.SHORTEST_EDGE_KM)
                .without(DomainKeys.LAND);
        Study meshed = new Study(plain, study.records(), study.domain())
                .withKnots(Math.min(KNOTS, plain.find(DomainKeys.KNOTS).orElse(KNOTS)), new Notes(), progress);
        return new Study(study.analysis(), study.records(), meshed.domain());
    }

    private static Posterior atMode(LatentModel part, Progress progress) {
        double[] starts = part.parameters().stream()
                .mapToDouble(own -> own.hyperparameter().start())
                .toArray();
        return new Posterior(
                new double[][] {Screening.firstMode(part, progress)},
                new double[][] {starts},
                new double[] {Double.NaN},
                1,
                List.of(),
                new Diagnostics(false, List.of(), Double.NaN, Double.NaN, List.of()));
    }

    /** Returns the study that was used, whose time steps are those with records and whose ground is a sample. */
    public Study study() {
        return model.study();
    }

    /** Returns CPUE at each point of that ground. */
    public double[] cpue(int time) {
        return new DrawEvaluator(mode, model.designs().overGround(time)).evaluate(0);
    }

    /** Returns the mean over the ground at each time step, scaled to average 1. */
    public double[] relativeIndex() {
        double[] weights = IndexPlan.weights(study());
        double[] totals = IntStream.range(0, study().records().times().size())
                .mapToDouble(time -> Vectors.dot(weights, cpue(time)))
                .toArray();
        return Vectors.times(1 / StatUtils.mean(totals), totals);
    }
}
