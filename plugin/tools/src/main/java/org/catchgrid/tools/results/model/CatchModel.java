package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.diagnose.CrossValidation;
import org.catchgrid.engine.family.Dispersion;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.joint.SharedDensity;
import org.catchgrid.engine.method.Jointly;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Anisotropy;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.analysis.FleetKeys;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeSteps;
import org.jspecify.annotations.Nullable;

/** A study's model: ready for the engine to fit, and able to say how predictions follow from the fit. */
public final class CatchModel {
    private final Study study;
    private final Arguments analysis;
    private final Family family;
    private final PredictionRows prediction;
    private final Map<Part, PartFormulas.Source> formulas = new EnumMap<>(Part.class);
    private final List<PlacedTerms> placed = new ArrayList<>();
    private final List<LatentModel> models = new ArrayList<>();
    private final UserPriors priors;
    private final PredictionDesigns designs;
    private final Optional<FleetModel> fleet;

    private final DesignRows records;
    private final List<Response> responses;
    private final List<FurtherKinds.Layer> further;
    private final Map<List<String>, SparseRows> fixedDesigns;

    /**
     * Takes another model of the same study, if there is one, and shares with it what does not depend on the formula.
     */
    private CatchModel(Study study, UnaryOperator<Formula> change, Notes notes, @Nullable CatchModel other) {
        this.study = study;
        analysis = study.analysis();
        family = Families.of(study, notes);
        for (Part part : family.parts()) {
            PartFormulas.Source source =
                    PartFormulas.of(analysis, part, study.records().time());
            Formula formula = FurtherKinds.ofFirstAlone(study, part)
                    ? FurtherKinds.withoutSource(source.formula())
                    : source.formula();
            formulas.put(part, new PartFormulas.Source(change.apply(formula), source.key()));
        }
        List<Formula> all =
                formulas.values().stream().map(PartFormulas.Source::formula).toList();
        prediction = new PredictionRows(study, all);
        priors = new UserPriors(analysis, new DefaultPriors(study, all));
        records = other == null ? DesignRows.ofRecords(study) : other.records;
        responses = other == null ? family.responses(study.indexCatches()) : other.responses;
        further = other == null ? FurtherKinds.layers(study, notes) : other.further;
        fixedDesigns = other == null ? new HashMap<>() : new HashMap<>(other.fixedDesigns);
        TermContext context = new TermContext(study, records, prediction, priors, notes, fixedDesigns);
        Map<Formula, List<ModelTerm>> made = new HashMap<>();
        Function<Part, List<ModelTerm>> terms = part -> analysis.using(
                source(part).key(),
                () -> Stream.concat(
                                made.computeIfAbsent(formula(part), context::terms).stream(),
                                FurtherKinds.ofFirstAlone(study, part)
                                        ? Stream.empty()
                                        : CatchabilityField.of(formula(part), context).stream())
                        .toList());
        Optional<Part> shared = FurtherKinds.sharedPart(study);
        for (Response plain : responses) {
            Response response = analysis.find(ModelKeys.DISPERSION)
                    .filter(column -> shared.isEmpty())
                    .map(column -> plain.grouped(dispersion(column)))
                    .orElse(plain);
            PlacedTerms own = PlacedTerms.of(
                    response, part -> ZoneTerm.apply(terms.apply(part), part, study), context.records(), shared);
            placed.add(own);
            models.add(new LatentModel(response, own.effects(), priors::forHyperparameter, sharedByParts()));
        }
        further.stream()
                .map(FurtherKinds.Layer::response)
                .forEach(response -> models.add(
                        new LatentModel(response, placed.get(0).effectsAt(response), priors::forHyperparameter)));
        designs = new PredictionDesigns(context, family.parts(), formulas, placed, models);
        fleet = analysis.get(FleetKeys.PREFERENTIAL) && !fields().isEmpty()
                ? Optional.of(new FleetModel(study, priors))
                : Optional.empty();
    }

    /**
     * Builds the model that the analysis asks for. What it leaves open gets a first guess, with no search.
     *
     * @throws InputException if it cannot be fitted to the records, or cannot predict over the ground
     */
    public static CatchModel of(Study study, Notes notes) {
        MedianPrediction.check(study, notes);
        if (AutomaticColumns.apply(study.analysis())
                || study.analysis().find(ModelKeys.FAMILY).isEmpty()) {
            return new AutomaticModel(study).firstGuess(notes, Progress.NONE);
        }
        CatchModel model = new CatchModel(study, formula -> formula, notes, null);
        FleetModel.check(model);
        model.refuseWhatHasNoEffect();
        // Any fault in prediction should come before the wait for the fit.
        Stream.concat(Stream.of(model.designs.main()), model.designs.parts().stream())
                .forEach(model::tryPrediction);
        CatchabilityScenario.warnIfIdle(study, notes);
        model.prediction
                .followers()
                .warn(model.family.parts().stream().map(model::formula).toList(), notes);
        UnobservedStepWarnings.raise(model, model.prediction.followers(), notes);
        List<String> averaged = model.averaged();
        if (!averaged.isEmpty()) {
            notes.remark("Averaged over in prediction, with equal weights: " + Names.list(averaged) + ".");
        }
        if (!model.held().isEmpty()) {
            notes.remark("Held in prediction: "
                    + model.held().entrySet().stream()
                            .map(e -> e.getKey() + " = " + e.getValue())
                            .collect(Collectors.joining(", "))
                    + ".");
        }

        return model;
    }

