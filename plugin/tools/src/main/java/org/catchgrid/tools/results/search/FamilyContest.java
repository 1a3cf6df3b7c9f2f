package org.catchgrid.tools.results.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.declare.Kind;

/**
 * Picks a family among models that differ in nothing else. The index is a mean, so a family must first reproduce the
 * total catch: a lognormal can predict single sets best and still be several times out on their sum. Among those that
 * do, the best leave-one-out score wins, unless a simpler family is within its noise.
 *
 * @param entrants the simplest first; at least one
 */
record FamilyContest(List<ScreenedModel> entrants) {
    /** A family reproduces the total if the log of its ratio is within this: about a tenth. */
    private static final double REPRODUCES = 0.1;

    /** If none does, those within this of the nearest are as good as it, since the ratio is itself noisy. */
    private static final double AS_NEAR = 0.2;

    /** A family that misses the total by more than this beyond the winner is not tried again: a factor of 1.5. */
    private static final double HOPELESS = 0.4;

    /** A lead counts once it is this many standard errors. */
    private static final double SURE = 2;

    private static final double LEAST_POWER = 1.05;

    static boolean reproduces(ScreenedModel model) {
        return model.miss() <= REPRODUCES;
    }

    /**
     * As its power nears 1, a Tweedie gathers into spikes at the multiples of one weight. On catches that were counted
     * and multiplied by a weight, or landed by the box, its score then grows without limit, and it has no best fit.
     */
    private static boolean collapsed(ScreenedModel model) {
        return Arrays.stream(model.values("power")).anyMatch(power -> power < LEAST_POWER);
    }

    private List<ScreenedModel> adequate() {
        List<ScreenedModel> sound = entrants.stream().allMatch(FamilyContest::collapsed)
                ? entrants
                : entrants.stream().filter(model -> !collapsed(model)).toList();
        double nearest = sound.stream().mapToDouble(ScreenedModel::miss).min().orElseThrow();
        return sound.stream()
                .filter(model -> model.miss() <= (nearest <= REPRODUCES ? REPRODUCES : nearest + AS_NEAR))
                .toList();
    }

    ScreenedModel winner() {
        List<ScreenedModel> adequate = adequate();
        ScreenedModel best = adequate.stream()
                .filter(model -> !Double.isNaN(model.score()))
                .max(Comparator.comparingDouble(ScreenedModel::score))
                .orElse(adequate.get(0));
        return adequate.stream()
                .filter(model -> best.score() - model.score() <= SURE * best.errorOfLeadOver(model))
                .findFirst()
                .orElse(best);
    }

    /** Lists the families that could still win on another mesh. */
    List<FamilyName> contenders() {
        double limit = winner().miss() + HOPELESS;
        return entrants.stream()
                .filter(model -> model.miss() <= limit)
                .map(ScreenedModel::family)
                .toList();
    }

    /** Says which family won, and why each of the others did not. */
    String account() {
        ScreenedModel winner = winner();
        return Kind.word(winner.family()) + " won, and predicts " + times(winner) + "."
                + entrants.stream()
                        .filter(model -> model.family() != winner.family())
                        .map(model -> " " + Kind.word(model.family()) + " " + whyNot(model, winner) + ".")
                        .collect(Collectors.joining());
    }

    private String whyNot(ScreenedModel model, ScreenedModel winner) {
        if (collapsed(model)) {
            return "was set aside, since it collapses onto catches that are multiples of one weight";
        }
        if (adequate().stream().noneMatch(other -> other.family() == model.family())) {
            return "was set aside, since it predicts " + times(model);
        }
        double lead = winner.score() - model.score();
        double error = winner.errorOfLeadOver(model);
        return lead > SURE * error
                ? "predicts sets that it has not seen less well (by " + Math.round(lead)
                        + " in log score, with a standard error of " + Numbers.format(error, 2) + ")"
                : "is less simple, and predicts sets that it has not seen no better, to within the noise";
    }

    private static String times(ScreenedModel model) {
        return String.format(Locale.ROOT, "%.2f", model.catchRatio()) + " times the total catch";
    }
}
