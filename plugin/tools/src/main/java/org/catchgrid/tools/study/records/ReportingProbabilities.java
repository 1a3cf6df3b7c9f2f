package org.catchgrid.tools.study.records;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The chance that each set records anything, by the best of the GLMs fitted to the trusted sets.
 *
 * @param chance for every row; NaN where none was wanted
 * @param candidates every choice of terms, from the lowest BIC
 * @param unseen how many sets have a level that no trusted set has. Each takes the chosen model without those terms
 */
public record ReportingProbabilities(double[] chance, List<ReportingProbabilities.Candidate> candidates, int unseen) {
    /** Every subset of the terms is fitted. */
    public static final int MOST_TERMS = 6;

    /** A factor that may explain where and when a species is caught. */
    public record Factor(String name, RowGroups levels) {}

    /** One choice of terms. */
    public record Candidate(List<String> terms, int parameters, double bic) {
        /** Returns the terms as a formula. */
        public String formula() {
            return terms.isEmpty() ? "1" : String.join(" + ", terms);
        }
    }

    /**
     * Fits the trusted rows, and predicts the wanted ones.
     *
     * @param factors each has a level at every trusted row
     * @param recorded for every row, 1 or 0
     */
    public static ReportingProbabilities of(List<Factor> factors, double[] recorded, int[] trusted, int[] wanted) {
        // Bit j of a model's position says whether it has factor j.
        IntFunction<List<Factor>> terms = bits -> IntStream.range(0, factors.size())
                .filter(j -> (bits >> j & 1) == 1)
                .mapToObj(factors::get)
                .toList();
        List<PresenceGlm> models;
        try (Workers workers = new Workers(1)) {
            models = IntStream.range(0, 1 << factors.size())
                    .mapToObj(bits -> new PresenceGlm(
                            terms.apply(bits).stream().map(Factor::levels).toList(), trusted, recorded, workers))
                    .toList();
        }
        List<Integer> ranked = IntStream.range(0, models.size())
                .boxed()
                .sorted(Comparator.comparingDouble(bits -> models.get(bits).bic()))
                .toList();
        int best = ranked.get(0);
        List<double[]> trustedSets = factors.stream()
                .map(factor -> factor.levels().sum(trusted, row -> 1))
                .toList();
        double[] chance = Vectors.filled(recorded.length, Double.NaN);
        int unseen = 0;
        for (int row : wanted) {
            int seen = 0;
            for (int j = 0; j < factors.size(); j++) {
                int level = factors.get(j).levels().ofRow()[row];
                seen |= level >= 0 && trustedSets.get(j)[level] > 0 ? 1 << j : 0;
            }
            chance[row] = models.get(best & seen).chance(row);
            unseen += (best & seen) == best ? 0 : 1;
        }
        return new ReportingProbabilities(
                chance,
                ranked.stream()
                        .map(bits -> new Candidate(
                                terms.apply(bits).stream().map(Factor::name).toList(),
                                models.get(bits).parameters(),
                                models.get(bits).bic()))
                        .toList(),
                unseen);
    }
}
