package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.RecordLayers;

/**
 * Gives each layer of records a family that suits its values, where the analysis names none and the layers hold
 * different kinds of data.
 */
public final class AutomaticKinds {
    private AutomaticKinds() {}

    /** What a layer's values look like. */
    private enum Values {
        PRESENCE,
        COUNTS,
        /** Whole numbers so large that they may be counts or rounded weights; or only zeros. */
        EITHER,
        WEIGHTS;

        static Values of(double[] amount) {
            if (Arrays.stream(amount).allMatch(value -> value == 0 || value == 1)) {
                return Vectors.largest(amount) == 0 ? EITHER : PRESENCE;
            }
            return Arrays.stream(amount).anyMatch(value -> value != Math.rint(value))
                    ? WEIGHTS
                    : FamilyCandidates.areLarge(amount) ? EITHER : COUNTS;
        }
    }

    private static double[] amounts(Study study, RecordLayers layers, int layer) {
        return Vectors.select(study.records().catches().amount(), layers.rows(layer));
    }

    /** Returns the candidates for the first layer, if each layer is to have its own family and the first's is open. */
    static Optional<FamilyCandidates> forFirstLayer(Study study) {
        Arguments analysis = study.analysis();
        if (analysis.find(ModelKeys.FAMILY).isPresent()
                || FurtherSource.all(analysis).isEmpty()) {
            return Optional.empty();
        }
        RecordLayers layers = study.layers();
        boolean asked = LayerFamilies.apply(analysis);
        if (!asked && !differ(study, layers)) {
            return Optional.empty();
        }
        FamilyCandidates alone = FamilyCandidates.of(FurtherKinds.alone(study, layers, 0));
        List<FamilyName> sharing = alone.families().stream()
                .filter(family -> family.has(FamilyName.Trait.LOG_RATE))
                .toList();
        String first = "in the layer " + layers.names().get(0) + " ";
        if (sharing.isEmpty()) {
            // Other keys imply a family, which then serves for all the layers, or is refused.
            return Optional.of(alone).filter(any -> asked);
        }
        return Optional.of(
                Values.of(amounts(study, layers, 0)) == Values.PRESENCE && sharing.contains(FamilyName.NB2)
                        ? new FamilyCandidates(List.of(FamilyName.BERNOULLI_CLOGLOG), first + "every catch is 0 or 1")
                        : new FamilyCandidates(sharing, first + alone.reason()));
    }

    private static boolean differ(Study study, RecordLayers layers) {
        Set<Values> kinds = IntStream.range(0, layers.names().size())
                .mapToObj(layer -> Values.of(amounts(study, layers, layer)))
                .collect(Collectors.toSet());
        return kinds.size() > 1
                && (kinds.contains(Values.PRESENCE) || kinds.containsAll(Set.of(Values.COUNTS, Values.WEIGHTS)));
    }

    /** Returns the families that the further layers are to be given. A layer that names its own is left out. */
    static Map<String, FamilyName> ofFurtherLayers(Study study) {
        Map<String, FamilyName> families = new LinkedHashMap<>();
        if (forFirstLayer(study).isPresent()) {
            RecordLayers layers = study.layers();
            FurtherSource.all(study.analysis()).forEach((name, source) -> {
                int layer = layers.names().indexOf(name);
                if (source.family().isEmpty() && layer >= 0) {
                    double[] amount = amounts(study, layers, layer);
                    // The simplest candidate is nb2, tweedie or gamma, unless other keys imply another.
                    families.put(
                            name,
                            Values.of(amount) == Values.PRESENCE
                                    ? FamilyName.BERNOULLI
                                    : FamilyCandidates.of(FurtherKinds.alone(study, layers, layer))
                                            .families()
                                            .get(0));
                }
            });
        }
        return families;
    }

    /** Says which families the further layers were given, if any were. */
    public static Optional<String> account(Study study) {
        List<String> given = ofFurtherLayers(study).entrySet().stream()
                .map(layer -> Kind.word(layer.getValue()) + " for " + layer.getKey())
                .toList();
        return given.isEmpty()
                ? Optional.empty()
                : Optional.of("The layers hold different kinds of data, so each has a family that suits its values: "
                        + Names.list(given) + ".");
    }

    /** Returns the study that a quick fit is made of: where each layer has its own family, the first layer alone. */
    public static Study forScreening(Study study) {
        if (!LayerFamilies.apply(study.analysis())) {
            return study;
        }
        Study first = FurtherKinds.alone(study, study.layers(), 0);
        // Priors and held values may name what only the other layers have.
        Arguments analysis = first.analysis()
                .without(ModelKeys.DISPERSION)
                .without(ModelKeys.PRIORS)
                .without(IndexKeys.HOLD)
                .with(ModelKeys.FAMILY, new Value.Text(Kind.word(Families.name(study))));
        for (Part part : Part.values()) {
            Optional<Formula> formula = analysis.find(PartFormulas.key(part));
            if (formula.isPresent()) {
                analysis = analysis.with(
                        PartFormulas.key(part),
                        new Value.Text(FurtherKinds.withoutSource(formula.get()).text()));
            }
        }
        return new Study(analysis, first.records(), first.domain());
    }
}
