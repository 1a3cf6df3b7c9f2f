package org.catchgrid.tools.results.search;

import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.domain.Study;

/** Finds out whether a mesh that looks coarse beside a field's range makes any difference to the index. */
public final class MeshCheck {
    /** Two quick fits on meshes of this many operations a step, and four times as many, take a few seconds. */
    private static final double CHEAP = 1.5e8;

    private MeshCheck() {}

    /**
     * Fits a model quickly on its mesh and on one of twice the knots, if that is cheap, and says what came of it.
     *
     * @param doubt the sentence that says why the mesh is in doubt
     */
    public static void tell(Study study, String doubt, Workers workers, Progress progress, Notes notes) {
        Optional<MeshEffect> effect = study.analysis()
                .find(DomainKeys.KNOTS)
                .flatMap(knots -> ofDoubling(study, knots, new Screener(workers, progress, "Trying a finer mesh")));
        if (effect.isEmpty()) {
            notes.warn(
                    Notes.Grade.MINOR,
                    doubt + " That inflates the field's sd and range, and may move the index."
                            + " To find out, compare a finer mesh.");
        } else if (effect.get().settled()) {
            notes.remark(doubt + " Twice the knots move the index by only "
                    + effect.get().percent() + ", so it will do.");
        } else {
            notes.warn(UserMessage.of(doubt + " Twice the knots move the index by "
                            + effect.get().percent() + ", so give a larger number of ")
                    .key(DomainKeys.KNOTS)
                    .text("."));
        }
    }

    private static Optional<MeshEffect> ofDoubling(Study study, int knots, Screener screener) {
        try {
            CatchModel own = Screener.sampled(study);
            if (screener.operations(own) > CHEAP) {
                return Optional.empty();
            }

            List<ScreenedModel> coarse = screener.fit(List.of(own), List.of());
            List<ScreenedModel> fine = screener.fit(
                    List.of(Screener.sampled(study.withKnots(2 * knots, new Notes(), screener.silent()))), coarse);
            return coarse.isEmpty() || fine.isEmpty()
                    ? Optional.empty()
                    : Optional.of(MeshEffect.between(
                            coarse.get(0).index(), fine.get(0).index()));
        } catch (InputException e) {
            // The check is an extra, and the fit stands without it.
            return Optional.empty();
        }
    }
}
