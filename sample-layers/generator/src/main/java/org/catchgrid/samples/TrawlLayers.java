package org.catchgrid.samples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.results.output.CsvOutput;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Writes the {@link TrawlSurvey}: with a column for each species, with a row for each, and its truth. */
final class TrawlLayers {
    private static final List<String> SPECIES =
            TrawlSurvey.SPECIES.stream().map(TrawlSurvey.Species::name).toList();

    private TrawlLayers() {}

    static void write(Path folder, long seed) throws IOException {
        TrawlSurvey survey = new TrawlSurvey(seed);
        List<TrawlSurvey.Tow> tows = survey.tows();
        writeColumns(folder.resolve("trawls.shp"), tows);
        CsvOutput.write(
                folder.resolve("trawls.csv"),
                List.of("date", "species", "catch_kg", "swept_km2", "depth_m", "easting", "northing"),
                tows.stream()
                        .flatMap(tow -> IntStream.range(0, SPECIES.size())
                                .mapToObj(s -> CsvOutput.row(
                                        List.of(tow.date().toString(), SPECIES.get(s)),
                                        tow.kg().get(s),
                                        tow.sweptKm2(),
                                        tow.depth(),
                                        inMetres(tow).x,
                                        inMetres(tow).y))));
        CsvOutput.write(
                folder.resolve("trawl-truth.csv"),
                Stream.concat(Stream.of("year"), SPECIES.stream()).toList(),
                IntStream.range(0, TrawlSurvey.YEARS)
                        .mapToObj(year -> CsvOutput.row(
                                List.of(Integer.toString(TrawlSurvey.FIRST_YEAR + year)),
                                Arrays.stream(survey.trueIndices(year))
                                        .map(index -> Numbers.round(index, 5))
                                        .toArray())));
    }

    private static void writeColumns(Path file, List<TrawlSurvey.Tow> tows) throws IOException {
        int count = tows.size();
        Table table = Table.ofFeatures("trawls", count)
                .plus("date", TextColumn.of(count, row -> tows.get(row).date().toString()))
                .plus("depth_m", NumberColumn.of(count, row -> tows.get(row).depth()))
                .plus("swept_km2", NumberColumn.of(count, row -> tows.get(row).sweptKm2()));
        for (int s = 0; s < SPECIES.size(); s++) {
            int species = s;
            table = table.plus(
                    SPECIES.get(s),
                    NumberColumn.of(count, row -> tows.get(row).kg().get(species)));
        }
        GeometryFactory factory = new GeometryFactory();
        ShapefileWriter.write(
                file,
                new VectorLayer(
                        table,
                        tows.stream()
                                .<Geometry>map(tow -> factory.createPoint(inMetres(tow)))
                                .toList(),
                        Seascape.crs()));
    }

    /** Returns a tow's position to the nearest metre. */
    private static Coordinate inMetres(TrawlSurvey.Tow tow) {
        Coordinate exact = Seascape.inMetres(tow.place().x, tow.place().y);
        return new Coordinate(Math.rint(exact.x), Math.rint(exact.y));
    }
}
