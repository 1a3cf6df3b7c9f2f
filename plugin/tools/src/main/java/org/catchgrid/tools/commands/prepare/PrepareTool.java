package org.catchgrid.tools.commands.prepare;

import java.util.List;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.records.OpenedLayers;

/** Takes the records through the steps that every tool takes, and writes what each step did. */
public final class PrepareTool implements Tool {
    private static final Parameter<Arguments> ANALYSIS = AnalysisFile.parameter(AnalysisFile.RECORD_KEYS);

    @Override
    public String id() {
        return "prepare";
    }

    @Override
    public String title() {
        return "Prepare";
    }

    @Override
    public String summary() {
        return "Cleans and filters the records, and writes the kept and the rejected ones as layers, with a report.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ANALYSIS, CommonParameters.OUT);
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Arguments analysis = arguments.get(ANALYSIS);
        try (Workers workers = CommonParameters.workers(arguments)) {
            return CategoryKeys.several(analysis)
                    ? new CategoryPreparation(analysis, workers).into(results, progress)
                    : new Preparation(analysis, new OpenedLayers(), new Notes(), workers)
                            .into(results, progress)
                            .outcome();
        }
    }
}
