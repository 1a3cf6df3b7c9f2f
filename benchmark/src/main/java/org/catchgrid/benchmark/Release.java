package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** An earlier CatchGrid, in the checkout that {@code --release} names. */
record Release() implements Rival {
    /**
     * In posterior standard deviations. Two runs of 1,000 draws at 24 effective points differ by up to about half this.
     */
    private static final double TOLERANCE = 0.3;

    @Override
    public String name() {
        return "CatchGrid";
    }

    /** Also builds it, if this is its first use. */
    @Override
    public Optional<String> version(Inputs inputs) throws InterruptedException {
        if (inputs.release().isEmpty()) {
            return Optional.empty();
        }
        Path checkout = inputs.release().get();
        return Peer.ask(new ProcessBuilder(checkout.resolve("catchgrid").toString(), "--version"))
                        .isEmpty()
                ? Optional.empty()
                : Peer.ask(new ProcessBuilder("git", "-C", checkout.toString(), "rev-parse", "--short", "HEAD"));
    }

    /**
     * The two are compared by their parameters. A later release may weigh the ground more rightly, and an index with a
     * long tail differs too much from one seed to the next.
     */
    @Override
    public Finish run(Task task, Inputs inputs, Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("catchgrid");
        Run run = new Launcher(inputs.release().orElseThrow(), 1)
                .run(task.heap(), folder, "fit", task.analysis().toString(), "--out", out.toString());
        double gap = Answer.parameterGap(task.fit(), out);
        return new Finish(
                run, Answer.ours(out), gap <= TOLERANCE, String.format(Locale.ROOT, "parameters within %.2f sd", gap));
    }
}
