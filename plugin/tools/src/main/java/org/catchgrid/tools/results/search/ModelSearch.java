package org.catchgrid.tools.results.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.AutomaticKinds;
import org.catchgrid.tools.results.model.AutomaticModel;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.model.FamilyCandidates;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.model.TimeStructure;
import org.catchgrid.tools.study.analysis.AutomaticColumns;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Study;

/**
 * Chooses what an analysis leaves open. The families are screened on a coarse mesh, and the mesh is then made finer
 * until the index stops moving. Only quick fits are made; the model that wins is fitted in full afterwards.
 */
public final class ModelSearch {
    /** The first mesh has this many knots for each root of the number of records, within the two limits. */
    private static final double KNOTS_A_ROOT = 1.5;

    static final int FEWEST_KNOTS = 30;
    private static final int MOST_FIRST_KNOTS = 150;

    /** A knot needs about this many catches to tell it anything. */
    private static final int CATCHES_A_KNOT = 2;

    /** The most operations for one Newton step of the final fit. That fit then takes 10 to 20 s on two cores. */
    private static final double MOST_OPERATIONS = 7e8;

    /** A mesh is worth trying only if it has this many times the knots of the last. */
    private static final double LEAST_REFINEMENT = 1.3;

    private static final double FIRST_REFINEMENT = 1.5;

    /** Below this correlation from one step to the next, a tenth of the variance, the last step tells little. */
    private static final double LEAST_PERSISTENCE = 0.3;

    private final Study study;
    private final Screener whole;
    private final Notes notes;
    private final FamilyCandidates candidates;
    private final boolean meshOpen;
    private final int mostKnots;
    private final List<String> account = new ArrayList<>();
    private final List<ScreenedModel> tried = new ArrayList<>();
    private AutomaticModel automatic;
    private List<FamilyName> families;
    private Study meshed;
    private Screener screener;

    private ModelSearch(Study study, Screener screener, Notes notes) {
        this.study = study;
        whole = screener;
        this.screener = screener.during("Trying the families", 0, 0.5);
        this.notes = notes;
        automatic = new AutomaticModel(study);
        candidates = FamilyCandidates.of(study);
        families = candidates.families();
        meshed = study;
        meshOpen = study.domain().mesh().isEmpty() && StudyReader.usesMesh(automatic.applyTo(study, families.get(0)));
        long catches = Arrays.stream(study.records().catches().amount())
                .filter(amount -> amount != 0)
                .count();
        mostKnots = (int) Math.max(FEWEST_KNOTS, catches / CATCHES_A_KNOT);
    }

    /**
     * Returns the model of a study. Nothing is fitted if the analysis leaves nothing to be tried.
     *
     * @throws InputException if no model can be built
     */
    public static ModelChoice choose(Study study, Workers workers, Progress progress, Notes notes) {
        ModelChoice choice =
                new ModelSearch(study, new Screener(workers, progress, "Choosing the model"), notes).choose();
        Arguments chosen = choice.study().analysis();
        if (AutomaticColumns.apply(study.analysis())) {
            notes.remark("No formula was given, so it is "
                    + chosen.given(ModelKeys.FORMULA).orElseThrow().text() + ".");
        }
        choice.account().forEach(notes::remark);
        return choice;
    }

    private ModelChoice choose() {
        if (study.analysis().find(ModelKeys.FAMILY).isEmpty()) {
            account.add("No family was named, and " + candidates.reason() + ", so "
                    + (families.size() == 1
                            ? "it is " + Kind.word(families.get(0)) + "."
                            : "these were tried: "
                                    + Names.list(
                                            families.stream().map(Kind::word).toList()) + "."));
        }
        AutomaticKinds.account(study).ifPresent(account::add);
        if (families.size() == 1 && !automatic.writesFormula()) {
            return new ModelChoice(automatic.applyTo(study, families.get(0)), List.of(), account, List.of(), false);
        }
        screener.progress().report("Trying the families", 0);
        List<CatchModel> entrants = affordable();
        if (!entrants.isEmpty() && !study.records().times().allObserved()) {
            // The search leaves out the steps with no records. A model that cannot predict them is refused before the
            // wait.
            CatchModel.of(entrants.get(0).study().withSteps(study.records().stated()), new Notes());
        }
        List<ScreenedModel> first = screen(entrants);
        if (first.isEmpty()) {
            // The full fit has more starting points, and says what is wrong if it fails too.
            Study guess = automatic.firstGuess(new Notes(), screener.silent()).study();
            account.add("No model could be screened, so " + Kind.word(Families.name(guess)) + " was taken untried.");
            return new ModelChoice(guess, List.of(), account, List.of(), false);
        }
        ScreenedModel winner = simplified(contest(first));
        winner = meshOpen ? refined(winner) : winner;
        Study chosen = automatic.applyTo(meshed, winner.family());
        if (LayerFamilies.apply(chosen.analysis())) {
            account.add("These quick fits were of the first layer alone. The final fit is of all the layers.");
        }
        return new ModelChoice(chosen, automatic.reasons(), account, rivals(winner), meshOpen);
    }

