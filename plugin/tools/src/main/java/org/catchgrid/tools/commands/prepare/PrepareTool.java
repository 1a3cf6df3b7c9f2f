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
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.RecordLedger;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;

/** Takes the records through the steps that every tool takes, and writes what each step did. */
public final class PrepareTool implements Tool {
    private static final Parameter<Arguments> ANALYSIS = AnalysisFile.parameter(AnalysisFile.RECORD_KEYS);

    @Override
    public String id() {
        return "prepare";
    }

    @Override
    public String title() {
        return "Prepare";
    }

    @Override
    public String summary() {
        return "Cleans and filters the records, and writes the kept and the rejected ones as layers, with a report.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ANALYSIS, CommonParameters.OUT);
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Arguments analysis = arguments.get(ANALYSIS);
        Notes notes = new Notes();
        DroppedRecords dropped = new DroppedRecords();
        progress.report("Reading the records", 0);
        Records records = RecordSources.read(analysis, dropped, notes);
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
            try (Workers workers = CommonParameters.workers(arguments)) {
                report(dropped.ledgers(), steps, notes).write(folder, workers, progress.between(0.7, 1));
            }
            return layers.shown();
        });
        return new Outcome(
                results.path(),
                true,
                StepTable.lines(steps),
                notes,
                shown,
                Optional.of(new Outcome.Exhibit(Report.png(PrepareCharts.BY_YEAR), Report.PAGE)));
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
