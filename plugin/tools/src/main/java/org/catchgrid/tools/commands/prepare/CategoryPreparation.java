package org.catchgrid.tools.commands.prepare;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.results.saved.CategoryLabel;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.CategoryRows;
import org.catchgrid.tools.study.records.OpenedLayers;

/**
 * Prepares the records of several categories, each in a folder of its own. A blank or a filter may drop a set for one
 * category and not for another.
 */
record CategoryPreparation(Arguments analysis, Workers workers) {
    Outcome into(ResultFolder results, Progress progress) {
        OpenedLayers opened = new OpenedLayers();
        List<String> names = CategoryRows.names(analysis, opened);
        List<CategoryFolders.Entry> entries = CategoryFolders.of(names);
        List<CategoryLabel> labels = CategoryLabel.of(names);
        List<Notes> each = Stream.generate(Notes::new).limit(names.size()).toList();
        List<Progress> shares = progress.split(names.size());
        Notes notes = new Notes();
        return results.write(folder -> {
            List<Preparation.Result> prepared = IntStream.range(0, names.size())
                    .mapToObj(c -> InputException.about(
                            names.get(c),
                            () -> new Preparation(CategoryKeys.of(analysis, names.get(c)), opened, each.get(c), workers)
                                    .into(results.within(folder, entries.get(c).folder()), shares.get(c))))
                    .toList();
            notes.gather(names, each);
            List<ReportBlock> blocks = new ArrayList<>(List.of(new ReportBlock.Notice(
                    notes.warnings().isEmpty() ? ReportBlock.Tone.GOOD : ReportBlock.Tone.DOUBT,
                    names.size() + " categories were prepared. Each has its layers and charts in its own folder, under "
                            + entries.get(0).folder().getParent() + ".",
                    notes.warnings())));
            List<String> lines = new ArrayList<>();
            List<Outcome.Layer> layers = new ArrayList<>();
            for (int c = 0; c < names.size(); c++) {
                blocks.addAll(List.of(
                        new ReportBlock.Heading(labels.get(c).shown()),
                        prepared.get(c).steps()));
                lines.addAll(
                        c == 0
                                ? List.of(labels.get(c).shown())
                                : List.of("", labels.get(c).shown()));
                lines.addAll(prepared.get(c).outcome().report());
                for (Outcome.Layer own : prepared.get(c).outcome().layers()) {
                    layers.add(new Outcome.Layer(
                            labels.get(c).title(own.name()),
                            own.shape(),
                            entries.get(c).folder().resolve(own.file()),
                            own.field(),
                            own.scale(),
                            own.epsg(),
                            c == 0));
                }
            }
            Files.writeString(folder.resolve("analysis.toml"), AnalysisFile.text(analysis, results.path()));
            new Report("Preparing " + Names.list(names), blocks).write(folder, workers, progress.between(1, 1));
            return new Outcome(
                    results.path(),
                    true,
                    lines,
                    notes,
                    layers,
                    Optional.of(new Outcome.Exhibit(
                            entries.get(0).folder().resolve(Report.png(PrepareCharts.BY_YEAR)), Report.PAGE)));
        });
    }
}