    /** Builds each family's model. A family that the analysis's other settings rule out is left out. */
    private List<CatchModel> build(Study on, List<FamilyName> some) {
        List<CatchModel> models = new ArrayList<>();
        for (FamilyName family : some) {
            try {
                models.add(Screener.sampled(automatic.applyTo(on, family)));
            } catch (InputException e) {
                screener.progress().check();
            }
        }
        return models;
    }

    /**
     * Builds the first models, small enough that a finer mesh could still be fitted. A field that is correlated in time
     * costs about seven times what one for each step does. It is given up first where every step covers the ground, as
     * in a survey, and last where a step must borrow from its neighbours.
     */
    private List<CatchModel> affordable() {
        int knots = (int) Numbers.round(
                Math.min(
                        mostKnots,
                        Math.max(
                                FEWEST_KNOTS,
                                Math.min(
                                        MOST_FIRST_KNOTS,
                                        KNOTS_A_ROOT * Math.sqrt(study.records().size())))),
                2);
        meshed = meshOpen ? study.withKnots(knots, new Notes(), screener.silent()) : study;
        List<CatchModel> models = build(meshed, families);
        if (!automatic.writesFormula() || models.isEmpty()) {
            return models;
        }
        double excess = screener.operations(models.get(models.size() - 1)) / MOST_OPERATIONS;

        if (meshOpen && excess > 1.0 / 4 && automatic.covered()) {
            automatic = automatic.changing(TimeStructure.IID);
            account.add("The records cover the ground in every time step, so no step needs to borrow its"
                    + " pattern from the last.");
        } else if (excess <= (meshOpen ? 1.0 / 2 : 1)) {
            return models;
        } else if (meshOpen && knots / Math.sqrt(excess) >= FEWEST_KNOTS) {
            meshed = study.withKnots(
                    (int) Numbers.round(Math.max(FEWEST_KNOTS, knots / Math.sqrt(2 * excess)), 2),
                    new Notes(),
                    screener.silent());
        } else {
            automatic = automatic.changing(TimeStructure.IID);
            account.add("A field that is correlated through so many time steps would take too long, so each"
                    + " step has its own.");
        }
        return build(meshed, families);
    }

    private List<ScreenedModel> screen(List<CatchModel> models) {
        List<ScreenedModel> screened = screener.fit(models, tried);
        tried.addAll(screened);
        return screened;
    }

    private ScreenedModel contest(List<ScreenedModel> entrants) {
        FamilyContest contest = new FamilyContest(entrants);
        if (entrants.size() > 1) {
            account.add((meshOpen ? "On " + knots(contest.winner()) + " knots, " : "Of these, ") + contest.account());
        }
        families = contest.contenders();
        return contest.winner();
    }

    /** Drops the changing field's correlation in time if there is next to none, which leaves room for a finer mesh. */
    private ScreenedModel simplified(ScreenedModel winner) {
        double[] rho = winner.values("rho");
        if (!automatic.writesFormula()
                || rho.length == 0
                || StatUtils.max(rho) >= LEAST_PERSISTENCE
                || study.analysis().given(ModelKeys.PRIORS).isPresent()) {
            return winner;
        }
        AutomaticModel before = automatic;
        automatic = automatic.changing(TimeStructure.IID);
        screener = whole.during("Trying a simpler field", 0.5, 0.5);
        List<ScreenedModel> simpler = screen(build(meshed, List.of(winner.family())));
        if (simpler.isEmpty()) {
            automatic = before;
            return winner;
        }
        account.add("The changes in the pattern hardly last from one time step to the next (correlation "
                + Numbers.format(StatUtils.max(rho), 2) + "), so each step has its own.");
        return simpler.get(0);
    }

