package org.catchgrid.tools.guide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.commands.compare.CompareTool;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;

/** Advises on the tools that start from a finished fit. */
final class FitGuide {
    private FitGuide() {}

    static boolean takesFits(Parameter<?> key) {
        Control control = key.kind().control();
        return (control instanceof Control.Existing one && one.holding() != Control.Holding.FILE)
                || (control instanceof Control.Several some && some.holding() != Control.Holding.FILE);
    }

    /** Guesses the latest fit, the layer of areas where one is needed, and the column that names a layer's polygons. */
    static Draft fill(Tool tool, Draft chosen, OpenLayers project, List<Path> fits) {
        Draft draft = chosen;
        for (Parameter<?> key : tool.parameters()) {
            Control control = key.kind().control();
            if (takesFits(key) && !fits.isEmpty()) {
                List<Value> latest = fits.stream()
                        .limit(tool instanceof CompareTool ? 2 : 1)
                        .<Value>map(Value.Location::new)
                        .toList();
                draft = draft.guess(
                        key,
                        () -> Optional.of(
                                control instanceof Control.Several ? new Value.Sequence(latest) : latest.get(0)));
            } else if (key.required()
                    && control instanceof Control.Layer layer
                    && layer.shape() == Control.Shape.POLYGONS) {
                draft = draft.guess(key, () -> LayerGuesses.areas(project).map(OpenLayer::reference));
            } else if (control instanceof Control.Field field && key.name().endsWith("name")) {
                draft = draft.guessText(
                        key,
                        draft.find(field.layer())
                                .flatMap(layer -> OpenLayer.find(layer, project.layers()))
                                .flatMap(layer -> ColumnRole.LABEL.best(layer.fields().stream(), name -> name)));
            }
        }
        return draft;
    }

    /** Says what the chosen fit is, and checks the columns and years that the settings name. */
    static List<Remark> remarks(Tool tool, Draft draft, ChoiceLists catalogue) {
        List<Remark> remarks = new ArrayList<>();
        List<String> times = new ArrayList<>();
        for (Parameter<?> key : tool.parameters()) {
            try {
                if (takesFits(key) && draft.read(key).orElse(null) instanceof Path folder) {
                    FitIndices fit = new FitIndices(folder, new Notes());
                    times.addAll(fit.times());
                    remarks.add(describe(key, fit, CategoryFolders.read(folder)));
                } else if (!times.isEmpty() && draft.read(key).orElse(null) instanceof Period period) {
                    period.steps(times);
                } else if (key.kind().control() instanceof Control.Field field) {
                    List<String> columns =
                            draft.find(field.layer()).map(catalogue::columnsOf).orElse(List.of());
                    draft.read(key).map(String::valueOf).ifPresent(name -> require(name, columns));
                }
            } catch (InputException e) {
                remarks.add(Remark.error(key, String.valueOf(e.getMessage())));
            }
        }
        return remarks;
    }

    private static Remark describe(Parameter<?> key, FitIndices fit, List<CategoryFolders.Entry> categories) {
        String words = "This fit"
                + (categories.isEmpty()
                        ? ""
                        : " of "
                                + Names.list(categories.stream()
                                        .map(CategoryFolders.Entry::name)
                                        .toList()))
                + (fit.times().isEmpty() ? "" : " covers " + Preview.span(fit.times()));
        return fit.converged()
                ? Remark.note(key, words + ".")
                : Remark.warning(key, words + ", but did not converge. Read its report first.");
    }

    /** A number may stand for a column that is the same in every feature. */
    private static void require(String name, List<String> columns) {
        Table names = Table.ofFeatures("The layer", 0).withClippedNames();
        for (String column : columns) {
            names = names.plus(column, NumberColumn.constant(0, 0));
        }
        if (!columns.isEmpty() && Double.isNaN(Numbers.parse(name))) {
            names.column(name);
        }
    }
}
