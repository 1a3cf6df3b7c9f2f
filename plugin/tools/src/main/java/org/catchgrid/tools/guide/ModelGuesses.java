package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/** Writes a preset's model for the columns that the records have, with the user's ticks. */
final class ModelGuesses {
    private final Draft draft;
    private final CovariateChoices covariates;
    private final RawRecords logbook;
    private final String year;

    ModelGuesses(Draft draft, CovariateChoices covariates, RawRecords logbook) {
        this.draft = draft;
        this.covariates = covariates;
        this.logbook = logbook;
        year = new Expression.Name(covariates.timeStep()).text();
    }

    Draft fill() {
        Preset preset =
                Preset.of(draft).orElseGet(() -> draft.read(DialogKeys.PRESET).orElse(Preset.AUTOMATIC));
        return switch (preset) {
            case AUTOMATIC ->
                draft.find(ModelKeys.FORMULA).isPresent() ? draft : new AutomaticTicks(draft, covariates).applied();
            case STANDARD -> model("car()");
            case MOVING_GROUND -> family(model("car(years = 4)"), weights());
            case YEAR_BY_SQUARE -> yearBySquare();
            case COUNTS -> ifCounts(model("matern() + matern(time = 'ar1', anisotropic = true)"), FamilyName.NB);
            case RARE_COUNTS -> ifCounts(model("matern() + matern(time = 'iid')"), FamilyName.ZERO_INFLATED_NB2);
            case SQUARES_INDEX -> squaresIndex();
        };
    }

    private Draft model(String ground) {
        return draft.guessText(
                ModelKeys.FORMULA,
                Optional.of(formula(covariates.season(), ground).text()));
    }

    private static Draft family(Draft draft, FamilyName family) {
        return draft.guessText(ModelKeys.FAMILY, Optional.of(Kind.word(family)));
    }

    /** A family of counts would refuse weights, so for those the family is left to be chosen. */
    private Draft ifCounts(Draft filled, FamilyName family) {
        List<ColumnSummary> catches = logbook.catches(draft);
        return !catches.isEmpty() && catches.stream().allMatch(ColumnSummary::whole) ? family(filled, family) : filled;
    }

    /** With no zeros, the first part of a delta model would have nothing to fit. */
    private FamilyName weights() {
        List<ColumnSummary> columns = logbook.catches(draft);
        boolean blankIsZero = !draft.read(RecordKeys.BLANK_CATCH).equals(Optional.of(RecordKeys.BlankCatch.DROP));
        boolean zeros = columns.isEmpty()
                || columns.stream()
                        .map(ColumnSummary::values)
                        .anyMatch(catches -> IntStream.range(0, catches.size())
                                .anyMatch(row -> catches.isBlank(row) ? blankIsZero : catches.number(row) == 0));
        return zeros ? FamilyName.DELTA_LOGNORMAL : FamilyName.LOGNORMAL;
    }

    private Formula formula(Optional<CovariateChoice> season, String ground) {
        List<String> terms = new ArrayList<>(List.of(year));
        season.ifPresent(part -> terms.add(part.term(CovariateEffect.FACTOR)));
        covariates.all().stream()
                .filter(covariate -> usual(draft, covariate))
                .forEach(covariate -> terms.add(covariate.term(
                        Names.fold(covariate.name()).equals(HabitatSource.DEPTH)
                                        && covariate.effects().contains(CovariateEffect.DOME)
                                ? CovariateEffect.DOME
                                : covariate.effects().get(0))));
        terms.add(ground);
        Formula formula = Formula.parse(String.join(" + ", terms));
        for (Map.Entry<String, CovariateEffect> tick :
                draft.read(DialogKeys.TICKS).orElse(Map.of()).entrySet()) {
            Optional<CovariateChoice> covariate = covariates.named(tick.getKey());
            if (covariate.isPresent()) {
                List<CovariateEffect> effects = covariate.get().effects();
                boolean possible = tick.getValue() == CovariateEffect.NONE || effects.contains(tick.getValue());
                formula = FormulaEditing.with(formula, covariate.get(), possible ? tick.getValue() : effects.get(0));
            }
        }
        return formula;
    }

    /** A column that the user has named in a setting goes into the model. */
    static boolean usual(Draft draft, CovariateChoice covariate) {
        String name = Names.fold(covariate.name());
        return covariate.raster().isPresent()
                || (draft.read(RecordKeys.VESSEL).map(Names::fold).equals(Optional.of(name))
                        && covariate.effects().get(0) == CovariateEffect.RANDOM)
                || (name.equals(FurtherSource.COLUMN)
                        && !draft.entries(RecordKeys.SOURCES).isEmpty())
                || (name.equals(PrepareKeys.CLUSTER)
                        && draft.find(PrepareKeys.CLUSTERS).isPresent());
    }

    private Draft yearBySquare() {
        Optional<CovariateChoice> season = covariates.season();
        Draft filled = family(model("square + (1 | " + year + ":square)"), weights());
        if (filled.read(ModelKeys.FAMILY)
                .filter(family -> family == FamilyName.DELTA_LOGNORMAL)
                .isPresent()) {
            filled = filled.guessText(
                    ModelKeys.PRESENCE,
                    Optional.of(formula(season, "(1 | square)").text()));
        }
        Optional<Formula> main = filled.read(ModelKeys.FORMULA);
        return filled.guessText(
                IndexKeys.AVERAGE,
                season.filter(part -> main.filter(own -> FormulaEditing.effect(own, part) != CovariateEffect.NONE)
                                .isPresent())
                        .map(CovariateChoice::name));
    }

    /** The strata are month, area and band of latitude, as far as the records have them. */
    private Draft squaresIndex() {
        Optional<CovariateChoice> month = covariates.best(ColumnRole.MONTH).or(covariates::season);
        List<CovariateChoice> places = new ArrayList<>();
        covariates
                .best(ColumnRole.AREA)
                .filter(area -> area.effects().contains(CovariateEffect.FACTOR))
                .ifPresent(places::add);
        covariates
                .best(ColumnRole.LATITUDE)
                .or(() -> covariates.named(ReportingSquare.COLUMN))
                .ifPresent(places::add);
        List<String> terms = new ArrayList<>(List.of("1"));
        places.forEach(
                place -> terms.add(place.term(CovariateEffect.FACTOR) + " + (1 | " + year + ":" + place.spelt() + ")"));
        month.ifPresent(part -> places.stream()
                .findFirst()
                .ifPresent(place -> terms.add("(1 | " + part.spelt() + ":" + place.spelt() + ")")));
        Draft filled = family(draft, FamilyName.LOGNORMAL)
                .guessText(
                        ModelKeys.FORMULA,
                        Optional.of(formula(month, String.join(" + ", terms)).text()))
                .guessText(ModelKeys.METHOD, Optional.of(Kind.word(MethodName.REML)))
                .guess(
                        IndexKeys.STRATA,
                        () -> Optional.of(new Value.Sequence(Stream.concat(month.stream(), places.stream())
                                .<Value>map(covariate -> new Value.Text(covariate.name()))
                                .toList())));
        return filled.guessText(
                ModelKeys.ADD,
                filled.read(ModelKeys.FAMILY)
                        .filter(family -> family == FamilyName.LOGNORMAL)
                        .map(family -> "10%"));
    }
}
