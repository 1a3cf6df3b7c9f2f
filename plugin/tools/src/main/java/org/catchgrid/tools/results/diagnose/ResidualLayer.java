package org.catchgrid.tools.results.diagnose;

import java.io.IOException;
import java.nio.file.Path;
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
        for (FitDiagnostics.OfPart part : checks.parts()) {
            Residuals own = part.residuals();
            String prefix = own.part() == Part.MAIN ? "" : own.part().label().charAt(0) + "_";
            table = table.plus(prefix + "fitted", spread(own.fitted(), own, count))
                    .plus(prefix + "pearson", spread(own.pearson(), own, count))
                    .plus(prefix + "quantile", spread(own.quantile(), own, count));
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

    private static NumberColumn spread(double[] values, Residuals own, int count) {
        double[] all = Vectors.filled(count, Double.NaN);
        double scale = Math.pow(10, DIGITS);
        IntStream.range(0, values.length)
                .forEach(row -> all[own.records()[row]] = Math.rint(scale * values[row]) / scale);
        return new NumberColumn(all);
    }
}
