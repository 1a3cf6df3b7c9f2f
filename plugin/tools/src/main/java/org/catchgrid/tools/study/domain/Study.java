package org.catchgrid.tools.study.domain;

import java.util.BitSet;
import java.util.List;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.RecordLayers;
import org.catchgrid.tools.study.records.RecordSources;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.StatedSteps;

/** What a model is built from: the analysis, its usable records and its domain. It needs no input file. */
public record Study(Arguments analysis, Records records, Domain domain) {
    /**
     * Reads an analysis's layers.
     *
     * @throws InputException if they cannot be used
     */
    public static Study read(Arguments analysis, DroppedRecords dropped, Notes notes, Progress progress) {
        progress.report("Reading the records", 0);
        Records records = StatedSteps.addTo(RecordSources.read(analysis, dropped, notes), analysis);
        progress.check();
        progress.report("Building the cells", 0.5);
        Study placed = DomainStep.study(analysis, records, dropped, notes, progress);
        OutlierChecks.warn(placed.records(), placed.domain().crs(), notes);
        StatedSteps.tell(placed.records(), notes);
        dropped.report(placed.records().size(), notes);
        return placed;
    }

    public RecordLayers layers() {
        return RecordLayers.of(analysis, records);
    }

    /**
     * Returns the catches that are of the index's own kind, and so can be added up or set beside it. Where each layer
     * has its own family, they are the first layer's, and otherwise all. Either way they keep their records' numbers.
     */
    public Catches indexCatches() {
        return LayerFamilies.apply(analysis) ? records.catches().select(layers().rows(0)) : records.catches();
    }

    /** Returns those of some records that are of one kind with the first of them. */
    public BitSet ofOneKind(BitSet chosen) {
        BitSet alike = (BitSet) chosen.clone();
        if (LayerFamilies.apply(analysis) && !chosen.isEmpty()) {
            int[] layerOf = layers().ofRecord();
            int first = layerOf[chosen.nextSetBit(0)];
            chosen.stream().filter(record -> layerOf[record] != first).forEach(alike::clear);
        }
        return alike;
    }

    /** Returns the study of some of the records, on the same ground. */
    public Study select(int[] rows) {
        return new Study(analysis, records.select(rows), domain.forRecords(rows));
    }

    /**
     * Returns the same study on an axis of its records' time steps and these, which must be whole numbers or seasons.
     * With none, the axis is the records' own.
     */
    public Study withSteps(List<String> labels) {
        return new Study(analysis, records.withSteps(labels), domain);
    }

    /** Returns the same study with one more setting. The records and the domain stay as they are. */
    public Study with(Parameter<?> key, Value value) {
        return new Study(analysis.with(key, value), records, domain);
    }

    /** Returns the same study on the mesh of another, whose ground is the same. */
    public Study onMeshOf(Study other) {
        return other.domain
                .mesh()
                .map(mesh -> new Study(
                        other.analysis
                                .given(DomainKeys.KNOTS)
                                .map(knots -> analysis.with(DomainKeys.KNOTS, knots))
                                .orElse(analysis),
                        records,
                        domain.with(mesh)))
                .orElse(this);
    }

    /** Returns the same study on a new mesh, built on so many knots. */
    public Study withKnots(int knots, Notes notes, Progress progress) {
        Arguments other = analysis.with(DomainKeys.KNOTS, new Value.Numeric(knots));
        Mesh mesh = new StudyMesh(other, domain.crs(), notes, progress).make(records, domain.ground());
        return new Study(other, records, domain.with(mesh));
    }
}
