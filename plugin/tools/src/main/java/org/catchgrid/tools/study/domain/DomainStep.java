package org.catchgrid.tools.study.domain;

import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.reuse.Fingerprint;
import org.catchgrid.tools.base.reuse.ReusableStep;
import org.catchgrid.tools.base.reuse.ReuseStore;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FleetKeys;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.Records;

/**
 * The building of a domain, but for its mesh. It is shown only the keys that bear on the ground, so that a run with
 * another model or index can reuse the outcome.
 */
final class DomainStep implements ReusableStep<Placement> {
    /** The records are given as they were read, so the files that they came from do not count. */
    private static final List<Parameter<?>> SOURCES = List.of(RecordKeys.SOURCE, SetKeys.HAULS);

    private static final List<Parameter<?>> LATER = List.of(
            DomainKeys.KNOTS,
            DomainKeys.SHORTEST_EDGE_KM,
            DomainKeys.MESH,
            DomainKeys.SURVEY_STRATA,
            DomainKeys.STRATUM,
            DomainKeys.OUTPUT_CRS,
            DomainKeys.MIN_VESSELS,
            DomainKeys.SCREEN,
            DomainKeys.REPORT);

    private static final List<Parameter<?>> KEYS = Stream.concat(
                    AnalysisFile.GROUND_KEYS.stream().filter(key -> !SOURCES.contains(key) && !LATER.contains(key)),
                    Stream.of(ModelKeys.FIELD_PRIORS, FleetKeys.CLOSURES, IndexKeys.HOLD))
            .toList();

    private final Arguments settings;
    private final Records records;
    private final DroppedRecords dropped;
    private final Progress progress;

    private DomainStep(Arguments analysis, Records all, DroppedRecords dropped, Progress progress) {
        settings = analysis.only(KEYS);
        // All that the ground needs from the formulas is which covariates they make factors of.
        records = all.withFactors(all.covariates().names().stream()
                .filter(name -> GridHabitat.categorical(analysis, all, name))
                .toList());
        this.dropped = dropped;
        this.progress = progress;
    }

    /**
     * Returns the study of the records that lie in the domain, and drops the rest. Its analysis states the cells' size.
     *
     * @throws InputException if a layer cannot be used, or no record or ground is left
     */
    static Study study(Arguments analysis, Records all, DroppedRecords dropped, Notes notes, Progress progress) {
        Placement placed = ReuseStore.reusing(new DomainStep(analysis, all, dropped, progress), notes);
        Records kept = all.select(Placement.Loss.drop(placed.losses(), all.covariates(), dropped));
        Arguments stated = placed.chosenCellKm()
                .map(km -> analysis.with(DomainKeys.CELL_KM, new Value.Numeric(km)))
                .orElse(analysis);
        Domain domain = placed.domain();
        return new Study(
                stated,
                kept,
                new StudyMesh(analysis, domain.crs(), notes, progress)
                        .around(kept, domain.ground())
                        .map(domain::with)
                        .orElse(domain));
    }

    @Override
    public void inputs(Fingerprint inputs) {
        settings.addTo(inputs);
        BinaryOutput out = inputs.values();
        records.covariates().write(out);
        out.text(records.time());
        Catches catches = records.catches();
        Stream.of(
                        catches.amount(),
                        catches.effort(),
                        catches.weight(),
                        catches.trials(),
                        catches.successes(),
                        catches.upper())
                .forEach(out::numbers);
        DomainCodec.write(records.sites(), out);
        Stream.of(new TreeSet<>(records.factors()), new TreeSet<>(records.partial()), records.stated())
                .forEach(labels -> out.list(List.copyOf(labels), out::text));
    }

    @Override
    public Placement run(Notes notes) {
        return new DomainBuilder(settings, records, dropped, notes, progress).build();
    }

    @Override
    public void write(Placement placed, BinaryOutput out) {
        out.list(placed.losses(), loss -> {
            out.text(loss.reason());
            out.bytes(loss.rows().toByteArray());
        });
        out.optional(placed.chosenCellKm(), out::number);
        DomainCodec.write(placed.domain(), out);
    }

    @Override
    public Placement read(BinaryInput in) {
        return new Placement(
                in.list(() -> new Placement.Loss(in.text(), BitSet.valueOf(in.bytes()))),
                in.optional(in::number),
                DomainCodec.domain(in));
    }
}
