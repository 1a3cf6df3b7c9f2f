package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.catchgrid.tools.gis.layer.TableFixtures.texts;

import java.io.IOException;
import java.nio.file.Path;
import org.catchgrid.tools.gis.crs.Crs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class KmlAndGpxTest {
    private TableFixtures files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new TableFixtures(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"areas.kml", "areas.kmz"})
    void placemarksKeepTheirFieldsAndHoles(String name) throws IOException {
        VectorLayer layer = files.read(files.copy(name), null);

        assertThat(layer.geometries()).extracting(Geometry::getArea).containsExactly(96.0, 0.0, 81.0 - 49 + 25 - 1);
        assertThat(texts(layer.table(), "name")).containsExactly("Skagerrak Ø", "", "007");
        assertThat(layer.table().numbers("kg")).containsExactly(12.5, Double.NaN, 0.125);
        assertThat(texts(layer.table(), "day")).containsExactly("2004-03-09", "", "1999-12-31");
        assertThat(layer.crs().sameAs(Crs.wgs84())).isTrue();
        assertThat(files.notes().warnings()).isEmpty();
    }

    @Test
    void foldersAreLayersAndLinksAreNotFollowed() throws IOException {
        files.write("more.kml", "<kml><Placemark><Point><coordinates>5,5</coordinates></Point></Placemark></kml>");
        Path file = files.write("ground.kml", """
                <kml><Document><name>All</name>
                <Folder><name>Sets</name><Placemark><TimeStamp><when>2004-03-09</when></TimeStamp>
                  <description><![CDATA[<table><tr><td>kg</td> <td>12.5</td></tr></table>]]></description>
                  <Point><coordinates> -20.5, 48.25, 0 </coordinates></Point></Placemark></Folder>
                <Placemark><ExtendedData><Data name="kg"><value>3</value></Data></ExtendedData>
                  <MultiGeometry><Point><coordinates>1,1</coordinates></Point>
                  <LineString><coordinates>0,0
                  3,4</coordinates></LineString></MultiGeometry></Placemark>
                <NetworkLink><Link><href>more.kml</href></Link></NetworkLink>
                </Document></kml>""");

        VectorLayer all = files.read(file, null);
        assertThat(all.geometries())
                .map(Geometry::toText)
                .containsExactly("POINT (-20.5 48.25)", "LINESTRING (0 0, 3 4)");
        assertThat(all.table().numbers("kg")).containsExactly(12.5, 3);
        assertThat(texts(all.table(), "folder")).containsExactly("Sets", "All");
        assertThat(files.notes().warnings())
                .anyMatch(text -> text.contains("links to other files"))
                .anyMatch(text -> text.contains("read as one layer: Sets, All"));
        assertThat(texts(files.read(file, "sets").table(), "timestamp")).containsExactly("2004-03-09");
        assertThatThrownBy(() -> files.read(file, "Set")).hasMessageContaining("Did you mean 'Sets'?");
    }

    @Test
    void aCoastMayBeLongerThanAnyCell() throws IOException {
        String vertices = "-20.123456789,48.123456789,0 ".repeat(50_000);
        Path file = files.write(
                "coast.kml",
                "<Placemark><LineString><coordinates>" + vertices + "</coordinates></LineString></Placemark>");

        assertThat(files.read(file, null).geometries().get(0).getNumPoints()).isEqualTo(50_000);
    }

    @Test
    void waypointsKeepTheirExtensions() throws IOException {
        VectorLayer layer = files.read(files.copy("sets.gpx"), null);

        assertThat(layer.geometries()).map(Geometry::toText).containsExactly("POINT (-20.5 48.25)", "POINT (179 -41)");
        assertThat(layer.table().numbers("kg")).containsExactly(12.5, Double.NaN);
    }

    @Test
    void amongWaypointsAndTracksTheUserMustChoose() throws IOException {
        Path file = files.write("trip.gpx", """
                <gpx><wpt lat="1" lon="2"/><trk><name>Tow 1</name><trkseg>
                <trkpt lat="48" lon="-20"><time>2004-03-09T06:00:00Z</time></trkpt>
                <trkpt lat="49" lon="-21"><time>2004-03-09T07:30:00Z</time></trkpt></trkseg></trk></gpx>""");

        assertThatThrownBy(() -> files.read(file, null)).hasMessageContaining("waypoints, tracks, track_points");
        VectorLayer tracks = files.read(file, "tracks");
        assertThat(tracks.geometries()).map(Geometry::toText).containsExactly("LINESTRING (-20 48, -21 49)");
        assertThat(texts(tracks.table(), "end_time")).containsExactly("2004-03-09T07:30:00Z");
        assertThat(files.read(file, "track_points").table().size()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"a.kml, Placemark", "a.gpx, wpt"})
    void entitiesAreNotResolved(String name, String feature) throws IOException {
        Path other = files.write("other.txt", "kept apart");
        Path file = files.write(
                name,
                "<!DOCTYPE a [<!ENTITY e SYSTEM '%s'>]><a><%s lat='1' lon='2'><name>&e;</name></%2$s></a>"
                        .formatted(other.toUri(), feature));

        assertThatThrownBy(() -> files.read(file, null)).hasMessageContaining("entities");
    }
}
