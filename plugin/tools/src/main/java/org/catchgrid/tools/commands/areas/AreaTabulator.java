package org.catchgrid.tools.commands.areas;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.saved.CategoryLabel;
import org.catchgrid.tools.results.saved.ChosenFits;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;

/** Works out the areas' figures for each of the chosen fits, and for their sum if there are several. */
record AreaTabulator(ChosenFits fits, List<ManagementArea> areas, Optional<IndexPlan.Change> change, Workers workers) {
    List<AreaTables> tables(Progress progress) {
        PublishableFit first = fits.first();
        Optional<AreaDraws> sum = fits.sum()
                .map(any -> AreaDraws.zeros(
                        first.times().size(),
                        withGround().size(),
                        first.saved().fit().draws()));
        List<AreaTables> each = new ArrayList<>(fits.map(progress, (fit, notes, share) -> {
            AreaDraws draws = AreaDraws.of(fit, withGround(), share);
            AreaTables tables = tables(fit.category(), sum.map(draws::addedTo).orElse(draws), share);
            remark(fit, tables, notes);
            return tables;
        }));
        sum.ifPresent(draws -> each.add(tables(fits.sum().orElseThrow(), draws, progress.between(1, 1))));
        return each;
    }

    private List<ManagementArea> withGround() {
        return areas.stream().filter(ManagementArea::hasGround).toList();
    }

    private AreaTables tables(CategoryLabel category, AreaDraws draws, Progress progress) {
        Study study = fits.first().study();
        TimeSteps times = study.records().times();
        Iterator<AreaFigures> fitted = AreaFigures.of(fits.first(), withGround(), draws, change, workers, progress)
                .iterator();
        return new AreaTables(
                category,
                areas.stream()
                        .map(area -> area.hasGround() ? fitted.next() : AreaFigures.blank(area, times.size()))
                        .toList(),
                times,
                study.records().lastWholeStep(),
                change,
                IntervalLevel.of(study.analysis()));
    }

    private static void remark(PublishableFit fit, AreaTables tables, Notes notes) {
        long withheld = tables.all().stream()
                .flatMap(figures -> figures.steps().stream())
                .filter(AreaFigures.Step::withheld)
                .count();
        if (fit.privacy().applies()) {
            notes.remark("Figures that rest on " + fit.privacy().limit()
                    + ", or would give such a figure away, are withheld: " + withheld + " of "
                    + tables.fitted().size() * fit.times().size() + ".");
        }
        CatchModel model = fit.saved().model();
        if (tables.fitted().size() > 1 && fit.times().size() > 1 && !model.hasLocalTrends()) {
            notes.warn("This fit has one pattern over the ground for all years, so its areas share much the same trend"
                    + " whatever the records say. To let them differ,"
                    + " fit a pattern that changes, such as car(years = 4).");
        }
    }
}
