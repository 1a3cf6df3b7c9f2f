package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionColumnsTest {
    @TempDir
    Path folder;

    private Logbook logbook;

    @BeforeEach
    void start() {
        logbook = new Logbook(folder);
    }

    /** Column {@code i} of the header, from 1, holds the number {@code i}. */
    private Sites read(String header, String keys) {
        String row = IntStream.rangeClosed(1, header.split(",").length)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(",", "", ",2001,1"));
        return logbook.read(Logbook.table(header + ",year,kg", 1, i -> row), "time = 'year' | " + keys)
                .sites();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            BEST_LAT_DD,BEST_LON_DD;                                 2; 1
            start.longitude,start.latitude;                          1; 2
            cen_lat,cen_long,longline;                               2; 1
            HaulLat,HaulLong,ShootLat,ShootLong;                     4; 3
            HAULLAT,HAULLON;                                         2; 1
            haul_end_lon,haul_end_lat,haul_start_lon,haul_start_lat; 3; 4
            lon_e,lat_e,lon_s,lat_s;                                 3; 4
            LAT1,LON1,LAT2,LON2;                                     2; 1
            decimalLatitude,decimalLongitude;                        2; 1
            Longitude (°E),Latitude (°N);                            1; 2
            START_LATI,START_LONG;                                   2; 1
            latitud_ini,longitud_ini,longitud_pez;                   2; 1
            X,lng,lat;                                               2; 3
            POINT_X,POINT_Y,depth.x,depth.y;                         1; 2
            port_lon,port_lat,lon,lat;                               3; 4
            """)
    void positionsAreFoundAndNamed(String header, int x, int y) {
        Sites sites = read(header, "");

        assertThat(new double[] {sites.x()[0], sites.y()[0]}).containsExactly(x, y);
        String[] names = header.split(",");
        assertThat(logbook.notes.remarks())
                .anyMatch(remark -> remark.contains("taken from " + names[x - 1] + " and " + names[y - 1] + "."));
        assertThat(logbook.notes.warnings()).noneMatch(warning -> warning.contains("hemisphere"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            gear_lon,gear_lat,ship_lon,ship_lat; could be gear_lon and gear_lat, or ship_lon and ship_lat
            lon_deg,lon_min,lat_deg,lat_min;     could be lon_deg and lat_deg, or lon_min and lat_min
            port_lon,port_lat;                   could be port_lon and port_lat
            start_lon,end_lat;                   were not found
            depth.x,depth.y;                     were not found
            """)
    void aDoubtIsPutToTheUser(String header, String question) {
        assertThatThrownBy(() -> read(header, "")).hasMessageContainingAll(question, "with x and y");
    }

    @Test
    void aColumnThatIsGivenAloneTakesItsPartner() {
        assertThat(read("lon,lat,ship_lon,ship_lat", "x = 'ship_lon'").y()).containsExactly(4);
        assertThatThrownBy(() -> read("ShootLat,ShootLong", "x = 'ShootLat' | y = 'ShootLong'"))
                .hasMessageContaining("swapped");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Lon (W),Lat (N),a; 129,51,a;  Lon (W) has no negative value, though its name says west
            lon,lat,lat_hem;   170,41,S;  lat has no negative value, though the column lat_hem says south
            Lon (W),Lat (N),a; -129,51,a; ''
            lon,lat,gear;      170,41,S;  ''
            """)
    void aHemisphereWithoutASignIsWarnedOf(String header, String row, String warning) {
        logbook.read(Logbook.table(header + ",year,kg", 1, i -> row + ",2001,1"), "time = 'year'");

        assertThat(logbook.notes.warnings())
                .filteredOn(text -> text.contains("hemisphere"))
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(text -> text.contains(warning));
    }
}
