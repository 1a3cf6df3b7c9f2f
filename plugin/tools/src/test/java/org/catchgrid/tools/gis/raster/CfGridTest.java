package org.catchgrid.tools.gis.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.crs.Crs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of the CF conventions, on variables that are held in memory. */
class CfGridTest {
    private static final double NAN = Double.NaN;

    private final List<NetCdf.Variable> variables = new ArrayList<>();
    private final Notes notes = new Notes();

    private static double[] numbers(String text) {
        return Arrays.stream(text.strip().split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Reads attributes such as {@code units=K; valid_range=0 250}. A number with a point is floating-point. */
    private static NetCdf.Variable variable(
            String name, List<String> dimensions, int[] shape, String type, String attributes, double... values) {
        Map<String, NetCdf.Attribute> all = new HashMap<>();
        Arrays.stream(attributes.split(";"))
                .map(pair -> pair.strip().split("="))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> all.put(
                        pair[0],
                        pair[1].matches("[-\\d. ]+")
                                ? new NetCdf.Attribute("", numbers(pair[1]), !pair[1].contains("."))
                                : NetCdf.Attribute.ofText(pair[1])));
        int step = values.length / shape[0];
        return new NetCdf.Variable(
                name,
                dimensions,
                shape,
                type.endsWith("byte") ? 1 : type.endsWith("short") ? 2 : 4,
                !type.equals("float"),
                type.startsWith("u"),
                key -> all.getOrDefault(key, NetCdf.Attribute.ABSENT),
                (origin, size) -> Arrays.copyOfRange(values, origin[0] * step, (origin[0] + size[0]) * step));
    }

    private static NetCdf.Variable axis(String name, String attributes, double... values) {
        return variable(name, List.of(name), new int[] {values.length}, "float", attributes, values);
    }

    /** Opens a grid of 2 by 2 pixels at each place on a third axis. */
    private CfGrid grid(NetCdf.Variable third, RasterLevel level, String attributes, double... values)
            throws IOException {
        List<NetCdf.Variable> all = new ArrayList<>(variables);
        all.addAll(List.of(
                third,
                axis("x", "units=km", 0, 1),
                axis("y", "units=km", 1, 0),
                variable(
                        "v",
                        List.of(third.name(), "y", "x"),
                        new int[] {third.shape()[0], 2, 2},
                        "float",
                        attributes,
                        values)));
        NetCdf file = new NetCdf() {
            @Override
            public List<Variable> variables() {
                return all;
            }

            @Override
            public void close() {
                all.clear();
            }
        };
        RasterSource request = new RasterSource(
                Path.of("a.nc"), Optional.empty(), Optional.empty(), Optional.empty(), Optional.ofNullable(level));
        return new CfGrid(file, request, "a.nc", notes);
    }

    private String periods(String name, String attributes, double... times) throws IOException {
        return grid(axis(name, attributes, times), null, "").times().stream()
                .map(held -> held.stream().map(RasterTime::label).collect(Collectors.joining("+")))
                .collect(Collectors.joining(", "));
    }

    /** The dates are those of cftime 1.6.6. It has no years as units. */
    @ParameterizedTest
    @CsvSource({
        "days since 1800-01-01, standard, -657073, month 1",
        "days since 1800-01-01, standard, -657042, month 2",
        "hours since 1-1-1 00:00:0.0, gregorian, 17557968, 2004-01",
        "hours since 1-1-1 00:00:0.0, gregorian, 17557967, 2003-12",
        "hours since 1-1-1, proleptic_gregorian, 17557967, 2004-01",
        "d since 1900-01-01, julian, 37985, 2003-12",
        "d since 1900-01-01, julian, 37986, 2004-01",
        "hr since 2004-01-31 20:00 -06:00, standard, 0, 2004-02",
        "s since 2004-01-31T23:59:30Z, standard, 30, 2004-02",
        "milliseconds since 1970-01-01, standard, 1078099200000, 2004-03",
        "days since 1850-01-01, noleap, 56269, 2004-03",
        "days since 1850-01-01, all_leap, 56269, 2003-09",
        "days since 1850-01-01, 360_day, 56269, 2006-04",
        "months since 1960-01-01, 360_day, 529.5, 2004-02",
        "yr since 20000101, standard, 4.5, 2004-07"
    })
    void aTimeIsDatedInItsCalendar(String units, String calendar, double time, String month) throws IOException {
        assertThat(periods("time", "units=" + units + "; calendar=" + calendar, time))
                .isEqualTo(month);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bounds      | 31 60   | 0 31 31 60         | 2004-01, 2004-02
        bounds      | 45 136  | 0 91 91 182        | 2004-01+2004-02+2004-03, 2004-04+2004-05+2004-06
        bounds      | 366 731 | 0 366 366 731      | 2004, 2005
        bounds      | 45 75   | 0 91 31 121        | 2004-02, 2004-03
        bounds      | 15 45   | 900 931 931 960    | 2004-01, 2004-02
        climatology | 15 45   | 0 3684 31 3712     | month 1, month 2
        climatology | 15 106  | -31 3712 60 3804   | month 12+month 1+month 2, month 3+month 4+month 5
        climatology | 15 45   | 0 3653 0 3653      | month 1, month 2
        """)
    void boundsSayWhatATimeStandsFor(String kind, String times, String bounds, String expected) throws IOException {
        variables.add(variable("edges", List.of("time", "two"), new int[] {2, 2}, "float", "", numbers(bounds)));
        assertThat(periods("time", "units=days since 2004-01-01; " + kind + "=edges", numbers(times)))
                .isEqualTo(expected);
    }

    @Test
    void plainMonthsAndYearsAreTimesButNonsenseIsNot() throws IOException {
        assertThat(periods("month", "", 1, 12)).isEqualTo("month 1, month 12");
        assertThat(periods("year", "", 2004, 2005)).isEqualTo("2004-01, 2005-01");
        assertThatThrownBy(() -> periods("time", "units=days since 2004-01-01", 1, 9.97e36))
                .hasMessageContaining("not dates");
        assertThatThrownBy(() -> periods("time", "units=days since 2004-01-01; calendar=none", 1))
                .hasMessageContaining("'none'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ubyte  | scale_factor=0.01; valid_range=0 250                    | 250 253         | 250 NaN
        ubyte  | scale_factor=0.01; valid_range=0.0 250.0                | 250 253         | 250 NaN
        byte   | scale_factor=0.01; valid_range=0 -6; _Unsigned=true     | -6 -3           | 250 NaN
        byte   | valid_range=0 255; _FillValue=-1                        | -6 -1           | 250 NaN
        short  | scale_factor=0.01; valid_range=-5.0 40.0                | 4000 4001 -501  | 4000 NaN NaN
        short  | scale_factor=0.01; add_offset=273.15; valid_min=-300    | -300 -301       | -300 NaN
        short  | units=m                                                 | -32767 -32768   | NaN -32768
        ushort | units=m                                                 | 65535 32769     | NaN 32769
        int    | missing_value=-9 -99                                    | -2147483647 -99 | NaN NaN
        byte   | units=m                                                 | -127            | -127
        float  | valid_max=0.1                                           | 0.10000000149   | 0.10000000149
        """)
    void gapsAreFoundAmongStoredValues(String type, String attributes, String stored, String expected) {
        CfPacking packing = new CfPacking(variable("v", List.of("x"), new int[] {1}, type, attributes));
        assertThat(Arrays.stream(numbers(stored)).map(packing::apply).toArray()).containsExactly(numbers(expected));
    }

    private double[] atLevel(RasterLevel level, double... depths) throws IOException {
        return grid(
                        axis("depth", "units=m; positive=down", depths),
                        level,
                        "_FillValue=-9.0",
                        1,
                        1,
                        1,
                        -9,
                        2,
                        2,
                        -9,
                        -9,
                        3,
                        -9,
                        -9,
                        -9)
                .read(0, new Rectangle(2, 2));
    }

    @Test
    void aLevelIsChosenByItsCoordinateOrAsAnEnd() throws IOException {
        assertThat(atLevel(RasterLevel.End.SURFACE, 0.5, 47.4, 100)).containsExactly(1, 1, 1, NAN);
        assertThat(atLevel(RasterLevel.End.BOTTOM, 0.5, 47.4, 100)).containsExactly(3, 2, 1, NAN);
        assertThat(atLevel(new RasterLevel.At(100), 0, -50, -100)).containsExactly(3, NAN, NAN, NAN);
        assertThat(atLevel(new RasterLevel.At(50), 0.5, 47.4, 100)).containsExactly(2, 2, NAN, NAN);
        assertThat(notes.remarks()).last().asString().contains("depth 47.4 m");
    }

    @Test
    void aLevelIsNeverGuessed() {
        assertThatThrownBy(() -> atLevel(null, 0.5, 47.4, 100))
                .hasMessageContainingAll("0.5, 47.4, 100", "level = \"bottom\"");
        assertThatThrownBy(() -> atLevel(new RasterLevel.At(500), 0.5, 47.4, 100))
                .hasMessageContaining("no level near 500");
        assertThatThrownBy(() -> atLevel(RasterLevel.End.SURFACE, 200, 300, 400))
                .hasMessageContaining("no level near 0");
    }

    /** The position is that of gdaltransform 3.6.2, plus a false easting that is in the axes' km. */
    @Test
    void aGridMappingIsReadFromItsParameters() throws IOException {
        variables.add(axis(
                "map",
                "grid_mapping_name=polar_stereographic; latitude_of_projection_origin=90; false_easting=2;"
                        + " straight_vertical_longitude_from_pole=315; standard_parallel=70; semi_major_axis=6378273;"
                        + " semi_minor_axis=6356889.449",
                0));
        variables.add(axis("pole", "grid_mapping_name=rotated_latitude_longitude", 0));
        double[] x = {-10};
        double[] y = {75};
        Crs.wgs84().to(grid(axis("z", "", 0), null, "grid_mapping=map").crs()).apply(x, y);
        assertThat(new double[] {x[0], y[0]}).containsExactly(new double[] {939174.543, -1338423.956}, within(0.01));
        assertThatThrownBy(() -> grid(axis("z", "", 0), null, "grid_mapping=pole"))
                .hasMessageContaining("rotated pole");
    }
}
