package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Value;

/**
 * The ticks of the automatic model. Its formula is chosen only in the run, so a tick that departs from it becomes a
 * term of {@code also}, or a column of {@code without}.
 */
record AutomaticTicks(Draft draft, CovariateChoices covariates) {
    /** Returns the draft with its ticks written into those two keys. */
    Draft applied() {
        Map<String, CovariateEffect> ticks = draft.read(DialogKeys.TICKS).orElse(Map.of());
        if (ticks.isEmpty()) {
            return draft;
        }
        List<String> also = new ArrayList<>(added());
        List<String> without = new ArrayList<>(draft.read(ModelKeys.WITHOUT).orElse(List.of()));
        ticks.forEach((name, tick) -> covariates.named(name).ifPresent(covariate -> {
            also.removeIf(term -> FormulaEditing.names(term, covariate));
            without.removeIf(other -> Names.fold(other).equals(Names.fold(name)));
            Optional<CovariateEffect> usual = usual(covariate);
            if (tick == CovariateEffect.NONE) {
                usual.ifPresent(any -> without.add(covariate.name()));
            } else if (!usual.equals(Optional.of(tick))) {
                also.add(covariate.term(
                        covariate.effects().contains(tick)
                                ? tick
                                : covariate.effects().get(0)));
            }
        }));
        return draft.with(
                        ModelKeys.ALSO,
                        Optional.of(also)
                                .filter(terms -> !terms.isEmpty())
                                .map(terms -> new Value.Text(String.join(" + ", terms))))
                .with(
                        ModelKeys.WITHOUT,
                        Optional.of(without)
                                .filter(names -> !names.isEmpty())
                                .map(names -> new Value.Sequence(names.stream()
                                        .<Value>map(Value.Text::new)
                                        .toList())));
    }

    /** Returns a formula that has a term for each covariate that the model will use, for the ticks to follow. */
    Formula shown() {
        List<String> added = added();
        List<String> without = draft.read(ModelKeys.WITHOUT).orElse(List.of()).stream()
                .map(Names::fold)
                .toList();
        boolean ownSeason = Stream.of(DatePart.QUARTER.column(), PrepareKeys.SEASON)
                .map(covariates::named)
                .flatMap(Optional::stream)
                .anyMatch(season -> added.stream().anyMatch(term -> FormulaEditing.names(term, season)));
        Stream<String> usual = covariates.all().stream()
                .filter(covariate ->
                        !without.contains(Names.fold(covariate.name())) && !(ownSeason && isSeason(covariate)))
                .filter(covariate -> added.stream().noneMatch(term -> FormulaEditing.names(term, covariate)))
                .flatMap(covariate -> usual(covariate).map(covariate::term).stream());
        return Formula.parse(Stream.of(Stream.of("1"), usual, added.stream())
                .flatMap(Function.identity())
                .collect(Collectors.joining(" + ")));
    }

    private List<String> added() {
        return draft.read(ModelKeys.ALSO).stream()
                .flatMap(FormulaEditing::terms)
                .toList();
    }

    private boolean isSeason(CovariateChoice covariate) {
        return Names.fold(covariate.name())
                .equals(draft.find(PrepareKeys.SEASONS).isPresent() ? PrepareKeys.SEASON : DatePart.MONTH.column());
    }

    /** Returns how the automatic model takes a covariate, if it does unasked. */
    private Optional<CovariateEffect> usual(CovariateChoice covariate) {
        boolean vessel =
                draft.read(RecordKeys.VESSEL).map(Names::fold).equals(Optional.of(Names.fold(covariate.name())));
        if (vessel || isSeason(covariate)) {
            return Optional.of(CovariateEffect.RANDOM).filter(covariate.effects()::contains);
        }
        return Optional.of(covariate.effects().get(0)).filter(effect -> ModelGuesses.usual(draft, covariate));
    }
}
