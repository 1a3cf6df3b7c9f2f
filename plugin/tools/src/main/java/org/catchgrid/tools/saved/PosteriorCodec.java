package org.catchgrid.tools.saved;

import java.util.Arrays;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;

/** One posterior in {@code posterior.bin}. The order of the calls is the format. */
final class PosteriorCodec {
    private PosteriorCodec() {}

    static void write(Posterior posterior, BinaryOutput out) {
        out.list(Arrays.asList(posterior.latent()), out::numbers);
        out.list(Arrays.asList(posterior.hyperparameters()), out::numbers);
        Diagnostics diagnostics = posterior.diagnostics();
        out.flag(diagnostics.converged());
        out.list(diagnostics.warnings(), out::text);
        out.number(diagnostics.logLikelihood());
        out.number(diagnostics.effectiveParameters());
        out.list(diagnostics.measures(), measure -> {
            out.text(measure.name());
            out.number(measure.value());
        });
    }

    static Posterior read(BinaryInput in) {
        return new Posterior(
                in.list(in::numbers).toArray(double[][]::new),
                in.list(in::numbers).toArray(double[][]::new),
                new Diagnostics(
                        in.flag(),
                        in.list(in::text),
                        in.number(),
                        in.number(),
                        in.list(() -> new Diagnostics.Measure(in.text(), in.number()))));
    }
}
