package org.catchgrid.tools.commands.stations;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.gis.style.StyleFiles;
import org.catchgrid.tools.gis.style.Xml;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.MapFrame;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Writes a plan's stations as tables, as a styled layer and as waypoints. */
record StationFiles(SurveyInputs survey, SurveyPlan plan) {
    static final String ROLE = "role";

    private static final String NUMBER = "station";
    private static final long THOUSANDTHS_A_DEGREE = 60_000;

    /** Returns a row for each station and spare. Positions are on WGS 84, with longitudes from -180 up to 180. */
    Table table() {
        List<Station> listed = plan.listed();
        int n = listed.size();
        int[] sites = sites();
        Sites degrees = survey.surveySites().sites().select(sites).in(Crs.wgs84());
        double[] lon = Arrays.stream(degrees.x())
                .map(x -> Math.rint(Math.IEEEremainder(x, 360) * 1e5) / 1e5)
                .map(x -> x == 180 ? -180 : x)
                .toArray();
        double[] lat =
                Arrays.stream(degrees.y()).map(y -> Math.rint(y * 1e5) / 1e5).toArray();
        double[] cpue = survey.surveySites()
                .spread(survey.categories().masked(survey.categories().cpue()));
        double[] km2 =
                survey.surveySites().spread(survey.study().domain().ground().km2());
        Table table = Table.ofFeatures("stations", n)
                .plus(NUMBER, NumberColumn.of(n, i -> listed.get(i).number()))
                .plus("lon", new NumberColumn(lon))
                .plus("lat", new NumberColumn(lat))
                .plus("lat_dm", TextColumn.of(n, i -> minutes(lat[i], 2, "NS")))
                .plus("lon_dm", TextColumn.of(n, i -> minutes(lon[i], 3, "EW")))
                .plus(ROLE, TextColumn.of(n, i -> Kind.word(listed.get(i).role())))
                .plus(
                        "depth",
                        NumberColumn.of(n, i -> Math.rint(survey.constraints().depth()[sites[i]])))
                .plus("stratum", TextColumn.of(n, i -> survey.constraints().stratum(sites[i])))
                .plus(
                        "cpue",
                        NumberColumn.of(
                                n,
                                i -> cpue[sites[i]] == Scale.MASKED ? Double.NaN : Numbers.round(cpue[sites[i]], 3)));
        return survey.random()
                ? table.plus(
                                "inclusion",
                                NumberColumn.of(
                                        n, i -> Numbers.round(listed.get(i).inclusion(), 8)))
                        .plus("km2", NumberColumn.of(n, i -> Numbers.round(km2[sites[i]], 8)))
                : table.plus(
                        "cv",
                        NumberColumn.of(n, i -> Numbers.round(listed.get(i).cv(), 4)));
    }

    private int[] sites() {
        return plan.listed().stream().mapToInt(Station::site).toArray();
    }

    /**
     * Writes an angle as a plotter shows it, such as {@code 049°30.500'N}. Rounding comes first, so that no minute
     * reads 60.
     */
    static String minutes(double degrees, int digits, String sides) {
        long all = Math.round(Math.abs(degrees) * THOUSANDTHS_A_DEGREE);
        return String.format(
                Locale.ROOT,
                "%0" + digits + "d°%06.3f'%c",
                all / THOUSANDTHS_A_DEGREE,
                all % THOUSANDTHS_A_DEGREE / 1000.0,
                sides.charAt(degrees < 0 && all > 0 ? 1 : 0));
    }

    static Color colour(Station.Role role) {
        return Scheme.series()
                .get(
                        switch (role) {
                            case PLANNED -> 0;
                            case FIXED -> 6;
                            case SPARE -> 2;
                        });
    }

    /** Writes the files, and returns the layer of stations. */
    Outcome.Layer write(Path folder) throws IOException {
        Table table = table();
        int count = plan.chosen().length;
        writeRows(folder.resolve("stations.csv"), table, 0, count);
        writeRows(folder.resolve("spares.csv"), table, count, table.size());
        Files.writeString(folder.resolve("stations.gpx"), gpx(table));
        MapFrame frame = survey.fit().frame();
        Sites placed = frame.place(survey.surveySites().sites().select(sites()));
        GeometryFactory factory = new GeometryFactory();
        Path file = Path.of("stations.shp");
        ShapefileWriter.write(
                folder.resolve(file),
                new VectorLayer(
                        table,
                        IntStream.range(0, table.size())
                                .<Geometry>mapToObj(
                                        i -> factory.createPoint(new Coordinate(placed.x()[i], placed.y()[i])))
                                .toList(),
                        frame.crs()));
        // Stations are numbered role by role, so classes of the number can colour the layer by role.
        Scale scale = new Scale(Arrays.stream(Station.Role.values())
                .flatMap(role -> plan.listed().stream()
                        .filter(station -> station.role() == role)
                        .limit(1))
                .map(first -> new Scale.Band(first.number(), colour(first.role()), Kind.word(first.role())))
                .toList());
        String title = "Stations for " + survey.objective().time().label();
        StyleFiles.writeForVector(folder.resolve(file), title, NUMBER, false, scale);
        return new Outcome.Layer(title, Control.Shape.POINTS, file, NUMBER, scale, frame.epsg(), true);
    }

    private static void writeRows(Path file, Table table, int from, int to) throws IOException {
        CsvOutput.write(
                file, table.names(), IntStream.range(from, to).mapToObj(row -> cells(table, table.names(), row)));
    }

    static List<String> cells(Table table, List<String> columns, int row) {
        return columns.stream().map(name -> table.column(name).text(row)).toList();
    }

    /**
     * GPX 1.1 wants plain decimals, and a waypoint's name, description and type in that order. Names are short, for old
     * plotters.
     */
    private String gpx(Table table) {
        StringBuilder text = new StringBuilder(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gpx version=\"1.1\" creator=\"CatchGrid\""
                        + " xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
        for (int row = 0; row < table.size(); row++) {
            int own = row;
            Station station = plan.listed().get(row);
            String description = Stream.of("depth", "stratum")
                    .filter(name -> !table.column(name).isBlank(own))
                    .map(name -> name + " " + table.column(name).text(own))
                    .collect(Collectors.joining(", "));
            text.append(String.format(
                            Locale.ROOT,
                            "  <wpt lat=\"%.5f\" lon=\"%.5f\"><name>%s%03d</name><desc>%s</desc><type>%s</type></wpt>",
                            table.numbers("lat")[row],
                            table.numbers("lon")[row],
                            station.role() == Station.Role.SPARE ? "SP" : "ST",
                            station.number(),
                            Xml.escape(description),
                            Kind.word(station.role())))
                    .append('\n');
        }
        return text.append("</gpx>\n").toString();
    }
}
