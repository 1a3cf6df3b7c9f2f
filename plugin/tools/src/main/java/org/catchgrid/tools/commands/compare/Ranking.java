package org.catchgrid.tools.commands.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;

/** The table of a comparison: a row for each model. */
record Ranking(List<Ranking.Row> rows) {
    /**
     * How far one model is behind the best. NaN marks a criterion by which it is not ranked.
     *
     * @param heldOut in cross-validation
     * @param objection why it is not ranked by every criterion; may be empty
     */
    record Row(ModelScores scores, double aic, double bic, double dic, double waic, Gap heldOut, String objection) {}

    /**
     * How far a model's log score is from the best. Both are NaN if it is not ranked.
     *
     * @param score the mean for a record, at or below zero
     * @param error the standard error of that difference
     */
    record Gap(double score, double error) {}

    /** Measures a model against the best of those that it compares with, on records that none was fitted to. */
    static Gap gap(
            ModelScores model, List<ModelScores> all, Function<ModelScores, Optional<ModelScores.HeldOut>> held) {
        return Peers.of(all, Comparability::objection)
                .best(model, other -> held.apply(other).map(own -> -StatUtils.mean(own.logScores())))
                .map(best -> {
                    ModelScores.HeldOut own = held.apply(model).orElseThrow();
                    double[] differences = Vectors.plus(
                            own.logScores(), -1, held.apply(best).orElseThrow().logScores());
                    return new Gap(StatUtils.mean(differences), own.folds().standardError(differences));
                })
                .orElse(new Gap(Double.NaN, Double.NaN));
    }

    /** The largest set of models that compare with each other. Of sets equally large, the first. */
    private record Peers(List<ModelScores> members, BiFunction<CandidateModel, CandidateModel, Optional<String>> rule) {
        static Peers of(List<ModelScores> all, BiFunction<CandidateModel, CandidateModel, Optional<String>> rule) {
            return new Peers(
                    all.stream()
                            .map(lead -> all.stream()
                                    .filter(other -> rule.apply(other.candidate(), lead.candidate())
                                            .isEmpty())
                                    .toList())
                            .reduce((a, b) -> b.size() > a.size() ? b : a)
                            .orElseThrow(),
                    rule);
        }

        Optional<String> objection(ModelScores model) {
            return rule.apply(model.candidate(), members.get(0).candidate());
        }

        /** Returns the member with the least value, if the model has a value and a rival. */
        Optional<ModelScores> best(ModelScores model, Function<ModelScores, Optional<Double>> value) {
            List<ModelScores> valued = members.stream()
                    .filter(member ->
                            value.apply(member).filter(Double::isFinite).isPresent())
                    .toList();
            return valued.size() > 1 && valued.contains(model)
                    ? valued.stream()
                            .min(Comparator.comparing(
                                    member -> value.apply(member).orElseThrow()))
                    : Optional.empty();
        }

        double behind(ModelScores model, Function<ModelScores, Optional<Double>> value) {
            return best(model, value)
                    .map(best ->
                            value.apply(model).orElseThrow() - value.apply(best).orElseThrow())
                    .orElse(Double.NaN);
        }
    }

    /** Ranks the models that compare, and warns of each that does not. */
    static Ranking of(List<ModelScores> all, Notes notes) {
        Peers peers = Peers.of(all, Comparability::objection);
        Peers atMaximum = Peers.of(peers.members(), Comparability::objectionAtMaximum);

        return new Ranking(all.stream()
                .map(model -> {
                    Optional<String> objection = peers.objection(model)
                            .map(why -> " is not ranked: " + why)
                            .or(() -> atMaximum.objection(model).map(why -> " is not ranked by AIC or BIC: " + why))
                            .map(why -> model.candidate().name() + why + ".");
                    objection.ifPresent(notes::warn);
                    return new Row(
                            model,
                            atMaximum.behind(
                                    model,
                                    own -> own.maximum()
                                            .map(fit -> fit.criteria().criterion())),
                            atMaximum.behind(
                                    model,
                                    own -> own.maximum()
                                            .map(fit -> fit.criteria().bic())),
                            peers.behind(
                                    model,
                                    own -> own.bayesian()
                                            .map(fit -> fit.criteria().criterion())),
                            peers.behind(model, own -> own.bayesian().map(ModelScores.Bayesian::waic)),
                            gap(model, all, ModelScores::heldOut),
                            objection.orElse(""));
                })
                .toList());
    }
}
