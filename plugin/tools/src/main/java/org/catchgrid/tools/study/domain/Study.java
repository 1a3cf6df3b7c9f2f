package org.catchgrid.tools.study.domain;

import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;

/** What a model is built from: the analysis, its usable records and its domain. It needs no input file. */
public record Study(Arguments analysis, Records records, Domain domain) {
    /**
     * Reads an analysis's layers.
     *
     * @throws InputException if they cannot be used
     */
    public static Study read(Arguments analysis, DroppedRecords dropped, Notes notes, Progress progress) {
        progress.report("Reading the records", 0);
        Records records = RecordSources.read(analysis, dropped, notes);
        progress.check();
        progress.report("Building the cells", 0.5);
        DomainBuilder.Placed placed = DomainBuilder.build(analysis, records, dropped, notes, progress);
        OutlierChecks.warn(placed.records(), placed.domain().crs(), notes);
        dropped.report(placed.records().size(), notes);
        return new Study(analysis, placed.records(), placed.domain());
    }

    /** Returns the study of some of the records, on the same ground. */
    public Study select(int[] rows) {
        return new Study(analysis, records.select(rows), domain.forRecords(rows));
    }
}
