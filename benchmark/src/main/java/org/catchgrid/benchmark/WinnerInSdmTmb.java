package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;

/**
 * sdmTMB, given the family, the fields and the mesh that won CatchGrid's search. It is for a survey with no habitat,
 * whose automatic model is the year with a lasting and a changing field.
 */
record WinnerInSdmTmb() implements Rival {
    private static final String NAME = "sdmTMB";

    /** It has no priors, ceiling or limit on extrapolation, each of which can move a year of a patchy survey. */
    private static final double TOLERANCE = 0.25;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Optional<String> version(Inputs inputs) throws InterruptedException {
        return Peer.of(NAME, TOLERANCE).version(inputs);
    }

    @Override
    public Finish run(Task task, Inputs inputs, Path folder) throws IOException, InterruptedException {
        Path recorded = task.fit().resolve("analysis.toml");
        Arguments won = AnalysisFile.read(recorded);
        String formula = won.given(ModelKeys.FORMULA).orElseThrow().text();
        Finish finish = Peer.of(
                        NAME,
                        TOLERANCE,
                        Kind.word(won.get(ModelKeys.FAMILY)).replace('-', '_'),
                        "catch ~ year",
                        "on",
                        formula.contains("ar1") ? "ar1" : "iid",
                        formula.contains("anisotropic") ? "TRUE" : "FALSE")
                .run(new Task(recorded, task.fit(), task.heap(), task.limit()), inputs, folder);
        // Our log likelihood is at the mean of the draws, and its is a maximum.
        Answer.Gap gap = Answer.ours(task.fit()).gapTo(finish.answer().indexOnly());
        return new Finish(finish.run(), finish.answer(), gap.within(TOLERANCE), gap.describe());
    }
}
