package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.AutomaticModel;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.FamilyCandidates;
import org.catchgrid.tools.results.model.MemoryNeed;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;

/**
 * Takes a tool's own first steps, so that a fault is found before the run by the code that would find it in the run.
 */
final class DryRun {
    private final Wording wording;
    private final Draft draft;
    private final Notes notes = new Notes();
    private final DroppedRecords dropped = new DroppedRecords();
    private Optional<Preview> preview = Optional.empty();

    DryRun(Wording wording, Draft draft) {
        this.wording = wording;
        this.draft = draft;
    }

    /** Does some work, and gathers what it found. */
    DryRunResult of(Consumer<DryRun> work) {
        List<Remark> remarks = new ArrayList<>();
        try {
            work.accept(this);
        } catch (InputException e) {
            remarks.add(wording.of(e, draft));
        }
        notes.gradedWarnings()
                .forEach(warning -> remarks.add(wording.of(Remark.Level.WARNING, Optional.empty(), warning.message())));
        notes.remarkMessages().forEach(text -> remarks.add(wording.of(Remark.Level.NOTE, Optional.empty(), text)));
        return new DryRunResult(remarks, preview);
    }

    /**
     * Reads an analysis's records, then lays out its ground, then builds its model.
     *
     * @param keys those that bear on the tool, which say how far to go
     */
    void analyse(Arguments analysis, List<Parameter<?>> keys, Progress progress) {
        if (!keys.contains(DomainKeys.CELL_KM)) {
            Records records = RecordSources.read(analysis, dropped, notes);
            dropped.report(records.size(), notes);
            preview = Optional.of(Preview.of(records, dropped));
            return;
        }
        Study study = StudyReader.read(analysis, dropped, notes, progress);
        MapFrame.of(study);
        progress.check();
        Preview ground = Preview.of(study, dropped);
        preview = Optional.of(ground);
        if (keys.contains(ModelKeys.FORMULA)) {
            progress.check();
            CatchModel model = new AutomaticModel(study).firstGuess(notes, progress);
            MemoryNeed.check(model);
            IndexPlan.of(model, notes);
            List<String> families = FamilyCandidates.of(study).families().stream()
                    .map(Kind::word)
                    .toList();
            preview = Optional.of(ground.plus(
                    "Family: " + (families.size() > 1 ? "the best of " : "") + String.join(", ", families)));
        }
    }
}
