package org.catchgrid.tools.present.report;

import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.present.chart.Block;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.Criteria;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.output.GroundRaster;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.study.records.Dropped;

/** Puts the report of a fit together. */
public final class FitReport {
    /** The figure to show first. */
    public static final String MAIN_FIGURE = IndexSection.MAIN;

    private FitReport() {}

    /**
     * What the run itself has to tell.
     *
     * @param traces of the parameters and the index
     * @param analysis the text of the analysis file
     */
    public record Run(
            long seed, Criteria criteria, List<Trace> traces, Dropped dropped, Notes notes, String analysis) {}

    /** Returns the report. */
    public static Report of(Findings findings, GroundRaster raster, Coast coast, Run run) {
        Study study = findings.study();
        Labels labels = new Labels(study);
        TimeAxis time = labels.time();
        RasterGrid grid = raster.grid();
        Confidentiality privacy = Confidentiality.of(findings.model());
        MapSection maps = new MapSection(findings, labels, raster, coast.around(grid.extent(), grid.crs()), privacy);
        IndexSection index = new IndexSection(findings, labels, time);
        ResidualSection residuals = new ResidualSection(findings, labels, time);
        return new Report(
                labels.quantity() + " index of " + study.analysis().get(RecordKeys.CATCH) + " in "
                        + study.records().covariates().source(),
                Stream.of(
                                List.of(verdict("The fit", findings.fit().converged(), run.notes())),
                                index.blocks(),
                                maps.blocks(),
                                new EffectSection(findings, labels, time, privacy).blocks(index.steps()),
                                List.<Block>of(new Block.Heading("Diagnostics")),
                                residuals.tables(run.criteria()),
                                residuals.blocks(),
                                List.of(maps.residuals()),
                                ChainSection.blocks(run.traces(), findings.fit().chains()),
                                List.<Block>of(new Block.Heading("The records")),
                                maps.raw(),
                                new DataSection(findings, labels, time, privacy).blocks(),
                                List.of(
                                        StepTable.of(run.dropped()),
                                        dropped(run.dropped(), study.records().size())),
                                List.<Block>of(
                                        new Block.Heading("Methods"),
                                        new Block.Paragraph(new MethodsText(findings, labels, run.seed()).paragraph()),
                                        new Block.Bullets(run.notes().remarks()),
                                        new Block.Listing(run.analysis())))
                        .flatMap(List::stream)
                        .toList());
    }

    /** Returns the verdict on one or more fits. */
    public static Block verdict(String subject, boolean converged, Notes notes) {
        int doubts = notes.warnings().size();
        if (!converged) {
            return new Block.Notice(
                    Block.Tone.BAD, subject + " did not converge. Do not rely on these results.", notes.warnings());
        }
        return doubts == 0
                ? new Block.Notice(Block.Tone.GOOD, subject + " converged, with no warning.", List.of())
                : new Block.Notice(
                        Block.Tone.DOUBT,
                        subject + " converged, with " + (doubts == 1 ? "a warning" : doubts + " warnings")
                                + " to weigh before the index is used.",
                        notes.warnings());
    }

    private static Block dropped(Dropped dropped, int used) {
        return dropped.counts().isEmpty()
                ? new Block.Paragraph("All " + used + " records were used.")
                : new Block.Tabulation(
                        "The records that were dropped, in the order of the rules. " + used + " were used.",
                        List.of("Dropped because", "Records", "The first of them"),
                        dropped.counts().stream()
                                .map(count -> List.of(count.reason(), Integer.toString(count.records()), count.first()))
                                .toList());
    }
}
