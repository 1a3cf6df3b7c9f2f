package org.catchgrid.tools.results.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.AutomaticModel;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CategoryModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.model.FieldJoin;
import org.catchgrid.tools.results.model.FormulaFields;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.model.TermKinds;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.domain.CategoryStudies;
import org.catchgrid.tools.study.domain.Study;

/**
 * Chooses what an analysis of joined categories leaves open. They need one family, one mesh and the same fields, so
 * those are searched for on one typical category. Each category then gets its own level and covariates, as it would
 * alone.
 */
public final class CategorySearch {
    /** The most operations for one Newton step of the joint model. Its fit then takes a few minutes on two cores. */
    private static final double MOST_OPERATIONS = 3e9;

    private final List<CategoryStudies.Category> categories;
    private final Arguments analysis;
    private final Workers workers;
    private final Progress progress;
    private final List<String> account = new ArrayList<>();
    private Study typical;

    /** Whether the fields that change in time are still to be joined; lasting ones always are. */
    private boolean joinChanging = true;

    private CategorySearch(
            List<CategoryStudies.Category> categories, Study typical, Workers workers, Progress progress) {
        this.categories = categories;
        this.typical = typical;
        this.workers = workers;
        this.progress = progress;
        analysis = categories.get(0).study().analysis();
    }

    /**
     * Returns each category's model.
     *
     * @throws InputException if no model can be built
     */
    public static List<ModelChoice> choose(
            List<CategoryStudies.Category> categories, Workers workers, Progress progress, Notes notes) {
        CategoryStudies.Category guide = typical(categories);
        Study meshed = StudyReader.meshed(guide.study(), notes, progress);
        ModelChoice found =
                InputException.about(guide.name(), () -> ModelSearch.choose(meshed, workers, progress, new Notes()));
        CategorySearch search = new CategorySearch(categories, found.study(), workers, progress.between(1, 1));
        if (!found.rivals().isEmpty()) {
            search.account.add("The categories are fitted together, so the family, the fields and the mesh were"
                    + " chosen on one of them, " + guide.name() + ".");
        }
        search.account.addAll(found.account());
        int knots = search.knots();
        if (AutomaticColumns.apply(search.analysis)) {
            search.makeAffordable(guide.study().domain().mesh().isEmpty());
        }
        search.account.forEach(notes::remark);
        return categories.stream()
                .map(own -> {
                    Study study = search.stated(own);
                    if (AutomaticColumns.apply(search.analysis)) {
                        own.notes()
                                .remark("No formula was given, so it is "
                                        + study.analysis()
                                                .get(ModelKeys.FORMULA)
                                                .text() + ".");
                    }
                    return new ModelChoice(
                            study,
                            new AutomaticModel(own.study()).reasons(),
                            search.account,
                            own.equals(guide) ? found.rivals() : List.of(),
                            found.meshTried() && knots == search.knots());
                })
                .toList();
    }

    /**
     * A family that suits a category with zeros and fractions suits the others too. Of those, it takes the one of
     * middling catches.
     */
    private static CategoryStudies.Category typical(List<CategoryStudies.Category> categories) {
        List<CategoryStudies.Category> left = categories;
        for (DoublePredicate awkward :
                List.<DoublePredicate>of(amount -> amount == 0, amount -> amount != Math.rint(amount))) {
            List<CategoryStudies.Category> having =
                    left.stream().filter(own -> amounts(own).anyMatch(awkward)).toList();
            left = having.isEmpty() ? left : having;
        }
        return left.stream()
                .sorted(Comparator.comparingLong(
                        own -> amounts(own).filter(amount -> amount != 0).count()))
                .toList()
                .get(left.size() / 2);
    }

    private static DoubleStream amounts(CategoryStudies.Category category) {
        return Arrays.stream(category.study().records().catches().amount());
    }

    private int knots() {
        return typical.analysis().find(DomainKeys.KNOTS).orElse(0);
    }

    /**
     * A joint model costs several times what one category's does, so it may need a coarser mesh than the search chose.
     */
    private void makeAffordable(boolean meshOpen) {
        double excess = excess();
        if (excess > 1 && analysis.get(CategoryKeys.JOIN) == CategoryKeys.Join.ORDERED) {
            joinChanging = false;
            account.add(
                    "Only the lasting field is correlated between classes, since a changing one would take too long.");
            excess = excess();
        }
        int before = knots();
        while (excess > 1 && meshOpen && knots() > ModelSearch.FEWEST_KNOTS) {
            // The work of a factorisation grows about as the square of the knots.
            double fewer = knots() / Math.sqrt(Math.min(1.2 * excess, 9));
            typical = typical.withKnots(
                    (int) Math.max(ModelSearch.FEWEST_KNOTS, Numbers.round(fewer, 2)), new Notes(), progress);
            excess = excess();
        }
        if (knots() < before) {
            account.add("The joint model would take too long on " + before + " knots, so it has " + knots() + ".");
        }
    }

    private double excess() {
        List<CatchModel> models = categories.stream()
                .map(own -> InputException.about(own.name(), () -> CatchModel.of(stated(own), new Notes())))
                .toList();
        return new CategoryModel(
                                categories.stream()
                                        .map(CategoryStudies.Category::name)
                                        .toList(),
                                models,
                                workers,
                                progress)
                        .operations(progress)
                / MOST_OPERATIONS;
    }

    /** Returns a category's study with the common family, fields and mesh, and with the fields joined. */
    private Study stated(CategoryStudies.Category category) {
        Study study = category.study().onMeshOf(typical);
        Optional<Formula> also = analysis.find(ModelKeys.ALSO);
        List<String> fields = typical.analysis().find(ModelKeys.FORMULA).stream()
                .flatMap(formula -> formula.specials().stream())
                .filter(TermKinds::isField)
                .map(Expression.Call::text)
                .toList();
        if (AutomaticColumns.apply(analysis)
                && !fields.isEmpty()
                && also.stream().flatMap(own -> own.specials().stream()).noneMatch(TermKinds::isField)) {
            study = study.with(
                    ModelKeys.ALSO,
                    new Value.Text(Stream.concat(also.map(Formula::text).stream(), fields.stream())
                            .collect(Collectors.joining(" + "))));
        }
        study = new AutomaticModel(study).applyTo(study, Families.name(typical));
        for (Part part : Part.values()) {
            Optional<Formula> formula = study.analysis().find(PartFormulas.key(part));
            if (formula.isPresent() && !joined(formula.get()).equals(formula.get())) {
                study = study.with(
                        PartFormulas.key(part),
                        new Value.Text(joined(formula.get()).text()));
            }
        }
        return study;
    }

    private Formula joined(Formula formula) {
        int factors = analysis.find(CategoryKeys.FACTORS).orElse(Math.min(2, Math.max(1, categories.size() - 1)));
        UnaryOperator<Expression.Call> join = field -> switch (analysis.get(CategoryKeys.JOIN)) {
            case FACTORS -> FieldJoin.withFactors(field, factors);
            case ORDERED -> joinChanging || !FormulaFields.changesInTime(field) ? FieldJoin.ordered(field) : field;
            case APART, HYPERPARAMETERS -> field;
        };
        return new Formula(
                formula.intercept(),
                formula.fixed(),
                formula.groups(),
                formula.specials().stream()
                        .map(call -> TermKinds.isField(call) ? join.apply(call) : call)
                        .toList());
    }
}
