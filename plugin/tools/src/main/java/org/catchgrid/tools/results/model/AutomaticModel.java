package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes the model of a study that has no formula, or no family, from what its records can show. It fits nothing: the
 * choices that need evidence, the family and the mesh, are the search's. Whatever the analysis gives is kept.
 */
public final class AutomaticModel {
    /** With fewer catches than this in any time step, a level of that step's own could fall without limit. */
    private static final int FEWEST_CATCHES_FOR_OWN_LEVEL = 3;

    private static final int FEWEST_STEPS_FOR_A_WALK = 6;

    /** The fewest informative records for any pattern in space, and in an average time step for one that changes. */
    private static final int FEWEST_FOR_A_FIELD = 30;

    private static final int FEWEST_A_STEP_FOR_CHANGE = 5;

    /** A range and two axes cannot be estimated from fewer places. */
    private static final int FEWEST_PLACES_FOR_A_MESH = 10;

    private final Study study;
    private final TimeStructure change;
    private final Arguments analysis;
    private final boolean open;
    private final Optional<AutomaticCovariates> covariates;
    private final boolean onCells;
    private final boolean covered;
    private final double ceiling;
    private final double[] catchesByTime;
    private final double[] zerosByTime;

    /** @throws InputException if the analysis both gives a formula and amends the automatic one */
    public AutomaticModel(Study study) {
        this(study, TimeStructure.AR1);
    }

    private AutomaticModel(Study study, TimeStructure change) {
        this.change = change;
        this.study = study;
        analysis = study.analysis();
        open = AutomaticColumns.apply(analysis);
        for (Parameter<?> key : List.of(ModelKeys.ALSO, ModelKeys.WITHOUT)) {
            if (!open && analysis.given(key).isPresent()) {
                throw analysis.fault(
                        key,
                        "This changes the automatic model, and a formula is given in its place."
                                + " Remove one of the two.");
            }
        }
        covariates = open ? Optional.of(new AutomaticCovariates(study)) : Optional.empty();
        onCells = open && (describesCells() || places() < FEWEST_PLACES_FOR_A_MESH);
        covered = open && study.records().times().allObserved() && Extrapolation.coveredAtEachStep(study);
        ceiling = open ? PredictionCeilings.general(study) : Double.NaN;
        Catches catches = study.records().catches();
        Records observed = study.records().withSteps(List.of());
        catchesByTime = observed.sumByTime(record -> catches.amount()[record] != 0 ? 1 : 0);
        zerosByTime = observed.sumByTime(record -> catches.successes()[record] < catches.trials()[record] ? 1 : 0);
    }

    /** Tells whether the analysis says anything that only a field on the cells would obey. */
    private boolean describesCells() {
        return Stream.<Parameter<?>>of(
                                RecordKeys.SQUARE,
                                DomainKeys.CELLS,
                                DomainKeys.NEIGHBOURS,
                                DomainKeys.LINK_WEIGHTS,
                                DomainKeys.PIECES)
                        .anyMatch(key -> analysis.given(key).isPresent())
                || analysis.find(ModelKeys.PRIORS).orElse(Map.of()).keySet().stream()
                        .anyMatch(name -> Names.fold(name).contains("(car"));
    }

    private long places() {
        Sites sites = study.records().sites();
        return IntStream.range(0, sites.size())
                .mapToObj(i -> new Coordinate(sites.x()[i], sites.y()[i]))
                .distinct()
                .limit(FEWEST_PLACES_FOR_A_MESH)
                .count();
    }

    /** Returns the same model, with its changing field passing from step to step in another way. */
    public AutomaticModel changing(TimeStructure other) {
        return new AutomaticModel(study, other);
    }

    /** Tells whether every time step has records, and they cover the ground. */
    public boolean covered() {
        return covered;
    }

    /** Tells whether the formula is this class's to write. */
    public boolean writesFormula() {
        return open;
    }

