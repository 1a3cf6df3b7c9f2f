package org.catchgrid.tools.results.saved;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;

/** One posterior in {@code posterior.bin}. The order of the calls is the format. */
final class PosteriorCodec {
    private PosteriorCodec() {}

    static void write(Posterior posterior, BinaryOutput out) {
        out.list(Arrays.asList(posterior.latent()), out::numbers);
        out.list(Arrays.asList(posterior.hyperparameters()), out::numbers);
        out.numbers(posterior.logLikelihoods());
        out.whole(posterior.chains());
        out.list(posterior.estimates(), estimate -> {
            out.text(estimate.part().name());
            out.text(estimate.name());
            Summary summary = estimate.summary();
            DoubleStream.of(summary.mean(), summary.sd(), summary.lower(), summary.upper())
                    .forEach(out::number);
        });
        Diagnostics diagnostics = posterior.diagnostics();
        out.flag(diagnostics.converged());
        out.list(diagnostics.warnings(), out::text);
        out.number(diagnostics.logLikelihood());
        out.number(diagnostics.parameters());
        out.list(diagnostics.measures(), measure -> {
            out.text(measure.name());
            out.number(measure.value());
        });
    }

    static Posterior read(BinaryInput in) {
        return new Posterior(
                in.list(in::numbers).toArray(double[][]::new),
                in.list(in::numbers).toArray(double[][]::new),
                in.numbers(),
                in.whole(),
                in.list(() -> new Estimate(
                        Part.valueOf(in.text()),
                        in.text(),
                        new Summary(in.number(), in.number(), in.number(), in.number()))),
                new Diagnostics(
                        in.flag(),
                        in.list(in::text),
                        in.number(),
                        in.number(),
                        in.list(() -> new Diagnostics.Measure(in.text(), in.number()))));
    }
}
