package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.model.LatentStructure;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** A fit's coefficients and hyperparameters, with intervals at the analysis's level. */
public final class ParameterEstimates {
    /** The most distinct draws that count as few. */
    private static final int MOST_FEW = 128;

    /** A standard deviation in a log or a logit below which a posterior is close to normal. */
    private static final double WELL_KNOWN = 0.3;

    private ParameterEstimates() {}

    /** Lists them part by part. The engine's own intervals are always of 95%, so they are worked out again. */
    public static List<Estimate> of(Fit fit, Arguments analysis) {
        return IntStream.range(0, fit.models().size())
                .mapToObj(m -> fit.unrepeated(
                        m, of(fit.models().get(m), fit.posteriors().get(m), analysis)))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Estimate::part))
                .toList();
    }

    /** Lists those of one model: its coefficients, and then its hyperparameters. */
    public static List<Estimate> of(LatentStructure model, Posterior posterior, Arguments analysis) {
        IntervalLevel level = IntervalLevel.of(analysis);
        boolean bayesian = analysis.get(ModelKeys.METHOD).bayesian();
        List<Estimate> all = new ArrayList<>();
        List<Trace> traces = posterior.traces(model);
        // Estimates and traces are in one order: the coefficients, and then the hyperparameters.
        int coefficients = traces.size() - model.parameters().size();
        for (int k = 0; k < traces.size(); k++) {
            Estimate own = posterior.estimates().get(k);
            double[] draws = traces.get(k).draws();
            Summary summary;
            if (k < coefficients) {
                summary = bayesian ? level.summarise(draws) : wald(own.summary(), level);
            } else {
                Range range = model.parameters()
                        .get(k - coefficients)
                        .hyperparameter()
                        .range();
                summary = bayesian ? ofHyperparameter(draws, range, level) : wald(own.summary(), range, level);
            }
            all.add(new Estimate(own.part(), own.name(), summary));
        }
        // What was fitted beside the model, such as a fleet's strength, has no draws and is at the right level already.
        all.addAll(posterior
                .estimates()
                .subList(traces.size(), posterior.estimates().size()));
        return all;
    }

    /**
     * Under {@code laplace} a hyperparameter may have only a few dozen distinct draws. Their moments are good, but
     * their percentiles rest on a point or two. If it is well known, its interval therefore comes from the first three
     * moments on the unbounded scale, by the Cornish-Fisher expansion: {@code mean + sd (±z + skewness (z² - 1) / 6)}.
     */
    static Summary ofHyperparameter(double[] draws, Range range, IntervalLevel level) {
        Summary plain = level.summarise(draws);
        DescriptiveStatistics theta =
                new DescriptiveStatistics(Arrays.stream(draws).map(range::theta).toArray());
        double sd = theta.getStandardDeviation();
        if (Arrays.stream(draws).distinct().count() > MOST_FEW || !(sd > 0 && sd < WELL_KNOWN)) {
            return plain;
        }
        double centre = theta.getMean() + sd * theta.getSkewness() * (level.z() * level.z() - 1) / 6;
        return Double.isFinite(centre)
                ? new Summary(
                        plain.mean(),
                        plain.sd(),
                        range.value(centre - level.z() * sd),
                        range.value(centre + level.z() * sd))
                : plain;
    }

    private static Summary wald(Summary optimum, IntervalLevel level) {
        double reach = level.z() * optimum.sd();
        return new Summary(optimum.mean(), optimum.sd(), optimum.mean() - reach, optimum.mean() + reach);
    }

    /** The interval is normal on the unbounded scale, so it stays within the parameter's range. */
    private static Summary wald(Summary optimum, Range range, IntervalLevel level) {
        double theta = range.theta(optimum.mean());
        double reach = level.z() * optimum.sd() / range.jacobian(optimum.mean());
        return new Summary(optimum.mean(), optimum.sd(), range.value(theta - reach), range.value(theta + reach));
    }
}