    /** Returns a study of the same analysis with a family, and with the formulas and bounds that go with it. */
    public Study applyTo(Study target, FamilyName family) {
        Study chosen = target.with(ModelKeys.FAMILY, new Value.Text(Kind.word(family)));
        Map<String, FamilyName> further = AutomaticKinds.ofFurtherLayers(study);
        if (!further.isEmpty()) {
            chosen = new Study(LayerFamilies.stating(chosen.analysis(), further), chosen.records(), chosen.domain());
        }
        if (!open) {
            return chosen;
        }
        boolean outcomes = family.predictsChance() && !family.has(FamilyName.Trait.PROPORTION);
        String main = formula(outcomes ? rarerOutcome() : catchesByTime, outcomes);
        chosen = new Study(
                        chosen.analysis().without(ModelKeys.ALSO).without(ModelKeys.WITHOUT),
                        chosen.records(),
                        chosen.domain())
                .with(ModelKeys.FORMULA, new Value.Text(main));
        if (family.hasBinomialPart() || family.has(FamilyName.Trait.HURDLE)) {
            Parameter<Formula> key = PartFormulas.key(family.create(0).parts().get(1));
            String presence = formula(rarerOutcome(), true);
            chosen = analysis.given(key).isPresent() || presence.equals(main)
                    ? chosen
                    : chosen.with(key, new Value.Text(presence));
        }
        // Without a prior, the part with less to go on often lets its own anisotropy run to the limit.
        if (family.hasBinomialPart()
                && !analysis.get(ModelKeys.METHOD).bayesian()
                && !onCells
                && !EffortVariance.asked(analysis)
                && !fields(catchesByTime).isEmpty()
                && Stream.<Parameter<?>>of(
                                ModelKeys.SHARE_ANISOTROPY, ModelKeys.ALSO, ModelKeys.ZERO, RecordKeys.TRIALS)
                        .allMatch(key -> analysis.given(key).isEmpty())
                && family.create(0).parts().contains(Part.PRESENCE)) {
            chosen = chosen.with(ModelKeys.SHARE_ANISOTROPY, new Value.Flag(true));
        }
        List<String> averaged = covariates.orElseThrow().averaged();
        if (!averaged.isEmpty()) {
            chosen = chosen.with(
                    IndexKeys.AVERAGE,
                    new Value.Sequence(Stream.concat(
                                    analysis.find(IndexKeys.AVERAGE).orElse(List.of()).stream(), averaged.stream())
                            .<Value>map(Value.Text::new)
                            .toList()));
        }
        chosen = chosen.with(IndexKeys.SUPPORT_KM, new Value.Numeric(Extrapolation.supportKm(study)));

        boolean needless = family.predictsChance()
                || family.has(FamilyName.Trait.PRESENCE_ONLY)
                || family.has(FamilyName.Trait.TAKES_NEGATIVES)
                || analysis.given(IndexKeys.CEILING).isPresent();
        return needless || !(ceiling > 0) ? chosen : chosen.with(IndexKeys.CEILING, new Value.Numeric(ceiling));
    }

    /** A chance is known as well as its rarer outcome is. */
    private double[] rarerOutcome() {
        return IntStream.range(0, zerosByTime.length)
                .mapToDouble(t -> Math.min(zerosByTime[t], catchesByTime[t]))
                .toArray();
    }

    /**
     * Writes one part's formula.
     *
     * @param informative how many records of each time step bear on the part
     * @param chance whether the part is a chance, whose every coefficient needs both outcomes
     */
    private String formula(double[] informative, boolean chance) {
        List<String> terms = new ArrayList<>();
        String time = new Expression.Name(study.records().time()).text();
        if (informative.length > 1 && timeIsOpen()) {
            terms.add(ownLevels(informative) ? time : "trend(time = 'rw')");
        }
        if (!chance || Vectors.sum(informative) >= FEWEST_FOR_A_FIELD) {
            terms.addAll(covariates.orElseThrow().terms());
        }
        Optional<Formula> also = analysis.find(ModelKeys.ALSO);
        also.ifPresent(own -> terms.add(own.text()));
        if (also.stream().flatMap(own -> own.specials().stream()).noneMatch(TermKinds::isField)) {
            terms.addAll(fields(informative));
        }
        return terms.isEmpty() ? "1" : String.join(" + ", terms);
    }

