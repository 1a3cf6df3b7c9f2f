package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.Locale;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.domain.Study;

/** Refuses a fit whose results alone would not fit in the heap, before any time is spent on it. */
public final class MemoryNeed {
    /** About how many numbers a thread holds for each point and part while it predicts. */
    private static final int NUMBERS_A_POINT = 24;

    private MemoryNeed() {}

    /** Checks the draws and the maps of a model. */
    public static void check(CatchModel model) {
        check(List.of(model));
    }

    /** Checks those of some models of one ground, whose draws are all held at once. */
    public static void check(List<CatchModel> all) {
        CatchModel model = all.get(0);
        Study study = model.study();
        long unknowns = all.stream()
                .flatMap(own -> own.models().stream())
                .mapToLong(LatentModel::size)
                .sum();
        long draws = study.analysis().get(ModelKeys.METHOD).draws(study.analysis());
        long points = study.domain().ground().size();

        long ofDraws = Double.BYTES * draws * unknowns;
        long ofMaps =
                Double.BYTES * NUMBERS_A_POINT * points * model.family().parts().size();
        long heap = Runtime.getRuntime().maxMemory();
        if (ofDraws + ofMaps > heap) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "This fit needs at least %,d MB of memory, and Java has %,d MB. %s, or give Java more with -Xmx.",
                    (ofDraws + ofMaps) >> 20,
                    heap >> 20,
                    ofDraws > ofMaps
                            ? String.format(
                                    Locale.ROOT,
                                    "It keeps %,d draws of %,d unknowns."
                                            + " Use fewer draws, larger cells, fewer knots, or a field for blocks"
                                            + " of years",
                                    draws,
                                    unknowns)
                            : String.format(
                                    Locale.ROOT, "It maps %,d points. Use larger cells or a coarser grid", points)));
        }
    }
}
