package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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
            Summary summary = bayesian
                    ? level.summarise(traces.get(k).draws())
                    : k < coefficients
                            ? wald(own.summary(), level)
                            : wald(
                                    own.summary(),
                                    model.parameters()
                                            .get(k - coefficients)
                                            .hyperparameter()
                                            .range(),
                                    level);
            all.add(new Estimate(own.part(), own.name(), summary));
        }
        // What was fitted beside the model, such as a fleet's strength, has no draws and is at the right level already.
        all.addAll(posterior
                .estimates()
                .subList(traces.size(), posterior.estimates().size()));
        return all;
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
