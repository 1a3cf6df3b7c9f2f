package org.catchgrid.tools.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.results.model.TermKinds;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** Reads ticks from a formula, and writes them into it. The formula is the only record of what is ticked. */
public final class FormulaEditing {
    private FormulaEditing() {}

    /** Tells how a covariate enters a formula. */
    public static CovariateEffect effect(Formula formula, CovariateChoice covariate) {
        List<String> own = terms(formula).filter(term -> names(term, covariate)).toList();
        if (own.isEmpty()) {
            return CovariateEffect.NONE;
        }
        return covariate.effects().stream()
                .filter(effect -> own.size() == 1 && plain(own.get(0)).equals(plain(covariate.term(effect))))
                .filter(effect -> effect != CovariateEffect.FACTOR
                        || covariate.factor()
                        || own.get(0).contains("factor("))
                .filter(effect -> effect != CovariateEffect.LINE || !own.get(0).contains("factor("))
                .findFirst()
                .orElse(CovariateEffect.OTHER);
    }

    /** Returns a formula in which a covariate enters in just one way, or not at all. Its other terms stay. */
    static Formula with(Formula formula, CovariateChoice covariate, CovariateEffect effect) {
        if (effect == CovariateEffect.OTHER || effect(formula, covariate) == effect) {
            return formula;
        }
        Formula rest = formula.keeping(term -> !names(term, covariate));
        if (effect == CovariateEffect.NONE) {
            return rest;
        }
        // Spatial fields stay last in the formula, where it is easiest to read.
        Formula added = Formula.parse(covariate.term(effect) + " + " + rest.text());
        return new Formula(
                added.intercept(),
                Formula.parse(rest.text() + " + " + covariate.term(effect)).fixed(),
                added.groups(),
                added.specials());
    }

    /**
     * Returns a user's choices with a covariate ticked or cleared. While the formula is the preset's, the tick is kept
     * apart from it, so that the formula still follows the user's other choices.
     */
    public static Draft tick(Draft chosen, Formula shown, CovariateChoice covariate, CovariateEffect effect) {
        if (chosen.find(ModelKeys.FORMULA).isPresent()) {
            return chosen.with(
                    ModelKeys.FORMULA,
                    new Value.Text(with(shown, covariate, effect).text()));
        }
        Map<String, Value> ticks = new LinkedHashMap<>(chosen.entries(DialogKeys.TICKS));
        ticks.keySet().removeIf(name -> Names.fold(name).equals(Names.fold(covariate.name())));
        ticks.put(covariate.name(), new Value.Text(Kind.word(effect)));
        return chosen.with(DialogKeys.TICKS, new Value.Group(ticks));
    }

    static Stream<String> terms(Formula formula) {
        return Stream.of(
                        formula.fixed().stream().map(Formula::spell),
                        formula.groups().stream().map(Formula::spellGroup),
                        formula.specials().stream().map(Expression::text))
                .flatMap(Function.identity());
    }

    static boolean names(String term, CovariateChoice covariate) {
        Formula alone = Formula.parse(term);
        return alone.specials().stream().noneMatch(TermKinds::isField)
                && alone.inputs()
                        .flatMap(Expression::columns)
                        .anyMatch(column -> Names.fold(column).equals(Names.fold(covariate.name())));
    }

    private static String plain(String term) {
        return Names.fold(term).replaceAll("(?:as\\.)?factor\\((.*?)\\)", "$1");
    }
}
