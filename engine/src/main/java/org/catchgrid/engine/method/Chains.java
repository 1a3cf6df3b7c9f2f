package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/**
 * The chains of one model, and the draws that are kept from them. The number of kept draws stays the same as the run
 * grows.
 */
final class Chains {
    private final Problem problem;
    private final Workers workers;
    private final int kept;
    private final List<Chain> chains;
    private List<List<Draw>> draws;
    private int thinning = 1;
    private List<Estimate> estimates;
    private Mixing mixing;

    /** Warms the chains up, and takes {@code kept} draws, an even number, from each. */
    Chains(Problem problem, int count, int kept, Seed seed, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        this.kept = kept;
        HyperPosterior posterior = new HyperPosterior(problem);
        HyperProposal profiles = new HyperProposal(posterior, PeakSearch.find(posterior, workers), workers);
        problem.progress().report("Warming up the chains", 0.05);
        ChainProposal proposal = ProposalLearner.learn(posterior, profiles, seed.child(count), workers);
        chains = workers.map(count, c -> new Chain(posterior, proposal, seed.child(c)));
        draws = Collections.nCopies(count, List.of());
        fill();
    }

    /**
     * Doubles the length of the run. Every other draw is discarded, and as many new ones are added at the doubled
     * thinning.
     */
    void lengthen() {
        draws = draws.stream()
                .map(own -> IntStream.range(0, kept / 2)
                        .mapToObj(i -> own.get(2 * i + 1))
                        .toList())
                .toList();
        thinning *= 2;
        fill();
    }

    private void fill() {
        AtomicInteger done = new AtomicInteger();
        double wanted = (kept - draws.get(0).size()) * chains.size();
        draws = workers.map(chains.size(), c -> {
            List<Draw> own = new ArrayList<>(draws.get(c));
            while (own.size() < kept) {
                own.add(chains.get(c).advance(thinning));
                // The final length is not known, so each doubling takes half of what is left of the progress bar.
                double left = (2 - done.incrementAndGet() / wanted) / (2 * thinning);
                problem.progress().report("Sampling, to " + iterations() + " iterations a chain", 1 - 0.9 * left);
            }
            return own;
        });
        List<Draw> all = all();
        estimates = Draw.summarise(problem.model(), all);
        Posterior unjudged =
                Draw.gather(all, chains.size(), estimates, new Diagnostics(false, List.of(), 0, 0, List.of()));
        mixing = Mixing.of(unjudged.traces(problem.model()), chains.size());
    }

    private List<Draw> all() {
        return draws.stream().flatMap(List::stream).toList();
    }

    /** Tells whether the model's own parameters have mixed. */
    boolean mixed() {
        return mixing.enough();
    }

    /** Returns the length of each chain after its warm-up. */
    int iterations() {
        return kept * thinning;
    }

    /** Returns the kept draws, with diagnostics of mixing for the model's own parameters and for {@code others}. */
    Posterior posterior(Mixing others) {
        Mixing both = mixing.and(others);
        List<Draw> all = all();
        return Draw.gather(
                all,
                chains.size(),
                estimates,
                Draw.diagnose(problem, all, both.enough(), both.warnings(iterations()), both.measures(iterations())));
    }
}