    /** Doubles the knots until the index stops moving, and returns the model on the mesh that is to be used. */
    private ScreenedModel refined(ScreenedModel start) {
        ScreenedModel current = start;
        Optional<MeshEffect> last = Optional.empty();
        while (true) {
            int knots = knots(current);
            // The work of a factorisation grows about as the square of the knots.
            double affordable = knots * Math.sqrt(MOST_OPERATIONS / screener.operations(current.model()));
            // The first mesh is always put to the test, whatever that costs.
            affordable = last.isEmpty() ? Math.max(affordable, FIRST_REFINEMENT * knots) : affordable;
            int next = (int) Numbers.round(Math.min(Math.min(2 * knots, mostKnots), affordable), 2);
            if (next < LEAST_REFINEMENT * knots) {
                tellUnsettled(knots, last);
                return current;
            }
            // How many meshes there will be is not known, so each takes a share of what is left.
            screener = whole.during(
                    "Trying a mesh of " + next + " knots",
                    1 - 0.5 * knots(start) / knots,
                    1 - 0.5 * knots(start) / next);
            Study finer = study.withKnots(next, new Notes(), screener.silent());
            List<ScreenedModel> onFiner = onFinerMesh(finer, current);
            if (onFiner.isEmpty()) {
                tellUnsettled(knots, last);
                return current;
            }
            ScreenedModel winner = onFiner.size() == 1 ? onFiner.get(0) : contest(onFiner);
            MeshEffect effect = MeshEffect.between(
                    onMesh(winner.family(), knots).orElse(current).index(), winner.index());
            account.add("From " + knots + " knots to " + next + ", the index moved by " + effect.percent()
                    + (effect.settled() ? ", which is of no consequence beside its uncertainty." : "."));
            if (effect.settled()
                    && winner.family() == current.family()
                    && (FamilyContest.reproduces(current) || !FamilyContest.reproduces(winner))) {
                return current;
            }
            meshed = finer;
            current = winner;
            if (effect.settled()) {
                return current;
            }
            last = Optional.of(effect);
        }
    }

    /** Fits the winner on a finer mesh, and its rivals too if it does not reproduce the total catch there. */
    private List<ScreenedModel> onFinerMesh(Study finer, ScreenedModel current) {
        List<ScreenedModel> fitted = new ArrayList<>(screen(build(finer, List.of(current.family()))));
        if (fitted.stream().noneMatch(FamilyContest::reproduces)) {
            fitted.addAll(screen(build(
                    finer,
                    families.stream()
                            .filter(family -> family != current.family())
                            .toList())));
        }
        fitted.sort(Comparator.comparingInt(model -> families.indexOf(model.family())));
        return fitted;
    }

    private Optional<ScreenedModel> onMesh(FamilyName family, int knots) {
        return tried.stream()
                .filter(model -> model.family() == family && knots(model) == knots)
                .reduce((earlier, later) -> later);
    }

    private void tellUnsettled(int knots, Optional<MeshEffect> last) {
        account.add("No mesh finer than " + knots
                + " knots was tried, since it would take too long, or have more knots than the catches can inform.");
        last.ifPresent(effect -> notes.warn(
                effect.large() ? Notes.Grade.CAUTION : Notes.Grade.MINOR,
                UserMessage.of("The index was still moving, by " + effect.percent() + ", when the mesh reached " + knots
                                + " knots. Its intervals leave that out. To see more, give a larger number of ")
                        .key(DomainKeys.KNOTS)
                        .text(".")));
    }

    private static int knots(ScreenedModel model) {
        return model.model().study().analysis().get(DomainKeys.KNOTS);
    }

    private List<ModelChoice.Rival> rivals(ScreenedModel winner) {
        Function<ScreenedModel, Boolean> correlated = model -> model.values("rho").length > 0;
        boolean differ = tried.stream().map(correlated).distinct().count() > 1;
        return tried.stream()
                .map(model -> new ModelChoice.Rival(
                        model.family(),
                        Stream.of(
                                        meshOpen ? knots(model) + " knots" : "",
                                        !differ ? "" : correlated.apply(model) ? "ar1" : "iid")
                                .filter(words -> !words.isEmpty())
                                .collect(Collectors.joining(", ")),
                        model.score(),
                        model.catchRatio(),
                        model.index(),
                        model.equals(winner)))
                .toList();
    }
}
