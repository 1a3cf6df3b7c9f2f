package org.catchgrid.desktop;

import java.util.List;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.commands.grid.GridTool;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Tool;

/**
 * Puts a run's layers on the map, and shows what it found. A fit gets one raster layer and the results panel, and a
 * results window too only if its verdict is not "use it", or it has no report.
 */
record OutcomeView(Host host) {
    /** Takes the outcome's notes as the dialog words them. */
    void show(Tool tool, Outcome outcome, Notes notes) {
        boolean stepped = MapCatalogue.isIn(outcome.folder());
        List<StyledLayer> layers = outcome.layers().stream()
                .filter(layer -> !stepped || layer.shape() != Control.Shape.RASTER || layer.visible())
                .map(layer -> styled(tool, outcome, layer, stepped))
                .toList();
        if (!layers.isEmpty()) {
            Project project = host.project();
            Failures.after(project.add(FitLayers.category(outcome.folder()), layers), host.window(), added -> {
                if (added && stepped) {
                    ResultsPanel.of(project).present(outcome.folder());
                }
            });
        }
        boolean sound = Verdict.of(outcome.converged(), outcome.notes()) == Verdict.USE;
        if (!stepped || !sound || outcome.exhibit().isEmpty()) {
            new OutcomeWindow(host.window(), tool.title(), outcome, notes).show();
        }
    }

    private static StyledLayer styled(Tool tool, Outcome outcome, Outcome.Layer layer, boolean stepped) {
        StyledLayer.Finish finish = StyledLayer.Finish.NONE;
        if (tool instanceof GridTool) {
            finish = StyledLayer.Finish.EDITABLE;
        } else if (tool instanceof StationsTool && layer.shape() == Control.Shape.POINTS) {
            finish = StyledLayer.Finish.LABELLED;
        }
        return new StyledLayer(
                (stepped && layer.shape() == Control.Shape.RASTER ? FitLayers.STEPPED : "") + layer.name(),
                ProjectLayer.Kind.valueOf(layer.shape().name()),
                outcome.folder().resolve(layer.file()),
                Legends.of(layer.field(), layer.scale()),
                layer.epsg(),
                layer.visible(),
                finish);
    }
}
