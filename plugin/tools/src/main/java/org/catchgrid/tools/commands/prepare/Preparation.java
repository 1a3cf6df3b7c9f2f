package org.catchgrid.tools.commands.prepare;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.report.StepTable;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.output.RejectedRecords;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.OpenedLayers;
import org.catchgrid.tools.study.records.RecordLedger;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;

/** Takes the records of one catch through their steps, and writes a folder of what each step did. */
record Preparation(Arguments analysis, OpenedLayers opened, Notes notes, Workers workers) {
    /** What was written, and the table of steps. */
    record Result(Outcome outcome, ReportBlock.Tabulation steps) {}

    Result into(ResultFolder results, Progress progress) {
        DroppedRecords dropped = new DroppedRecords();
        progress.report("Reading the records", 0);
        Records records = RecordSources.read(analysis, opened, dropped, notes);
        dropped.report(records.size(), notes);
        Report.remark().ifPresent(notes::remark);
        MapFrame frame = MapFrame.of(analysis, records.sites());
        ReportBlock.Tabulation steps = StepTable.of(dropped);
        progress.report("Writing the layers", 0.4);
        List<Outcome.Layer> shown = results.write(folder -> {
            PreparedLayers layers = new PreparedLayers(folder, frame);
            List<KeptAnalysis.Kept> kept = new ArrayList<>();
            for (RecordLedger ledger : dropped.ledgers()) {
                progress.check();
                kept.add(layers.write(kept.size(), ledger, results.path()));
            }
            Files.writeString(folder.resolve("analysis.toml"), AnalysisFile.text(analysis, results.path()));
            Files.writeString(
                    folder.resolve("kept.toml"), AnalysisFile.text(KeptAnalysis.of(analysis, kept), results.path()));
            CsvOutput.write(folder.resolve("steps.csv"), steps.header(), steps.rows().stream());
            report(dropped.ledgers(), steps, notes).write(folder, workers, progress.between(0.7, 1));
            return layers.shown();
        });
        return new Result(
                new Outcome(
                        results.path(),
                        true,
                        StepTable.lines(steps),
                        notes,
                        shown,
                        Optional.of(new Outcome.Exhibit(Report.png(PrepareCharts.BY_YEAR), Report.PAGE))),
                steps);
    }

    private static Report report(List<RecordLedger> ledgers, ReportBlock steps, Notes notes) {
        int kept = ledgers.stream().mapToInt(ledger -> ledger.kept().length).sum();
        int lost = ledgers.stream()
                .mapToInt(ledger -> ledger.rejected(step -> true).length)
                .sum();
        List<ReportBlock> blocks = new ArrayList<>(List.of(
                new ReportBlock.Notice(
                        notes.warnings().isEmpty() ? ReportBlock.Tone.GOOD : ReportBlock.Tone.DOUBT,
                        kept + " of " + (kept + lost) + " records were kept.",
                        notes.warnings()),
                new ReportBlock.Heading("Steps"),
                steps));
        for (int i = 0; i < ledgers.size(); i++) {
            blocks.add(new ReportBlock.Heading(RejectedRecords.title("Charts", i, ledgers.get(i))));
            blocks.addAll(new PrepareCharts(i, ledgers.get(i)).blocks());
        }
        if (!notes.remarks().isEmpty()) {
            blocks.addAll(List.of(new ReportBlock.Heading("Notes"), new ReportBlock.Bullets(notes.remarks())));
        }
        return new Report(
                "Preparing " + ledgers.get(0).findings().kept().covariates().source(), blocks);
    }
}
