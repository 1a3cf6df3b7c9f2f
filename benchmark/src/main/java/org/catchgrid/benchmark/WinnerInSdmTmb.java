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

    @Override
    public String name() {
        return NAME;
    }

    /** It has no priors, ceiling or limit on extrapolation, each of which can move a year of a patchy survey. */
    @Override
    public double tolerance() {
        return 0.25;
    }

    @Override
    public Optional<String> version(Inputs inputs) throws InterruptedException {
        return Peer.of(NAME, tolerance()).version(inputs);
    }

    @Override
    public Finish run(Task task, Inputs inputs, Path folder) throws IOException, InterruptedException {
        Path recorded = task.fit().resolve("analysis.toml");
        Arguments won = AnalysisFile.read(recorded);
        String formula = won.given(ModelKeys.FORMULA).orElseThrow().text();
        Finish finish = Peer.of(
                        NAME,
                        tolerance(),
                        Kind.word(won.get(ModelKeys.FAMILY)).replace('-', '_'),
                        "catch ~ year",
                        "on",
                        formula.contains("ar1") ? "ar1" : "iid",
                        formula.contains("anisotropic") ? "TRUE" : "FALSE")
                .run(new Task(recorded, task.fit(), task.heap(), task.limit()), inputs, folder);
        return new Finish(finish.run(), finish.answer().indexOnly());
    }
}
