package org.catchgrid.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.results.output.CsvOutput;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Writes the sample layers. Those of the trap fishery and the trawl survey are in WGS 84 / UTM zone 27N, so that they
 * lie together in a GIS that does not reproject. The shark fishery is in longitude and latitude.
 */
public final class SampleLayers {
    static final long SEED = 1;

    private SampleLayers() {}

    /** Writes them into the folder that the one argument names. */
    public static void main(String[] arguments) throws IOException {
        write(Path.of(arguments[0]), SEED);
    }

    static void write(Path folder, long seed) throws IOException {
        Files.createDirectories(folder);
        TrapFishery fishery = new TrapFishery();
        writeSets(folder, fishery.sets(seed));
        writeElevation(folder.resolve("elevation.tif"));
        Table name = Table.ofFeatures("land", 1).plus("name", TextColumn.of(1, row -> "Mainland"));
        ShapefileWriter.write(
                folder.resolve("land.shp"), new VectorLayer(name, List.of(Seascape.land()), Seascape.crs()));
        writeAreas(folder.resolve("areas.shp"));
        CsvOutput.write(
                folder.resolve("trap-truth.csv"),
                List.of("year", "index", "depletion", "landings_t"),
                IntStream.range(0, TrapFishery.YEARS)
                        .mapToObj(year -> CsvOutput.row(
                                List.of(),
                                TrapFishery.FIRST_YEAR + year,
                                Numbers.round(fishery.trueIndex(year), 5),
                                Numbers.round(TrapFishery.depletion(year), 5),
                                TrapFishery.landings(year))));
        new TunaFishery(seed).write(folder);
        TrawlLayers.write(folder, seed);
        SharkLayers.write(folder, 5000, 8, seed);
        SharkLayers.writeMakos(folder, 14_000, 8, seed);
    }

    private static void writeSets(Path folder, List<TrapFishery.TrapSet> sets) throws IOException {
        int count = sets.size();
        List<Coordinate> places = sets.stream()
                .map(set -> Seascape.inMetres(set.east(), set.north()))
                .map(c -> new Coordinate(Math.rint(c.x), Math.rint(c.y)))
                .toList();
        Table table = Table.ofFeatures("traps", count)
                .plus("date", TextColumn.of(count, row -> sets.get(row).date().toString()))
                .plus("vessel", TextColumn.of(count, row -> sets.get(row).vessel()))
                .plus("depth_m", NumberColumn.of(count, row -> sets.get(row).depth()))
                .plus("traps", NumberColumn.of(count, row -> sets.get(row).traps()))
                .plus("catch_kg", NumberColumn.of(count, row -> sets.get(row).catchKg()));
        GeometryFactory factory = new GeometryFactory();
        ShapefileWriter.write(
                folder.resolve("traps.shp"),
                new VectorLayer(
                        table,
                        places.stream().<Geometry>map(factory::createPoint).toList(),
                        Seascape.crs()));
        Table flat = table.plus("easting", NumberColumn.of(count, row -> places.get(row).x))
                .plus("northing", NumberColumn.of(count, row -> places.get(row).y));
        CsvOutput.write(
                folder.resolve("traps.csv"),
                flat.names(),
                IntStream.range(0, count)
                        .mapToObj(row -> flat.names().stream()
                                .map(column -> flat.column(column).text(row))
                                .toList()));
    }

    /** Four areas that tile the seascape, and whose boundaries cut across its cells. */
    private static void writeAreas(Path file) throws IOException {
        double east = Seascape.WIDTH;
        double north = Seascape.HEIGHT;
        List<String> names = List.of("North Bank", "North Shelf", "South Slope", "South Shelf");
        List<Geometry> shapes = List.of(
                polygon(0, 75, 62, 61, 72, north, 0, north),
                polygon(62, 61, east, 61, east, north, 72, north),
                polygon(0, 0, 78, 0, 62, 61, 0, 75),
                polygon(78, 0, east, 0, east, 61, 62, 61));
        Table table = Table.ofFeatures("areas", names.size()).plus("name", TextColumn.of(names.size(), names::get));
        ShapefileWriter.write(file, new VectorLayer(table, shapes, Seascape.crs()));
    }

    /** Takes the corners as km east, km north, and so on. */
    private static Geometry polygon(double... km) {
        return new GeometryFactory()
                .createPolygon(IntStream.rangeClosed(0, km.length / 2)
                        .map(corner -> 2 * corner % km.length)
                        .mapToObj(i -> Seascape.inMetres(km[i], km[i + 1]))
                        .toArray(Coordinate[]::new));
    }

    private static void writeElevation(Path file) throws IOException {
        int columns = (int) Seascape.WIDTH;
        int rows = (int) Seascape.HEIGHT;
        float[] values = new float[columns * rows];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) Math.rint(-Seascape.depth(i % columns + 0.5, rows - Math.floorDiv(i, columns) - 0.5));
        }
        Coordinate corner = Seascape.inMetres(0, Seascape.HEIGHT);
        GeoTiffOutput.write(
                file, new RasterGrid(Seascape.crs(), corner.x, corner.y, 1000, 1000, columns, rows), values);
    }
}
