package org.catchgrid.tools.results.index;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.CategoryStudies;

/** The two categories whose ratio is mapped, as positions among the categories. */
public record BycatchPair(int bycatch, int target) {
    /**
     * Returns the pair that an analysis names. One that it leaves out is the scarcest, or the most plentiful, in the
     * records. Classes of age or length have no pair unless one is named.
     *
     * @throws InputException if a name is not that of a category
     */
    public static Optional<BycatchPair> of(Arguments analysis, List<CategoryStudies.Category> categories) {
        List<String> names =
                categories.stream().map(CategoryStudies.Category::name).toList();
        Optional<Integer> bycatch = position(analysis, CategoryKeys.BYCATCH, names);
        Optional<Integer> target = position(analysis, CategoryKeys.TARGET, names);
        if (bycatch.isPresent() && bycatch.equals(target)) {
            throw analysis.fault(CategoryKeys.TARGET, "This is the bycatch too. Name another category.");
        }
        if (names.size() < 2
                || (bycatch.or(() -> target).isEmpty()
                        && Composition.lowerEdges(names).isPresent())) {
            return Optional.empty();
        }
        Comparator<Integer> plenty = Comparator.comparingDouble(c ->
                StatUtils.mean(categories.get(c).study().records().catches().amount()));
        int under = target.orElseGet(() -> others(names, bycatch).max(plenty).orElseThrow());
        return Optional.of(new BycatchPair(
                bycatch.orElseGet(
                        () -> others(names, Optional.of(under)).min(plenty).orElseThrow()),
                under));
    }

    private static Stream<Integer> others(List<String> names, Optional<Integer> taken) {
        return IntStream.range(0, names.size()).boxed().filter(c -> !taken.equals(Optional.of(c)));
    }

    private static Optional<Integer> position(Arguments analysis, Parameter<String> key, List<String> names) {
        return analysis.find(key).map(name -> {
            if (!names.contains(name)) {
                throw analysis.fault(
                        key, "No category that was caught is called '" + name + "'. " + Names.suggest(name, names));
            }
            return names.indexOf(name);
        });
    }

    /** Names the ratio, as in "halibut per unit of cod". */
    public String describe(List<String> names) {
        return names.get(bycatch) + " per unit of " + names.get(target);
    }
}
