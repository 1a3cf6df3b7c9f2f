package org.catchgrid.tools.present.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.model.MedianPrediction;
import org.catchgrid.tools.results.model.TermKinds;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IndexWeighting;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.records.TimeSteps;

/** Describes the model that was fitted, in sentences for a working paper. */
record MethodsText(FitResults findings, AxisLabels labels, long seed) {
    String paragraph() {
        return String.join(
                        " ",
                        data(),
                        family(),
                        terms(),
                        FleetSection.methods(analysis()),
                        method(),
                        index(),
                        median(),
                        design(),
                        unobserved())
                .replaceAll("\\s+", " ")
                .strip();
    }

    private Arguments analysis() {
        return findings.study().analysis();
    }

    private String data() {
        Domain domain = findings.study().domain();
        TimeSteps times = findings.steps();
        String cells = analysis()
                .find(RecordKeys.SQUARE)
                .map(square -> "squares of " + Numbers.format(square.degrees(), 3) + "°")
                .or(() -> analysis()
                        .find(DomainKeys.CELL_KM)
                        .filter(km -> analysis().find(DomainKeys.CELLS).isEmpty())
                        .map(km -> "cells of " + Numbers.format(km) + " km"))
                .orElse("cells");
        return String.format(
                Locale.ROOT,
                "We modelled %,d records%s in %d time steps (%s), on a domain of %,d %s with %,.0f km² of sea.",
                findings.study().records().size(),
                analysis().find(PrepareKeys.POOL).isEmpty()
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                ", pooled from %,.0f sets,",
                                Vectors.sum(findings.study().records().catches().trials())),
                times.observed().length,
                times.observedSpan(),
                domain.cells().size(),
                cells,
                domain.ground().totalKm2());
    }

    private String family() {
        FamilyName name = Families.name(findings.study());
        double added = findings.fit().family().scale() instanceof LevelScale.Log log ? log.added() : 0;
        return name.sentence()
                + (added > 0 ? ", after " + Numbers.format(added, 4) + " was added to it." : ".")
                + analysis()
                        .find(RecordKeys.WEIGHTS)
                        .map(column -> " Records were weighted by " + column + ".")
                        .orElse("")
                + analysis()
                        .find(ModelKeys.DISPERSION)
                        .map(column -> " Each level of " + column + " had its own dispersion.")
                        .orElse("")
                + FamilyText.details(findings.study(), findings.fit())
                + FamilyText.ofLayers(findings.study());
    }

    private String terms() {
        Map<Part, String> formulas = findings.model().formulas();
        Stream<String> predictors = formulas.entrySet().stream()
                .map(part -> "The " + (formulas.size() == 1 ? "" : part.getKey().label() + " part's ")
                        + "linear predictor was " + part.getValue() + ".");
        List<Formula> all =
                formulas.keySet().stream().map(findings.model()::formula).toList();
        Stream<String> random =
                all.stream().anyMatch(formula -> !formula.groups().isEmpty())
                        ? Stream.of("A term (1 | g) is a normal random effect for each level of g.")
                        : Stream.empty();
        Stream<String> specials = all.stream()
                .flatMap(formula -> formula.specials().stream())
                .distinct()
                .map(call -> "The term " + call.text() + " is "
                        + TermKinds.of(call).describe(call, findings.study().domain()) + ".");
        return Stream.of(predictors, random, specials)
                .flatMap(Function.identity())
                .collect(Collectors.joining(" "));
    }

    private String method() {
        MethodName method = analysis().get(ModelKeys.METHOD);
        String how = switch (method) {
            case LAPLACE -> "a Laplace approximation, integrated over the hyperparameters";
            case MCMC -> "Markov chain Monte Carlo, in " + findings.fit().chains() + " chains";
            case ML -> "maximum likelihood, with any random effects integrated out by the Laplace approximation";
            case REML -> "restricted maximum likelihood";
        };
        String own = analysis().find(ModelKeys.PRIORS).orElse(Map.of()).entrySet().stream()
                .map(prior -> prior.getKey() + " ~ " + prior.getValue().text())
                .collect(Collectors.joining(", "));
        String zones = Names.list(analysis().find(ModelKeys.FIELD_PRIORS).orElse(Map.of()).keySet().stream()
                .sorted()
                .toList());
        return "The model was fitted with CatchGrid " + Version.number() + " by " + how + "."
                + (method.bayesian()
                        ? " Priors were " + (own.isEmpty() ? "" : own + "; otherwise ")
                                + "the defaults: weak normal priors on coefficients, and penalised-complexity"
                                + " priors on standard deviations and ranges."
                        : "")
                + (zones.isEmpty() ? "" : " In the zones " + zones + " a stated prior took the place of the field.");
    }

    private String index() {
        Map<String, String> held = findings.model().held();
        List<String> averaged = findings.model().averaged();
        List<String> strata = analysis().find(IndexKeys.STRATA).orElse(List.of());
        boolean equal = analysis().get(IndexKeys.WEIGHTS) == IndexWeighting.OfCells.EQUAL;
        return String.format(
                        Locale.ROOT,
                        "For each of %,d joint draws (seed %d), the response was predicted at %,d points",
                        findings.fit().draws(),
                        seed,
                        findings.study().domain().ground().size())
                + (held.isEmpty()
                        ? ""
                        : ", with "
                                + held.entrySet().stream()
                                        .map(column -> column.getKey() + " held at " + column.getValue())
                                        .collect(Collectors.joining(" and ")))
                + (averaged.isEmpty() ? "" : ", and averaged over " + String.join(" and ", averaged))
                + ". The index, as " + labels.cpue() + ", is the mean over the domain, with cells weighted "
                + (equal ? "equally" : "by sea area")
                + ". Any other random effect of catchability was set to zero, and intervals are the central "
                + labels.level().percent() + " of"
                + " the draws."
                + (strata.isEmpty()
                        ? ""
                        : " Constant and variable squares indices sum the predictions over strata of "
                                + String.join(" × ", strata) + ", weighted by "
                                + (findings.plan().listed().isPresent()
                                        ? "a given table"
                                        : "the ground fished in any year and in that year")
                                + "; each was scaled within a draw before blending.");
    }

    private String median() {
        return MedianPrediction.applies(analysis())
                ? "The lognormal was back-transformed to its median, with no correction for its variance."
                : "";
    }

    private String design() {
        return findings.plan()
                .design()
                .map(design -> String.format(
                        Locale.ROOT,
                        "The design-based index is the mean CPUE of the tows in each of %d strata (%,.0f"
                                + " km²), weighted by area,"
                                + " with no finite-population correction and a lognormal interval.",
                        design.strata(),
                        design.km2()))
                .orElse("");
    }

    private String unobserved() {
        TimeSteps times = findings.steps();
        return times.allObserved()
                ? ""
                : "The index was also predicted for time steps with no records: " + times.marked(times.unobserved())
                        + ".";
    }
}
