package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Advises on an analysis. It keeps the records that it last read, so use it on one thread. */
final class AnalysisGuide {
    private Optional<Reading> last = Optional.empty();

    private record Reading(
            LayerSource source, long modified, Optional<RawRecords> logbook, Optional<InputException> fault) {}

    Advice advise(Draft chosen, OpenLayers project, Wording wording) {
        Draft layers = LayerGuesses.withStrata(chosen, project)
                .guess(RecordKeys.SOURCE, () -> LayerGuesses.records(project).map(OpenLayer::reference))
                .guess(DomainKeys.LAND, () -> LayerGuesses.land(project).map(OpenLayer::reference));
        Optional<Reading> reading = read(layers, project);
        Optional<RawRecords> logbook = reading.flatMap(Reading::logbook);
        if (logbook.isEmpty()) {
            List<Remark> remarks = reading.flatMap(Reading::fault).stream()
                    .map(fault -> wording.of(fault.blame(RecordKeys.SOURCE, RecordKeys.SOURCE.label()), layers))
                    .toList();
            return new Advice(layers, ChoiceLists.EMPTY, List.of(), Optional.empty(), remarks, List.of());
        }
        return advise(layers, logbook.get(), project);
    }

    private Optional<Reading> read(Draft draft, OpenLayers project) {
        LayerSource source;
        try {
            source = RawRecords.source(draft, project);
        } catch (InputException e) {
            // Guide.advise reports this fault when it checks each setting.
            return Optional.empty();
        }
        long modified = Guide.modified(source.file());
        if (last.filter(known -> known.source().equals(source) && known.modified() == modified)
                .isEmpty()) {
            last = Optional.empty();
            try {
                last = Optional.of(
                        new Reading(source, modified, Optional.of(new RawRecords(source)), Optional.empty()));
            } catch (InputException e) {
                return Optional.of(new Reading(source, modified, Optional.empty(), Optional.of(e)));
            }
        }
        return last;
    }

    private static Advice advise(Draft layers, RawRecords logbook, OpenLayers project) {
        FieldGuesses fields = new FieldGuesses(logbook);
        Draft named = fields.fill(layers);
        DepthGuesses depths = new DepthGuesses(logbook, project, named);
        Draft described = depths.fill(named);
        CovariateChoices covariates = new CovariateChoices(described, logbook);
        Draft filled = described.find(RecordKeys.TIME).isPresent()
                ? new ModelGuesses(described, covariates, logbook).fill()
                : described;
        List<Remark> remarks = new ArrayList<>();
        depths.doubt(filled).ifPresent(remarks::add);
        List<String> catches = fields.catches(filled);
        if (filled.find(RecordKeys.CATCH).isEmpty() && catches.size() > 1) {
            remarks.add(Remark.error(
                    RecordKeys.CATCH,
                    "Choose the catch to model, or tick several with the button. It could be "
                            + Names.list(catches.stream().limit(6).toList())
                            + (catches.size() > 6 ? " or another." : ".")));
        }
        if (filled.find(RecordKeys.CATCH).isPresent() && !filled.settles(RecordKeys.EFFORT)) {
            remarks.add(Remark.note(RecordKeys.EFFORT, "With none, each record counts as one unit."));
        }
        squares(filled).ifPresent(remarks::add);
        List<Parameter<?>> wanted = new ArrayList<>();
        if (logbook.isTable()) {
            wanted.addAll(List.of(RecordKeys.X, RecordKeys.Y, RecordKeys.CRS));
        }
        Stream.<Parameter<?>>of(RecordKeys.SQUARE, RecordKeys.BLANK_CATCH, RecordKeys.STRATUM, CategoryKeys.CATEGORY)
                .filter(key -> filled.find(key).isPresent())
                .forEach(wanted::add);
        if (filled.hasCategories()) {
            wanted.add(CategoryKeys.JOIN);
        }
        List<String> columns = Stream.concat(
                        logbook.fields().map(ColumnSummary::name), filled.entries(RecordKeys.COLUMNS).keySet().stream())
                .distinct()
                .toList();
        String source = filled.find(RecordKeys.SOURCE).map(ChoiceLists::source).orElse("");
        return new Advice(
                filled,
                new ChoiceLists(List.of(), Map.of(source, columns), List.of()),
                covariates.all(),
                filled.find(ModelKeys.FORMULA).isPresent()
                        ? filled.read(ModelKeys.FORMULA)
                        : Optional.of(new AutomaticTicks(filled, covariates).shown()),
                remarks,
                wanted);
    }

    private static Optional<Remark> squares(Draft draft) {
        Map<String, Value> square = draft.entries(RecordKeys.SQUARE);
        if (square.isEmpty()) {
            return draft.read(DialogKeys.PRESET)
                    .filter(Preset::needsSquares)
                    .map(preset -> Remark.error(
                            RecordKeys.SQUARE,
                            "This kind of model is for records by square. Describe the squares, or choose another."));
        }
        return square.containsKey("corner")
                ? Optional.empty()
                : Optional.of(Remark.error(
                        RecordKeys.SQUARE,
                        "Say which point of its square a position gives."
                                + " If the positions are those of single sets, clear the size."));
    }
}
