package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.joint.SharedDensity;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.RecordLayers;

/** The likelihoods of the further layers, where each layer has its own family. */
final class FurtherKinds {
    /** These keys describe the first layer's family. */
    private static final List<Parameter<?>> OF_FIRST_FAMILY = List.of(
            ModelKeys.ADD,
            ModelKeys.PRESENCE,
            ModelKeys.ZERO,
            ModelKeys.SHARE_ANISOTROPY,
            ModelKeys.VARIANCE_BY_EFFORT);

    private FurtherKinds() {}

    /**
     * A further layer's catches, with their effort on the first layer's footing, and the response that its family makes
     * of them.
     */
    record Layer(Family family, Catches catches, Response response) {}

    /** Returns the part of the first layer's family that all the layers inform; empty if they have one family. */
    static Optional<Part> sharedPart(Study study) {
        return LayerFamilies.apply(study.analysis())
                ? Optional.of(Families.name(study).has(FamilyName.Trait.POISSON_LINK) ? Part.PRESENCE : Part.MAIN)
                : Optional.empty();
    }

    /** Tells whether a part is the first layer's alone, as the weight of a group is under a Poisson link. */
    static boolean ofFirstAlone(Study study, Part part) {
        return sharedPart(study).filter(shared -> shared != part).isPresent();
    }

    /** Returns a formula without the terms that tell the layers apart. */
    static Formula withoutSource(Formula formula) {
        return formula.keeping(term -> Formula.parse(term)
                .inputs()
                .flatMap(Expression::columns)
                .map(Names::fold)
                .noneMatch(FurtherSource.COLUMN::equals));
    }

    /**
     * Refuses families that cannot share a predictor.
     *
     * @throws InputException if there are such
     */
    static void check(Study study) {
        Arguments analysis = study.analysis();
        if (!RecordLayers.nameAt(study.records(), 0).equals(analysis.get(RecordKeys.NAME))) {
            throw analysis.fault(
                    RecordKeys.SOURCES,
                    "None of the first layer's records is left, and the index is in its unit."
                            + " Make another layer the first.");
        }
        FamilyName first = Families.name(study);
        boolean groups = first.has(FamilyName.Trait.POISSON_LINK);
        if (!groups && !first.has(FamilyName.Trait.LOG_RATE)) {
            throw analysis.fault(
                    ModelKeys.FAMILY,
                    "The layers have families of their own, so they must share a predictor that is the"
                            + " log of the mean catch rate, and "
                            + Kind.word(first)
                            + " has none. Use tweedie or poisson-link-gamma for weights with zeros, gamma"
                            + " for weights without, or nb2 for counts.");
        }
        for (String layer : FurtherSource.all(analysis).keySet()) {
            FamilyName own = LayerFamilies.of(analysis, layer);
            if (groups && (!own.has(FamilyName.Trait.LOG_RATE) || own.isContinuous())) {
                throw analysis.fault(
                        RecordKeys.SOURCES,
                        layer + ": beside " + Kind.word(first)
                                + ", a further layer informs the density of groups, so its family must be"
                                + " one of counts or"
                                + " bernoulli, and not " + Kind.word(own)
                                + ". For two layers of weights, use tweedie in both.");
            }
            if (!own.has(FamilyName.Trait.LOG_RATE)) {
                throw analysis.fault(
                        RecordKeys.SOURCES,
                        layer + ": the family " + Kind.word(own)
                                + " cannot go beside another, since its predictor is not the log of the"
                                + " mean catch rate."
                                + " Choose from: " + String.join(", ", LayerFamilies.words()) + ".");
            }
        }
        if (analysis.find(ModelKeys.DISPERSION)
                .map(Names::fold)
                .filter(column -> !column.equals(FurtherSource.COLUMN))
                .isPresent()) {
            throw analysis.fault(
                    ModelKeys.DISPERSION,
                    "Where the layers have families of their own, each has one dispersion."
                            + " Remove this, or make each of its levels a layer.");
        }
    }

    /** Returns the study of one layer, as if it were the only one, for checking its catches against its family. */
    static Study alone(Study study, RecordLayers layers, int layer) {
        String name = layers.names().get(layer);
        FurtherSource source = FurtherSource.all(study.analysis()).get(name);
        Arguments own = study.analysis();
        if (source != null) {
            own = OF_FIRST_FAMILY.stream().reduce(source.within(own, name), Arguments::without, (a, b) -> b);
        }
        Study selected = study.select(layers.rows(layer)).withSteps(List.of());
        return new Study(own.without(RecordKeys.SOURCES), selected.records(), selected.domain());
    }

    /**
     * Lists each further layer that has records.
     *
     * @throws InputException if a layer's catches do not suit its family
     */
    static List<Layer> layers(Study study, Notes notes) {
        Optional<Part> shared = sharedPart(study);
        if (shared.isEmpty()) {
            return List.of();
        }
        RecordLayers layers = study.layers();
        // A gamma's predictor is the log of CPUE, and an offset's that of the catch for one unit of effort. Each layer
        // is put on the first's footing.
        double unit = Families.name(study).has(FamilyName.Trait.FITS_CPUE)
                ? study.records().catches().per()
                : 1;
        List<Layer> further = new ArrayList<>();
        for (int layer = 1; layer < layers.names().size(); layer++) {
            String name = layers.names().get(layer);
            Study own = alone(study, layers, layer);
            Family family = Families.checked(own, LayerFamilies.of(study.analysis(), name), notes);
            Catches given = own.records().catches();
            Catches catches = new Catches(
                    given.amount(),
                    Vectors.times(1 / unit, given.effort()),
                    1,
                    given.weight(),
                    given.trials(),
                    given.successes(),
                    given.upper());
            further.add(new Layer(
                    family,
                    catches,
                    SharedDensity.further(family.responses(catches).get(0), shared.get(), name, layers.rows(layer))));
        }
        return further;
    }
}
