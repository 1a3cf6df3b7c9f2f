package org.catchgrid.tools.commands.fit;

import java.util.List;
import java.util.function.Consumer;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Provisional;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.records.DroppedRecords;

/** Fits the model of an analysis. */
public final class FitTool implements Tool {
    private static final Parameter<Arguments> ANALYSIS = AnalysisFile.parameter(AnalysisFile.KEYS);

    @Override
    public String id() {
        return "fit";
    }

    @Override
    public String title() {
        return "Fit";
    }

    @Override
    public String summary() {
        return "Fits a spatial model to catch and effort, and writes an abundance index and styled rasters.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ANALYSIS, CommonParameters.OUT, CommonParameters.SEED, CommonParameters.THREADS);
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        return fit(arguments, progress, figure -> {});
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress, Consumer<Provisional> viewer) {
        try (FirstLook look = new FirstLook(progress, viewer, FirstLook.WAIT)) {
            return fit(arguments, look, look::offer);
        }
    }

    /** Fits, and offers the provisional figure on the way. */
    static Outcome fit(Arguments arguments, Progress progress, Consumer<ProvisionalFigure> offer) {
        ResultFolder results = ResultFolder.of(arguments);
        try (Workers workers = CommonParameters.workers(arguments)) {
            Arguments analysis = arguments.get(ANALYSIS);
            Seed seed = new Seed(arguments.get(CommonParameters.SEED));
            return CategoryKeys.several(analysis)
                    ? new CategoryRun(analysis, seed, workers, progress).into(results, offer)
                    : new FitRun(analysis, new Notes(), new DroppedRecords(), seed, workers, progress)
                            .into(results, offer);
        }
    }
}
