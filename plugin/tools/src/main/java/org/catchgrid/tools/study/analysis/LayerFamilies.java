package org.catchgrid.tools.study.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** Which family each layer of records has, as far as the analysis says. */
public final class LayerFamilies {
    private LayerFamilies() {}

    /** Tells whether each layer has a likelihood of its own. If not, one family is fitted to all the records. */
    public static boolean apply(Arguments analysis) {
        List<FamilyName> named = FurtherSource.all(analysis).values().stream()
                .flatMap(source -> source.family().stream())
                .toList();
        // A family that cannot go beside others still serves when every layer names it.
        return !named.isEmpty()
                && analysis.find(ModelKeys.FAMILY)
                        .filter(first -> !first.has(FamilyName.Trait.LOG_RATE)
                                && named.stream().allMatch(first::equals))
                        .isEmpty();
    }

    /** Returns what a family's name means in an analysis. Beside other families, {@code bernoulli} takes their link. */
    public static FamilyName meaning(Arguments analysis, FamilyName name) {
        return name == FamilyName.BERNOULLI && apply(analysis) ? FamilyName.BERNOULLI_CLOGLOG : name;
    }

    /** Returns a layer's family, in an analysis whose own has been chosen. */
    public static FamilyName of(Arguments analysis, String layer) {
        return meaning(
                analysis,
                Optional.ofNullable(FurtherSource.all(analysis).get(layer))
                        .flatMap(FurtherSource::family)
                        .orElseGet(() -> analysis.get(ModelKeys.FAMILY)));
    }

    /** Returns an analysis in which some further layers name their families. */
    public static Arguments stating(Arguments analysis, Map<String, FamilyName> families) {
        Map<String, Value> sources = new LinkedHashMap<>(
                analysis.given(RecordKeys.SOURCES).orElseThrow().entries());
        families.forEach((layer, family) -> sources.computeIfPresent(layer, (name, given) -> {
            Map<String, Value> keys = new LinkedHashMap<>(
                    given instanceof Value.Group ? given.entries() : Map.of(RecordKeys.SOURCE.word(), given));
            keys.put(ModelKeys.FAMILY.word(), new Value.Text(Kind.word(family)));
            return new Value.Group(keys);
        }));
        return analysis.with(RecordKeys.SOURCES, new Value.Group(sources));
    }

    /** Lists the names of the families that can go beside others. */
    public static List<String> words() {
        return Arrays.stream(FamilyName.values())
                .filter(family -> family.has(FamilyName.Trait.LOG_RATE) || family == FamilyName.BERNOULLI)
                .map(Kind::word)
                .toList();
    }

    static Control control() {
        return new Control.Options(words());
    }
}
