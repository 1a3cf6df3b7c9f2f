package org.catchgrid.tools.present.report;

import java.util.List;
import java.util.function.Supplier;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.CovariateScreening;
import org.catchgrid.tools.results.diagnose.InformationCriteria;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;

/** Puts the report of a fit together. */
public final class FitReport {
    /** The figure to show first. */
    public static final String MAIN_FIGURE = IndexSection.MAIN;

    private FitReport() {}

    /**
     * What the run itself has to tell.
     *
     * @param traces of the parameters and the index
     * @param screening of the columns that the model does not use
     * @param analysis the text of the analysis file
     */
    public record Run(
            long seed,
            InformationCriteria criteria,
            List<Trace> traces,
            CovariateScreening screening,
            DroppedRecords dropped,
            Notes notes,
            String analysis) {}

    /** Returns the report. */
    public static Report of(FitResults findings, GridRaster raster, Coast coast, Run run, Workers workers) {
        Study study = findings.study();
        AxisLabels labels = new AxisLabels(study);
        TimeAxis time = labels.time();
        RasterGrid grid = raster.grid();
        Confidentiality privacy = Confidentiality.of(findings.model());
        MapSection maps = new MapSection(findings, labels, raster, coast.around(grid.extent(), grid.crs()), privacy);
        IndexSection index = new IndexSection(findings, labels, time);
        ResidualSection residuals = new ResidualSection(findings, labels, time);
        List<Supplier<List<ReportBlock>>> sections = List.of(
                () -> List.of(verdict("The fit", findings.converged(), run.notes())),
                () -> index.blocks(),
                () -> new DistributionSection(findings, labels, time).blocks(),
                () -> ChoiceSection.blocks(findings.choice(), labels),
                () -> maps.blocks(),
                () -> maps.extrapolation(),
                () -> new FleetSection(findings, labels, time, privacy).blocks(),
                () -> new EffectSection(findings, labels, time, privacy).blocks(index.steps()),
                () -> new LayerSection(findings, labels, time).blocks(),
                () -> List.of(new ReportBlock.Heading("Diagnostics")),
                () -> new FitMeasures(findings).tables(run.criteria()),
                () -> residuals.blocks(),
                () -> List.of(maps.residuals()),
                () -> ChainSection.blocks(run.traces(), findings.fit().chains()),
                () -> new ScreeningSection(run.screening(), findings, labels, privacy).blocks(),
                () -> List.of(new ReportBlock.Heading("The records")),
                () -> maps.raw(),
                () -> new DataSection(findings, labels, time, privacy).blocks(),
                () -> List.of(
                        StepTable.of(run.dropped()),
                        dropped(run.dropped(), study.records().size())),
                () -> List.of(
                        new ReportBlock.Heading("Methods"),
                        new ReportBlock.Paragraph(new MethodsText(findings, labels, run.seed()).paragraph()),
                        new ReportBlock.Bullets(run.notes().remarks()),
                        new ReportBlock.Listing(run.analysis())));
        return new Report(
                labels.quantity() + " index of " + CategoryKeys.catchName(study.analysis()) + " in "
                        + study.records().covariates().source(),
                workers.map(sections.size(), i -> sections.get(i).get()).stream()
                        .flatMap(List::stream)
                        .toList());
    }

    /** Returns the verdict on one or more fits. */
    public static ReportBlock verdict(String subject, boolean converged, Notes notes) {
        Verdict verdict = Verdict.of(converged, notes);
        ReportBlock.Tone tone = switch (verdict) {
            case USE -> ReportBlock.Tone.GOOD;
            case USE_WITH_CARE -> ReportBlock.Tone.DOUBT;
            case DO_NOT_USE -> ReportBlock.Tone.BAD;
        };
        return new ReportBlock.Notice(
                tone,
                subject + (converged ? " converged. " : " did not converge. ") + verdict.sentences(),
                notes.labelledWarnings());
    }

    private static ReportBlock dropped(DroppedRecords dropped, int used) {
        return dropped.counts().isEmpty()
                ? new ReportBlock.Paragraph("All " + used + " records were used.")
                : new ReportBlock.Tabulation(
                        "The records that were dropped, in the order of the rules. " + used + " were used.",
                        List.of("Dropped because", "Records", "The first of them"),
                        dropped.counts().stream()
                                .map(count -> List.of(count.reason(), Integer.toString(count.records()), count.first()))
                                .toList());
    }
}
