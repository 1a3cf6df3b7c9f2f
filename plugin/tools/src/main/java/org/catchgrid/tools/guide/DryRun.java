package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.CategoryStudies;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.CategoryRows;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.OpenedLayers;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;

/**
 * Takes a tool's own first steps, so that a fault is found before the run by the code that would find it in the run.
 */
final class DryRun {
    private final Wording wording;
    private final Draft draft;
    private final Notes notes = new Notes();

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
            readRecords(analysis, progress);
        } else if (CategoryKeys.several(analysis)) {
            analyseCategories(analysis, keys.contains(ModelKeys.FORMULA), progress);
        } else {
            DroppedRecords dropped = new DroppedRecords();
            Study study = StudyReader.read(analysis, dropped, notes, progress);
            MapFrame.of(study);
            progress.check();
            preview = Optional.of(Preview.of(study, dropped));
            if (keys.contains(ModelKeys.FORMULA)) {
                MemoryNeed.check(model(study, notes, progress));
                nameFamilies(List.of(study));
            }
        }
    }

    private void readRecords(Arguments analysis, Progress progress) {
        OpenedLayers layers = new OpenedLayers();
        if (!CategoryKeys.several(analysis)) {
            preview = Optional.of(records(analysis, layers, notes));
            return;
        }
        List<String> names = CategoryRows.names(analysis, layers);
        List<Notes> each = Stream.generate(Notes::new).limit(names.size()).toList();
        List<Preview> previews = IntStream.range(0, names.size())
                .mapToObj(c -> InputException.about(names.get(c), () -> {
                    progress.check();
                    return records(CategoryKeys.of(analysis, names.get(c)), layers, each.get(c));
                }))
                .toList();
        preview = Optional.of(previews.get(0).asFirstOf(names));
        notes.gather(names, each);
    }

    private static Preview records(Arguments analysis, OpenedLayers layers, Notes notes) {
        DroppedRecords dropped = new DroppedRecords();
        Records records = RecordSources.read(analysis, layers, dropped, notes);
        dropped.report(records.size(), notes);
        return Preview.of(records, dropped);
    }

    private void analyseCategories(Arguments analysis, boolean modelled, Progress progress) {
        StudyReader.checkTerms(analysis);
        List<CategoryStudies.Category> all =
                CategoryStudies.read(analysis, notes, progress).all();
        List<String> names = all.stream().map(CategoryStudies.Category::name).toList();
        MapFrame.of(all.get(0).study());
        preview =
                Optional.of(Preview.of(all.get(0).study(), all.get(0).dropped()).asFirstOf(names));
        List<CatchModel> models = new ArrayList<>();
        try {
            for (CategoryStudies.Category category : modelled ? all : List.<CategoryStudies.Category>of()) {
                // The first model's mesh serves the rest, since building one takes longer than all else here.
                Study study = models.isEmpty()
                        ? category.study()
                        : category.study().onMeshOf(models.get(0).study());
                models.add(InputException.about(category.name(), () -> model(study, category.notes(), progress)));
            }
        } finally {
            notes.gather(
                    names, all.stream().map(CategoryStudies.Category::notes).toList());
        }
        if (modelled) {
            MemoryNeed.check(models);
            nameFamilies(all.stream().map(CategoryStudies.Category::study).toList());
        }
    }

    private static CatchModel model(Study study, Notes notes, Progress progress) {
        progress.check();
        CatchModel model = new AutomaticModel(study).firstGuess(notes, progress);
        IndexPlan.of(model, notes);
        return model;
    }

    private void nameFamilies(List<Study> studies) {
        List<String> families = studies.stream()
                .flatMap(study -> FamilyCandidates.of(study).families().stream())
                .map(Kind::word)
                .distinct()
                .toList();
        preview = preview.map(ground ->
                ground.plus("Family: " + (families.size() > 1 ? "the best of " : "") + String.join(", ", families)));
    }
}
