package org.catchgrid.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.catchgrid.engine.family.Delta;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The search against trying every design. */
class SearchTest {
    private static final int[] NO_MOST = {99, 99};

    private static boolean keeps(Rules rules, int[] stations) {
        int[] counts = rules.quotas().count(stations);
        return IntStream.range(0, counts.length)
                        .allMatch(h -> counts[h] >= rules.quotas().least()[h]
                                && counts[h] <= rules.quotas().most()[h])
                && IntStream.range(0, stations.length)
                        .allMatch(i -> IntStream.range(0, i)
                                .allMatch(j -> stations[i] != stations[j]
                                        && Math.sqrt(rules.squaredKm(stations[i], stations[j])) >= rules.spacingKm()));
    }

    private static double exhaustive(Criterion criterion, Rules rules, int count) {
        double least = Double.POSITIVE_INFINITY;
        for (Iterator<int[]> all =
                        CombinatoricsUtils.combinationsIterator(rules.open().length, count - rules.fixed().length);
                all.hasNext(); ) {
            int[] stations = IntStream.concat(
                            Arrays.stream(rules.fixed()), Arrays.stream(Vectors.select(rules.open(), all.next())))
                    .toArray();
            least = keeps(rules, stations) ? Math.min(least, criterion.variance(stations)) : least;
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void findsTheBestOfAllDesigns(int seed) {
        Grounds ground = new Grounds(seed % 2 == 0 ? new Lognormal(0) : new Delta(new Lognormal(0)), 4, seed);
        Criterion criterion = seed % 4 < 2 ? ground.index() : ground.map();
        for (Rules rules : List.of(
                Grounds.rules(4, new int[0], 0, Rules.Quotas.none(16)),
                Grounds.rules(4, new int[] {5}, 1.2, Grounds.halves(4, new int[] {3, 0}, NO_MOST)),
                Grounds.rules(4, new int[0], 1.5, Grounds.halves(4, new int[2], new int[] {99, 2})))) {
            Search.Ranking found = new Search(criterion, rules, Progress.NONE).choose(4, new Seed(1));
            assertThat(found.stations()).hasSize(4).matches(stations -> keeps(rules, stations));
            assertThat(criterion.variance(found.stations())).isCloseTo(exhaustive(criterion, rules, 4), within(1e-9));
        }
    }

    @Test
    void ranksStationsAndCarriesOn() {
        Grounds ground = new Grounds(new Lognormal(0), 6, 3);
        Criterion criterion = ground.index();
        Rules rules = Grounds.rules(6, new int[] {35}, 0, Grounds.halves(6, new int[] {2, 0}, new int[] {4, 4}));
        Search search = new Search(criterion, rules, Progress.NONE);
        Search.Ranking found = search.choose(6, new Seed(1));
        assertThat(found.stations()).startsWith(35);
        for (int n = 0; n <= 6; n++) {
            assertThat(found.variances()[n])
                    .isCloseTo(criterion.variance(Arrays.copyOf(found.stations(), n)), within(1e-10));
        }
        assertThat(keeps(rules, Arrays.copyOf(found.stations(), 3))).isTrue();
        assertThat(search.spares(5)).hasSize(5).doesNotHaveDuplicates().doesNotContain(found.stations());
        assertThat(search.further(5, 5, 0))
                .as("the greatest counts leave room for two")
                .hasSize(2);
    }

    @Test
    void packsStationsCloselyOrSaysThatTheyDoNotFit() {
        Criterion criterion = new Grounds(new Lognormal(0), 5, 4).index();
        Rules rules = Grounds.rules(5, new int[0], 2, Rules.Quotas.none(25));
        assertThat(new Search(criterion, rules, Progress.NONE)
                        .choose(9, new Seed(1))
                        .stations())
                .containsExactlyInAnyOrder(0, 2, 4, 10, 12, 14, 20, 22, 24);
        assertThat(new Search(criterion, rules, Progress.NONE)
                        .choose(10, new Seed(1))
                        .stations())
                .hasSize(9);
    }
}
