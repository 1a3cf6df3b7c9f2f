package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.List;

/**
 * Exact sampling by Markov chains, which update the hyperparameters and the whole field together (see {@code Chain}).
 * The run is doubled until rank-normalised R-hat is under 1.01 and the bulk and tail effective sizes are over 400, for
 * every reported parameter and everything that the job watches.
 *
 * @param chains at least 2
 * @param draws about how many to keep in all; with fewer than 1,500 the effective sizes are hard to reach
 * @param iterations the run is not doubled past this many in each chain
 */
public record Mcmc(int chains, int draws, int iterations) implements Method {
    public Mcmc {
        if (chains < 2 || draws < 10 * chains || iterations < 10) {
            throw new IllegalArgumentException("At least two chains of ten draws are needed");
        }
    }

    @Override
    public List<Posterior> fit(Job job) {
        int kept = 2 * (int) Math.ceil(Math.min(draws / (double) chains, iterations) / 2);
        List<Chains> runs = job.each((problem, seed) -> new Chains(problem, chains, kept, seed, job.workers()));
        while (true) {
            List<Posterior> posteriors = job.workers().map(runs.size(), m -> settle(runs.get(m)));
            Mixing watched = Mixing.of(job.watched().apply(posteriors), chains);
            List<Chains> open = runs.stream().filter(this::canGrow).toList();
            if (watched.enough() || open.isEmpty() || !runs.stream().allMatch(Chains::mixed)) {
                // The watched quantities belong to no one model, so their mixing is reported with the first.
                List<Posterior> judged = new ArrayList<>(posteriors);
                judged.set(0, runs.get(0).posterior(watched));
                return judged;
            }
            open.forEach(Chains::lengthen);
        }
    }

    private boolean canGrow(Chains run) {
        return 2L * run.iterations() <= iterations;
    }

    private Posterior settle(Chains run) {
        while (!run.mixed() && canGrow(run)) {
            run.lengthen();
        }
        return run.posterior(Mixing.NONE);
    }
}
