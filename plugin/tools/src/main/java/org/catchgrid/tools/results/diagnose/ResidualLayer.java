package org.catchgrid.tools.results.diagnose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.diagnose.Residuals;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.PointList;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.StyleFiles;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;

/** Writes {@code residuals.shp}: a point for each record. */
public final class ResidualLayer {
    private static final int DIGITS = 5;

    private ResidualLayer() {}

    /** Returns the layer, classed by the main part's quantile residual. */
    public static Outcome.Layer write(Path folder, Study study, FitDiagnostics checks, MapFrame frame)
            throws IOException {
        Records records = study.records();
        int count = records.size();
        Table table = Table.ofFeatures("residuals", count)
                .plus("row", NumberColumn.of(count, records.covariates()::rowNumber))
                .plus("time", records.covariates().column(records.time()))
                .plus("catch", new NumberColumn(records.catches().amount()))
                .plus("effort", new NumberColumn(records.catches().effort()));
        boolean layered = LayerFamilies.apply(study.analysis());
        Map<Part, List<Residuals>> byPart = checks.parts().stream()
                .map(FitDiagnostics.OfPart::residuals)
                .collect(Collectors.groupingBy(
                        own -> layered ? Part.MAIN : own.part(), TreeMap::new, Collectors.toList()));
        for (Map.Entry<Part, List<Residuals>> part : byPart.entrySet()) {
            String prefix =
                    part.getKey() == Part.MAIN ? "" : part.getKey().label().charAt(0) + "_";
            table = table.plus(prefix + "fitted", spread(Residuals::fitted, part.getValue(), count))
                    .plus(prefix + "pearson", spread(Residuals::pearson, part.getValue(), count))
                    .plus(prefix + "quantile", spread(Residuals::quantile, part.getValue(), count));
        }
        if (!FurtherSource.all(study.analysis()).isEmpty()) {
            table = table.plus(FurtherSource.COLUMN, records.covariates().column(FurtherSource.COLUMN));
        }
        Sites sites = frame.place(records.sites());

        Outcome.Layer layer = new Outcome.Layer(
                "Quantile residuals",
                Control.Shape.POINTS,
                Path.of("residuals.shp"),
                "quantile",
                Scale.aboutZero(table.numbers("quantile")),
                frame.epsg(),
                false);
        ShapefileWriter.write(
                folder.resolve(layer.file()), new VectorLayer(table, new PointList(sites.x(), sites.y()), frame.crs()));
        StyleFiles.writeForVector(folder.resolve(layer.file()), layer.name(), layer.field(), false, layer.scale());
        return layer;
    }

    private static NumberColumn spread(Function<Residuals, double[]> column, List<Residuals> responses, int count) {
        double[] all = Vectors.filled(count, Double.NaN);
        double scale = Math.pow(10, DIGITS);
        for (Residuals own : responses) {
            double[] values = column.apply(own);
            IntStream.range(0, values.length)
                    .forEach(row -> all[own.records()[row]] = Math.rint(scale * values[row]) / scale);
        }
        return new NumberColumn(all);
    }
}