    /**
     * The time step keeps its term if the user's only lets something else vary with it, as {@code (1 | year:area)}
     * does.
     */
    private boolean timeIsOpen() {
        String time = Names.fold(study.records().time());
        Predicate<List<Expression>> ofTimeAlone = term -> term.stream()
                .flatMap(Expression::columns)
                .map(Names::fold)
                .toList()
                .equals(List.of(time));
        return analysis.find(ModelKeys.WITHOUT).orElse(List.of()).stream()
                        .map(Names::fold)
                        .noneMatch(time::equals)
                && analysis.find(ModelKeys.ALSO).stream()
                        .noneMatch(also -> Stream.concat(also.fixed().stream(), also.groups().stream())
                                        .anyMatch(ofTimeAlone)
                                || also.specials().stream()
                                        .anyMatch(call -> TermKinds.is(call, TermKind.Category.TIME_SERIES)));
    }

    /**
     * A free level takes whatever happened on the ground that was fished, and gives it to all the rest. Where much was
     * not, a random walk lets the records say how much of a change was local. That needs a few steps to go on.
     */
    private boolean ownLevels(double[] informative) {
        return study.records().times().allObserved()
                && StatUtils.min(informative) >= FEWEST_CATCHES_FOR_OWN_LEVEL
                && (covered || informative.length < FEWEST_STEPS_FOR_A_WALK);
    }

    private List<String> fields(double[] informative) {
        boolean asked = analysis.given(ModelKeys.FIELD_PRIORS).isPresent() || describesCells();
        if ((Vectors.sum(informative) < FEWEST_FOR_A_FIELD && !asked)
                || (onCells && study.domain().cells().size() < 2)) {
            return List.of();
        }
        String lasting = onCells ? "car()" : "matern(anisotropic = true)";
        if (informative.length < 2 || StatUtils.mean(informative) < FEWEST_A_STEP_FOR_CHANGE) {
            return List.of(lasting);
        }
        // Two steps cannot tell a correlation in time from a lasting field.
        return List.of(
                lasting,
                (onCells ? "car" : "matern") + "(time = '"
                        + Kind.word(informative.length == 2 ? TimeStructure.IID : change) + "')");
    }

    /** Says in sentences why the main formula has each of its terms; nothing if the user wrote it. */
    public List<String> reasons() {
        if (!open) {
            return List.of();
        }
        List<String> reasons = new ArrayList<>();
        if (catchesByTime.length > 1 && timeIsOpen()) {
            reasons.add(
                    ownLevels(catchesByTime)
                            ? "Each time step has its own level, so nothing smooths the index."
                            : whyAWalk()
                                    + ", so the overall level follows a random walk, whose steps are as"
                                    + " large as the records show them to be.");
        }
        reasons.addAll(covariates.orElseThrow().reasons());
        reasons.add(
                switch (fields(catchesByTime).size()) {
                    case 0 -> "There are too few catches, or places, to show a pattern in space.";
                    case 1 ->
                        "One lasting field maps the good and poor ground."
                                + " The records are too few, or span too few time steps, to show it changing.";
                    default ->
                        "One field maps the ground that is always good or poor, and another lets that"
                                + " pattern change from each time step to the next.";
                });
        if (onCells) {
            reasons.add("The fields are on the cells, since the analysis describes those, or the records are"
                    + " from only a few places.");
        }
        return reasons;
    }

    private String whyAWalk() {
        if (!study.records().times().allObserved()) {
            return "Some time steps are to be predicted with no records";
        }
        return covered
                ? "Some time steps have almost no catches"
                : "In some time steps much of the ground was not fished";
    }

    /**
     * Returns the model with the first family that suits, and the default mesh. An analysis whose priors name a
     * parameter that only the first release's default model has, such as a coefficient of its quadratic in depth, gets
     * that model.
     *
     * @throws InputException if no such model can be built
     */
    public CatchModel firstGuess(Notes notes, Progress progress) {
        List<InputException> faults = new ArrayList<>();
        for (FamilyName family : FamilyCandidates.of(study).families()) {
            try {
                return CatchModel.of(StudyReader.meshed(applyTo(study, family), new Notes(), progress), notes);
            } catch (InputException e) {
                if (analysis.given(ModelKeys.PRIORS).isEmpty()) {
                    throw e;
                }
                faults.add(e);
            }
        }
        try {
            return CatchModel.of(FormatOneDefaults.stated(study), notes);
        } catch (InputException e) {
            throw faults.get(0);
        }
    }
}
