package org.catchgrid.desktop;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.catchgrid.desktop.process.ToolRunner;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;

/**
 * Runs a tool so that its result layers are in the project's coordinates, since the host may not reproject them.
 *
 * @param project the project's coordinate system, if it is known
 */
record ProjectRun(Optional<String> project, ToolRunner runner) {
    /** Looks at the active project. Call it on the Swing thread. */
    static ProjectRun of(Host host, ToolRunner runner) {
        return new ProjectRun(host.activeProject().flatMap(Project::crs), runner);
    }

    /**
     * As {@link ToolRunner#run}, but it deletes the results if the tool finished without noticing that it was
     * cancelled.
     */
    Outcome run(Tool tool, Arguments arguments, Tasks.Display progress) {
        Outcome outcome = runner.run(tool, placed(tool, arguments), progress, progress::show);
        if (progress.cancelled()) {
            ResultFolder.withdraw(outcome.folder());
            throw new CancellationException();
        }
        return outcome;
    }

    /** Fills in the results' coordinate system where it was left out. */
    private Arguments placed(Tool tool, Arguments arguments) {
        Optional<Value> crs = project.flatMap(ProjectRun::usable).map(own -> new Value.Text(own.definition()));
        if (crs.isEmpty()) {
            return arguments;
        }
        Map<Parameter<?>, Value> given = new HashMap<>();
        for (Parameter<?> parameter : tool.parameters()) {
            Optional<Value> value = arguments.given(parameter);
            if (parameter.equals(PublishableFit.CRS)) {
                value = value.or(() -> crs);
            } else if (parameter.kind().control() instanceof Control.Form
                    && arguments.get(parameter) instanceof Arguments analysis) {
                value = Optional.of(AnalysisFile.document(key ->
                        key.equals(DomainKeys.OUTPUT_CRS) ? analysis.given(key).or(() -> crs) : analysis.given(key)));
            }
            value.ifPresent(own -> given.put(parameter, own));
        }
        return new Arguments(tool.parameters(), given, arguments::place);
    }

    /** Returns nothing for a system that CatchGrid cannot write, which must not stop a run that never asked for it. */
    static Optional<Crs> usable(String crs) {
        try {
            return Optional.of(Crs.parse(crs));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