    /**
     * Where place and time are separable, the ground need be tried at only one time, and the other times at one point.
     */
    private void tryPrediction(CatchabilityScenario scenario) {
        TimeSteps times = study.records().times();
        boolean separable = AlikeSteps.separable(this, scenario);
        IntStream.concat(Arrays.stream(times.observed()), Arrays.stream(times.unobserved()))
                .forEach(time -> {
                    if (separable && time != times.firstObserved()) {
                        designs.atFirstPoint(time, scenario);
                    } else {
                        designs.pieces()
                                .forEach(piece -> piece.at(
                                        time, scenario, scenario.settings().size()));
                    }
                    designs.atStandardSet(time, scenario);
                    designs.strata(scenario).ifPresent(strata -> designs.overStrata(time, scenario));
                });
    }

    private Set<String> sharedByParts() {
        return Families.sharesAnisotropy(analysis)
                ? Anisotropy.hyperparameters("").stream()
                        .map(Hyperparameter::name)
                        .collect(Collectors.toSet())
                : Set.of();
    }

    private PartFormulas.Source source(Part part) {
        return Objects.requireNonNull(formulas.get(part));
    }

    private Dispersion dispersion(String name) {
        Column column = study.records().covariates().column(name);
        Levels levels = Levels.of(column);
        if (levels.size() > Dispersion.MOST_GROUPS) {
            throw analysis.fault(
                    ModelKeys.DISPERSION,
                    UserMessage.of(name + " has " + levels.size() + " levels, and at most " + Dispersion.MOST_GROUPS
                                    + " can each have a variance. Group them with cut() in ")
                            .key(RecordKeys.COLUMNS, "[columns]")
                            .text("."));
        }
        return new Dispersion(levels.labels(), levels.codes(column));
    }

    /** A setting that is silently ignored leaves the user believing that it is in force. */
    private void refuseWhatHasNoEffect() {
        MethodName method = analysis.get(ModelKeys.METHOD);
        for (Parameter<?> key : List.of(ModelKeys.PRIORS, ModelKeys.FIELD_PRIORS)) {
            if (!method.bayesian()
                    && analysis.given(key)
                            .filter(table -> !table.entries().isEmpty())
                            .isPresent()) {
                throw analysis.fault(
                        key,
                        "The method " + Kind.word(method) + " uses no priors. Remove them, or use laplace or mcmc.");
            }
        }
        priors.refuseUnused();
        CatchabilityField.refuseIfLacking(study, placed);
        if (Families.sharesAnisotropy(analysis)
                && fields().stream().noneMatch(field -> field.flag("anisotropic", false))) {
            throw analysis.fault(
                    ModelKeys.SHARE_ANISOTROPY,
                    "No field is anisotropic. Write matern(anisotropic = true), or remove this.");
        }
        analysis.find(ModelKeys.FIELD_PRIORS).orElse(Map.of()).forEach((name, given) -> {
            if (!formulas.containsKey(given.part())
                    || source(given.part()).formula().specials().stream().noneMatch(TermKinds::isField)) {
                throw analysis.fault(
                        ModelKeys.FIELD_PRIORS,
                        name + ": the model has no field in a " + given.part().label()
                                + " part. Add car() there, or remove this.");
            }
        });
        if (analysis.find(ModelKeys.DISPERSION).isPresent()
                && models.stream()
                        .allMatch(model -> model.response().parameters().isEmpty())) {
            throw analysis.fault(
                    ModelKeys.DISPERSION,
                    "The family " + Kind.word(Families.name(study)) + " has no variance of its own. Remove this.");
        }
    }

    /**
     * Returns the same model without its spatial fields, or empty if it has none. Where a field carried the time step,
     * a factor does.
     */
    public Optional<CatchModel> withoutFields() {
        if (formulas.values().stream()
                .flatMap(source -> source.formula().specials().stream())
                .noneMatch(TermKinds::isField)) {
            return Optional.empty();
        }
        Records own = study.records();
        return Optional.of(changed(formula -> FormulaFields.removed(
                formula,
                own.time(),
                name -> own.covariates().has(name)
                        && own.followsTime(own.covariates().column(name)))));
    }

