package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.model.ColumnChecks;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.ModelKeys;

/** A formula's intercept and fixed terms, coded and named as R codes and names them with treatment contrasts. */
final class FixedTerms implements ModelTerm {

    /** A coefficient that one part's records cannot estimate gets a prior this many times narrower than the default. */
    private static final double NARROWING = 10;

    /**
     * Gives the logit of a structural zero a prior sd of 1.75, which is nearly uniform in the chance. A count has zeros
     * of its own, so the likelihood is flat as that logit falls, and a wider prior would put most of the posterior
     * there.
     */
    private static final Predictor STRUCTURAL_ZERO = new Predictor(Part.ZERO, 0, 0.175);

    private final boolean intercept;
    private final List<List<Coded>> terms = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final List<Piece> pieces = new ArrayList<>();
    /** For each column of a factor's main effect, the name of the level that it is measured from. */
    private final Map<Integer, String> baselines = new HashMap<>();

    private final TermContext context;

    private record Coded(FixedVariable variable, boolean contrasts) {}

    FixedTerms(Formula formula, List<FixedVariable.Made> ofOtherTerms, TermContext context) {
        this.context = context;
        intercept = formula.intercept();
        if (intercept) {
            names.add("(Intercept)");
        }
        Map<Expression, FixedVariable> variables = new HashMap<>();
        // A factor loses its first level if the rest of its term is already in the model. The empty term is the
        // intercept.
        List<List<Expression>> present = new ArrayList<>();
        boolean constant = intercept;
        for (List<Expression> term : formula.fixed()) {
            List<Coded> coded = new ArrayList<>();
            for (Expression expression : term) {
                FixedVariable variable = variables.computeIfAbsent(
                        expression, e -> FixedVariable.of(e, context.study().records(), context.records()));
                List<Expression> rest =
                        term.stream().filter(other -> !other.equals(expression)).toList();
                coded.add(new Coded(
                        variable,
                        rest.isEmpty() ? constant : present.stream().anyMatch(earlier -> earlier.containsAll(rest))));
                constant |= rest.isEmpty() && variable instanceof FixedVariable.Categories;
            }
            present.add(term);
            terms.add(coded);
            int first = names.size();
            names.addAll(namesOf(coded, Formula.spell(term)));
            pieces.add(new Piece(Formula.spell(term), TermEffect.Role.FIXED, term, first, names.size()));
            if (coded.size() == 1
                    && coded.get(0).contrasts()
                    && coded.get(0).variable() instanceof FixedVariable.Categories factor) {
                IntStream.range(first, names.size())
                        .forEach(column ->
                                baselines.put(column, factor.names(false).get(0)));
            }
        }
        ofOtherTerms.stream().filter(variable -> !variable.spare()).forEach(this::add);
        addUnlessSpanned(ofOtherTerms.stream().filter(FixedVariable.Made::spare).toList());
        refuseDependence();
    }

    private void add(FixedVariable.Made variable) {
        terms.add(List.of(new Coded(variable, false)));
        Piece owner = variable.owner();
        pieces.add(new Piece(owner.label(), owner.role(), owner.variables(), names.size(), names.size() + 1));
        names.add(variable.name());
    }

    /** In {@code s(x) + s(x, by = f)}, for example, the first term has the line that the levels' lines add up to. */
    private void addUnlessSpanned(List<FixedVariable.Made> spare) {
        if (spare.isEmpty()) {
            return;
        }
        DesignRows records = context.records();
        int first = names.size();
        SparseRows all = SparseRows.beside(
                records.size(),
                Stream.concat(
                                Stream.of(build(records)),
                                spare.stream().map(variable -> variable.design(records, false)))
                        .toList());
        Set<Integer> spanned = ColumnChecks.dependent(all).stream()
                .map(ColumnChecks.Dependence::column)
                .collect(Collectors.toSet());
        IntStream.range(0, spare.size())
                .filter(j -> !spanned.contains(first + j))
                .mapToObj(spare::get)
                .forEach(this::add);
    }

    private List<String> namesOf(List<Coded> term, String spelling) {
        List<String> product = List.of("");
        for (Coded coded : term) {
            List<String> before = product;
            List<String> own = coded.variable().names(coded.contrasts());
            Limits.COEFFICIENTS.check(
                    names.size() + (long) before.size() * own.size(), "With " + spelling + " the model");
            product = own.stream()
                    .flatMap(name -> before.stream().map(start -> start.isEmpty() ? name : start + ":" + name))
                    .toList();
        }
        return product;
    }

