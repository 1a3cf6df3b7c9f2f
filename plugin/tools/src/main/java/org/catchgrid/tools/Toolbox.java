package org.catchgrid.tools;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.HeapGuard;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.commands.areas.AreasTool;
import org.catchgrid.tools.commands.assess.AssessTool;
import org.catchgrid.tools.commands.compare.CompareTool;
import org.catchgrid.tools.commands.export.ExportTool;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.commands.grid.GridTool;
import org.catchgrid.tools.commands.map.MapTool;
import org.catchgrid.tools.commands.prepare.PrepareTool;
import org.catchgrid.tools.commands.stations.StationsTool;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Provisional;
import org.catchgrid.tools.study.declare.Tool;

/** Every tool, and how a run of one can end. */
public final class Toolbox {
    private Toolbox() {}

    /** Lists the tools in the order in which they are used. */
    public static List<Tool> tools() {
        return List.of(
                new PrepareTool(),
                new GridTool(),
                new FitTool(),
                new CompareTool(),
                new AreasTool(),
                new MapTool(),
                new AssessTool(),
                new StationsTool(),
                new ExportTool());
    }

    /**
     * Runs a tool.
     *
     * @throws InputException if the input cannot be used, or is too much for the memory
     * @throws CancellationException if the progress asks to stop
     */
    public static Outcome run(Tool tool, Arguments arguments, Progress progress) {
        return withinMemory(progress, guard -> tool.run(arguments, guard));
    }

    /** Runs a tool for a user who is watching, and would see a first look at the results. */
    public static Outcome run(Tool tool, Arguments arguments, Progress progress, Consumer<Provisional> viewer) {
        return withinMemory(progress, guard -> tool.run(arguments, guard, viewer));
    }

    /** Does some work, and stops it as {@link #run} would if the memory runs short. */
    public static <T> T withinMemory(Progress progress, Function<Progress, T> work) {
        return HeapGuard.run(progress, work, shortage -> {
            throw new InputException(
                    "This needs more than " + HeapGuard.allowance()
                            + ". Use larger cells, fewer blocks of years or fewer draws, or give Java more with -Xmx.",
                    shortage);
        });
    }

    /** Says what went wrong when it is CatchGrid's fault and not the input's. */
    public static String describeDefect(Throwable defect) {
        String place = Arrays.stream(defect.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.catchgrid"))
                .findFirst()
                .map(frame -> " at " + frame)
                .orElse("");
        return "CatchGrid " + Version.number() + " met a fault of its own: " + defect + place
                + ". Please report it, with the analysis file.";
    }
}
