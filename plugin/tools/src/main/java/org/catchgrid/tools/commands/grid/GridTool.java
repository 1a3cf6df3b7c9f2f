package org.catchgrid.tools.commands.grid;

import java.nio.file.Files;
import java.util.List;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.domain.CategoryStudies;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;

/** Writes the domain of an analysis as layers, which {@code cells} and {@code neighbours} read back. */
public final class GridTool implements Tool {
    private static final Parameter<Arguments> ANALYSIS = AnalysisFile.parameter(AnalysisFile.GROUND_KEYS);

    @Override
    public String id() {
        return "grid";
    }

    @Override
    public String title() {
        return "Grid";
    }

    @Override
    public String summary() {
        return "Writes the cells, their links and any mesh as layers, to inspect and edit before fitting.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(ANALYSIS, CommonParameters.OUT);
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        Study study = study(arguments.get(ANALYSIS), notes, progress.between(0, 0.9));
        Domain domain = study.domain();
        MapFrame frame = MapFrame.of(study);
        progress.report("Writing the layers", 0.9);
        List<Outcome.Layer> layers = results.write(folder -> {
            Files.writeString(
                    folder.resolve("analysis.toml"), AnalysisFile.text(arguments.get(ANALYSIS), results.path()));
            return new GridLayers(domain, Distances.of(study.analysis()), frame, folder).write();
        });
        String report = study.records().size() + " records, " + domain.cells().size() + " cells, "
                + domain.graph().links().size() + " links, " + domain.ground().size() + " prediction points, "
                + Numbers.format(domain.ground().totalKm2(), 4) + " km²";
        return new Outcome(results.path(), true, List.of(report), notes, layers);
    }

    /** Several categories have one ground, so the first stands for all. */
    private static Study study(Arguments analysis, Notes notes, Progress progress) {
        if (!CategoryKeys.several(analysis)) {
            return StudyReader.read(analysis, new DroppedRecords(), notes, progress);
        }
        StudyReader.checkTerms(analysis);
        List<CategoryStudies.Category> all =
                CategoryStudies.read(analysis, notes, progress).all();
        notes.gather(
                all.stream().map(CategoryStudies.Category::name).toList(),
                all.stream().map(CategoryStudies.Category::notes).toList());
        notes.remark("All " + all.size() + " categories have this ground. The records that are counted are those of "
                + all.get(0).name() + ".");
        return StudyReader.meshed(all.get(0).study(), notes, progress);
    }
}