    private void refuseDependence() {
        List<ColumnChecks.Dependence> found = ColumnChecks.dependent(design(context.records()));
        if (!found.isEmpty()) {
            ColumnChecks.Dependence first = found.get(0);
            String more = found.size() > 1 ? ", nor " + (found.size() - 1) + " more" : "";
            throw new InputException("The records cannot estimate " + names.get(first.column()) + more + ": "
                    + (first.on().isEmpty()
                            ? "it is zero in every record"
                            : "it is a combination of "
                                    + Names.list(
                                            first.on().stream().map(names::get).toList()))
                    + ". Drop one of the terms, or make it a random effect, as in (1 | year:area).");
        }
    }

    @Override
    public SparseRows design(DesignRows rows) {
        return rows.equals(context.records())
                ? context.fixedDesigns().computeIfAbsent(List.copyOf(names), unused -> build(rows))
                : build(rows);
    }

    private SparseRows build(DesignRows rows) {
        List<SparseRows> blocks = new ArrayList<>();
        if (intercept) {
            blocks.add(SparseRows.indicators(new int[rows.size()], 1));
        }
        for (List<Coded> term : terms) {
            blocks.add(term.stream()
                    .map(coded -> coded.variable().design(rows, coded.contrasts()))
                    .reduce(SparseRows::interact)
                    .orElseThrow());
        }
        return SparseRows.beside(rows.size(), blocks);
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        List<Normal> weak =
                ColumnChecks.weakPriors(fitted, intercept, isStructuralZero(predictor) ? STRUCTURAL_ZERO : predictor);

        // On the log scale a vague prior with no data behind it would swamp the index.
        List<ColumnChecks.Dependence> unknown =
                fitted.rows() == context.records().size() ? List.of() : ColumnChecks.dependent(fitted);

        if (!unknown.isEmpty()
                && !context.study().analysis().get(ModelKeys.METHOD).bayesian()) {
            throw context.study()
                    .analysis()
                    .fault(
                            ModelKeys.METHOD,
                            "The catches above zero cannot estimate "
                                    + missing(unknown.get(0))
                                    + ", and this method has no prior to fall back on."
                                    + " Merge levels that have no catch, or use laplace.");
        }
        if (!unknown.isEmpty()) {
            context.notes()
                    .warn("The catches above zero cannot estimate "
                            + Names.list(unknown.stream().map(this::missing).toList())
                            + ", so in the " + predictor.part().label()
                            + " part that is only a prior, as wide as the spread of the catches."
                            + " Merge levels that have no catch, or make the term a random effect.");
        }
        UserPriors given = context.priors();
        Optional<Normal> forAll = given.forAllCoefficients(predictor.part());
        Set<Integer> narrowed =
                unknown.stream().map(ColumnChecks.Dependence::column).collect(Collectors.toSet());
        List<Normal> priors = new ArrayList<>();
        for (int j = 0; j < weak.size(); j++) {
            String name = names.get(j);
            boolean narrow = narrowed.contains(j);
            Normal fresh = narrow ? new Normal(0, weak.get(j).sd() / NARROWING) : weak.get(j);
            priors.add(given.forCoefficient(predictor.part(), name)
                    .or(() -> forAll.filter(any -> !narrow))
                    .orElseGet(() -> given.defaults().ofCoefficient(predictor.part(), name, fresh)));
        }
        return new FixedEffects(names, priors);
    }

    /** Without priors, the wide ones still serve to tell whether the likelihood bounds a coefficient. */
    private boolean isStructuralZero(Predictor predictor) {
        return predictor.part() == Part.ZERO
                && !Families.name(context.study()).hasBinomialPart()
                && context.study().analysis().get(ModelKeys.METHOD).bayesian();
    }

    /** When a factor's first level has no records, it is the last level's column that adds nothing. */
    private String missing(ColumnChecks.Dependence dependence) {
        String own = names.get(dependence.column());
        return dependence.on().contains(0) ? baselines.getOrDefault(dependence.column(), own) : own;
    }

    @Override
    public List<Piece> pieces() {
        return pieces;
    }
}
