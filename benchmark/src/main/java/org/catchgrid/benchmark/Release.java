package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** An earlier CatchGrid, in the checkout that {@code --release} names. */
record Release(double tolerance) implements Rival {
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

    /** A Bayesian fit's log likelihood is at the mean of its draws, and so differs from run to run. */
    @Override
    public Finish run(Task task, Inputs inputs, Path folder) throws IOException, InterruptedException {
        Path out = folder.resolve("catchgrid");
        Run run = new Launcher(inputs.release().orElseThrow(), 1)
                .run(task.heap(), folder, "fit", task.analysis().toString(), "--out", out.toString());
        return new Finish(run, Answer.ours(out).indexOnly());
    }
}
