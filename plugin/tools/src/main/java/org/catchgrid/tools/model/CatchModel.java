package org.catchgrid.tools.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.tools.analysis.Formulas;
import org.catchgrid.tools.analysis.ModelKeys;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.domain.Study;
import org.catchgrid.tools.formula.Formula;
import org.catchgrid.tools.input.Notes;

/** A study's model: ready for the engine to fit, and able to say how predictions follow from the fit. */
public final class CatchModel {
    private final Study study;
    private final Family family;
    private final PredictionRows prediction;
    private final Map<Part, Formulas.Source> formulas = new EnumMap<>(Part.class);
    private final Map<Part, List<ModelTerm>> terms = new EnumMap<>(Part.class);
    private final List<LatentModel> models = new ArrayList<>();
    private final UserPriors priors;

    private CatchModel(Study study, UnaryOperator<Formula> change, Notes notes) {
        this.study = study;
        family = Families.of(study, notes);
        for (Part part : family.parts()) {
            Formulas.Source source =
                    Formulas.of(study.analysis(), part, study.records().time());
            formulas.put(part, new Formulas.Source(change.apply(source.formula()), source.key()));
        }
        prediction = new PredictionRows(
                study, formulas.values().stream().map(Formulas.Source::formula).toList());
        priors = new UserPriors(study.analysis());
        TermContext context = new TermContext(study, Rows.ofRecords(study), prediction, priors, notes);
        Map<Formula, List<ModelTerm>> made = new HashMap<>();
        formulas.forEach((part, source) -> terms.put(
                part,
                study.analysis().using(source.key(), () -> made.computeIfAbsent(source.formula(), context::terms))));
        for (Response response : family.responses(study.records().catches())) {
            List<Effect> effects = new ArrayList<>();
            for (Predictor predictor : response.predictors()) {
                for (ModelTerm term : termsOf(predictor.part())) {
                    SparseRows design = term.design(context.records()).select(response.records());
                    effects.add(new Effect(predictor.part(), term.prior(predictor, design), design));
                }
            }
            models.add(new LatentModel(response, effects, priors::forHyperparameter));
        }
    }

    /**
     * Builds the model that the analysis asks for.
     *
     * @throws InputException if it cannot be fitted to the records, or cannot predict over the ground
     */
    public static CatchModel of(Study study, Notes notes) {
        CatchModel model = new CatchModel(study, formula -> formula, notes);
        model.priors.refuseUnused();
        // Any fault in prediction should come before the wait for the fit.
        model.overGround(0);
        if (!model.held().isEmpty()) {
            notes.remark("Held in prediction: "
                    + model.held().entrySet().stream()
                            .map(e -> e.getKey() + " = " + e.getValue())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        if (study.analysis().find(ModelKeys.FORMULA).isEmpty()) {
            notes.remark("No formula was given, so it is " + model.formulas().get(Part.MAIN) + ".");
        }
        return model;
    }

    /**
     * Returns the same model without its spatial fields, or empty if it has none. Where a field carried the time step,
     * a factor does.
     */
    public Optional<CatchModel> withoutFields() {
        if (terms.values().stream().flatMap(List::stream).noneMatch(ModelTerm::spatial)) {
            return Optional.empty();
        }
        return Optional.of(new CatchModel(
                study, formula -> formula.withoutFields(study.records().time()), new Notes()));
    }

    private List<ModelTerm> termsOf(Part part) {
        return Objects.requireNonNull(terms.get(part));
    }

    public Study study() {
        return study;
    }

    public Family family() {
        return family;
    }

    /** Lists the engine's models, one for each of the family's responses. */
    public List<LatentModel> models() {
        return Collections.unmodifiableList(models);
    }

    /** Returns each part's formula, in standard spelling. */
    public Map<Part, String> formulas() {
        Map<Part, String> texts = new EnumMap<>(Part.class);
        formulas.forEach((part, source) -> texts.put(part, source.formula().text()));
        return texts;
    }

    /** Returns the catchability columns, and the values at which they are held. */
    public Map<String, String> held() {
        return prediction.heldValues();
    }

    /**
     * Returns the design of each of the family's parts at the prediction points, for a position among the time steps.
     */
    public List<PointDesign> overGround(int time) {
        return designs(prediction.overGround(time));
    }

    /**
     * As {@link #overGround}, for one standard set whose habitat is held too. Use it only on a model without fields.
     */
    public List<PointDesign> atStandardSet(int time) {
        return designs(prediction.standard(time));
    }

    private List<PointDesign> designs(Rows rows) {
        List<PointDesign> designs = new ArrayList<>();
        for (Part part : family.parts()) {
            LatentModel model = models.stream()
                    .filter(m -> m.effects().stream().anyMatch(e -> e.part() == part))
                    .findFirst()
                    .orElseThrow();
            Parameter<Formula> key = Objects.requireNonNull(formulas.get(part)).key();
            Iterator<ModelTerm> own = termsOf(part).iterator();
            List<SparseRows> rest = new ArrayList<>();
            List<SparseRows> field = new ArrayList<>();
            for (Effect effect : model.effects()) {
                SparseRows zeros = SparseRows.zeros(rows.size(), effect.term().size());
                ModelTerm term = effect.part() == part ? own.next() : null;
                SparseRows design = term == null ? zeros : study.analysis().using(key, () -> term.design(rows));
                boolean spatial = term != null && term.spatial();
                rest.add(spatial ? zeros : design);
                field.add(spatial ? design : zeros);
            }
            designs.add(new PointDesign(SparseRows.beside(rows.size(), rest), SparseRows.beside(rows.size(), field)));
        }
        return designs;
    }
}