    /** Tells whether the number of the fleet's sets in each place is fitted too. */
    public boolean countsSets() {
        return fleet.isPresent();
    }

    /** Returns the same model without the counts of the fleet's sets, or empty if it has none. */
    public Optional<CatchModel> withoutFleet() {
        return fleet.map(own -> new CatchModel(
                study.with(FleetKeys.PREFERENTIAL, new Value.Flag(false)), formula -> formula, new Notes(), this));
    }

    /** Returns the model of the same records and ground with each part's formula changed. */
    public CatchModel changed(UnaryOperator<Formula> change) {
        return new CatchModel(study, change, new Notes(), this);
    }

    /** Returns the model of the same analysis on the records up to a time step, at which its axis then ends. */
    public CatchModel upTo(int last) {
        Records all = study.records();
        int[] timeOf = all.timeOfRecord();
        List<String> kept = all.times().labels().subList(0, last + 1);
        Study earlier = study.select(IntStream.range(0, timeOf.length)
                        .filter(record -> timeOf[record] <= last)
                        .toArray())
                .withSteps(all.stated().stream().filter(kept::contains).toList());
        return new CatchModel(earlier, formula -> formula, new Notes(), null);
    }

    /** Returns the terms of one of the engine's models. */
    PlacedTerms placed(int model) {
        return placed.get(model);
    }

    /** Lists the engine's models that predictions are made from: those of the family's own responses. */
    List<LatentModel> predicting() {
        return models().subList(0, placed.size());
    }

    DefaultPriors defaultPriors() {
        return priors.defaults();
    }

    public Family family() {
        return family;
    }

    /** Returns one part's formula. */
    public Formula formula(Part part) {
        return source(part).formula();
    }

    /** Lists the columns that the main index is averaged over. */
    public List<String> averaged() {
        return designs.main().settings().get(0).values().names();
    }

    public Study study() {
        return study;
    }

    /**
     * Lists the engine's models, one for each of the family's responses, and then one for each further layer that has
     * its own family.
     */
    public List<LatentModel> models() {
        return Collections.unmodifiableList(models);
    }

    /** Returns what fits {@link #models}, or selections of their records, by a method. Every fit goes through this. */
    public Method method(Method plain) {
        if (fleet.isPresent()) {
            return fleet.get()
                    .method(
                            this,
                            plain,
                            further.isEmpty() ? builder -> {} : builder -> SharedDensity.share(builder, models.size()));
        }
        return further.isEmpty() ? plain : new Jointly(plain, SharedDensity::of);
    }

    /** Tells whether it has likelihoods beside its family's: those of further layers, or of where the fleet fishes. */
    public boolean hasFurtherLikelihoods() {
        return fleet.isPresent() || !further.isEmpty();
    }

    /** Returns, for each record, what turns the log density of its responses into that of its catch. */
    public double[] logJacobians() {
        return further.stream()
                .map(kind -> CrossValidation.logJacobians(kind.family(), kind.catches()))
                .reduce(CrossValidation.logJacobians(family, study.indexCatches()), Vectors::join);
    }

    /** Puts the models together with their posteriors. */
    public Fit fitted(List<Posterior> posteriors) {
        return new Fit(family, MedianPrediction.standard(study), models(), posteriors);
    }

    /** Returns each part's formula, in standard spelling. */
    public Map<Part, String> formulas() {
        Map<Part, String> texts = new EnumMap<>(Part.class);
        formulas.forEach((part, source) -> texts.put(part, source.formula().text()));
        return texts;
    }

    /** Returns the catchability columns, and the values at which they are held. */
    public Map<String, String> held() {
        return prediction.held().heldValues();
    }

    /** Says how predictions follow from a fit. */
    public PredictionDesigns designs() {
        return designs;
    }

    /** Splits each predictor into its terms, at the posterior means. */
    public List<TermEffect> terms(Fit fit) {

        return IntStream.range(0, placed.size())
                .mapToObj(m -> TermEffect.of(
                        placed.get(m),
                        models.get(m),
                        Vectors.mean(fit.posteriors().get(m).latent()),
                        records))
                .flatMap(List::stream)
                .toList();
    }

    /** Tells whether places can have trends of their own, in any part. */
    public boolean hasLocalTrends() {
        return family.parts().stream()
                .anyMatch(part -> prediction.followers().varying().stream()
                        .anyMatch(time -> FormulaFields.hasLocalTrends(formula(part), time)));
    }

    /** Lists the spatial fields of all the parts. */
    public List<Expression.Call> fields() {
        return family().parts().stream()
                .flatMap(part -> formula(part).specials().stream())
                .filter(TermKinds::isField)
                .toList();
    }
}
