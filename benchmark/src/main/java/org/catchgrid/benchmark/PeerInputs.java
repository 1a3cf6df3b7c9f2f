package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.mesh.Triangulation;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;

/**
 * Writes a study as plain tables, so that a peer fits the same records on the same cells, mesh and prediction points.
 * The peer is not charged for making those, nor for any raster or report.
 */
final class PeerInputs {
    private PeerInputs() {}

    static void write(Path analysis, Path folder) throws IOException {
        Study study = StudyReader.read(AnalysisFile.read(analysis), new DroppedRecords(), new Notes(), Progress.NONE);
        Domain domain = study.domain();
        Records records = study.records();
        Catches catches = records.catches();
        Files.createDirectories(folder);
        write(
                folder.resolve("records.csv"),
                placed(records.covariates(), records.sites().in(domain.crs()), domain.cellOfRecord())
                        .with("time", records.covariates().column(records.time()))
                        .with("catch", new NumberColumn(catches.amount()))
                        .with("effort", new NumberColumn(Vectors.times(1 / catches.per(), catches.effort()))));

        PredictionGrid ground = domain.ground();
        Table habitat = ground.habitat();
        Derivations derivations = new Derivations(study.analysis());
        Scope scope = derivations.over(habitat, habitat::column, name -> !ground.knows(name));
        for (String name : records.covariates().names()) {
            if (derivations.ancestors(name).stream().anyMatch(ground::knows)) {
                habitat = habitat.with(name, scope.evaluate(new Expression.Name(name)));
            }
        }
        write(
                folder.resolve("points.csv"),
                placed(habitat, ground.sites(), ground.cell()).with("km2", new NumberColumn(ground.km2())));
        CsvOutput.write(
                folder.resolve("links.csv"),
                List.of("from", "to"),
                domain.graph().links().stream().map(link -> CsvOutput.row(List.of(), link.from() + 1, link.to() + 1)));
        if (domain.mesh().isPresent()) {
            writeMesh(domain.mesh().get().triangles(), folder);
        }
    }

    /** Adds positions in km, and cells counted from 1. */
    private static Table placed(Table table, Sites metres, int[] cell) {
        return table.with("x", new NumberColumn(Vectors.times(1e-3, metres.x())))
                .with("y", new NumberColumn(Vectors.times(1e-3, metres.y())))
                .with("cell", NumberColumn.of(cell.length, row -> cell[row] + 1));
    }

    private static void writeMesh(Triangulation mesh, Path folder) throws IOException {
        CsvOutput.write(
                folder.resolve("vertices.csv"),
                List.of("x", "y"),
                IntStream.range(0, mesh.vertices())
                        .mapToObj(v -> CsvOutput.row(List.of(), mesh.x()[v] / 1e3, mesh.y()[v] / 1e3)));
        int[] corners = mesh.corners();
        CsvOutput.write(
                folder.resolve("triangles.csv"),
                List.of("a", "b", "c"),
                IntStream.range(0, mesh.triangles())
                        .mapToObj(t -> CsvOutput.row(
                                List.of(), corners[3 * t] + 1, corners[3 * t + 1] + 1, corners[3 * t + 2] + 1)));
    }

    private static void write(Path file, Table table) throws IOException {
        List<Column> columns =
                IntStream.range(0, table.names().size()).mapToObj(table::column).toList();
        CsvOutput.write(
                file,
                table.names(),
                IntStream.range(0, table.size())
                        .mapToObj(row ->
                                columns.stream().map(column -> column.text(row)).toList()));
    }
}
