package org.catchgrid.tools.commands.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class MapViewportTest {
    private static Coordinate[] ring(double west, double east, double south, double north) {
        Geometry box = Densifier.densify(new GeometryFactory().toGeometry(new Envelope(west, east, south, north)), 1);
        return box.getCoordinates();
    }

    private static MapViewport view(List<Coordinate[]> rings, double meridian) {
        PageSubject subject = PageSubject.of(rings, new LonLatPlane(meridian));
        return MapViewport.fitting(subject.projection(), subject.km(), 600, 600);
    }

    private static Coordinate at(MapViewport view, double east, double north) {
        return view.line(new Coordinate[] {new Coordinate(east, north), new Coordinate(east, north + 1e-3)}, 0)[0];
    }

    /** A small ground in the north, one across 180°, and one wide enough to be drawn on a cylinder. */
    @ParameterizedTest
    @CsvSource({"-130,-126,48,54", "160,200,-15,5", "-20,180,-50,-30"})
    void theScaleIsTrueAndNorthIsUpAtTheCentre(double west, double east, double south, double north) {
        double x = (west + east) / 2;
        double y = (south + north) / 2;
        MapViewport view = view(List.<Coordinate[]>of(ring(west, east, south, north)), x);
        Coordinate centre = at(view, x, y);

        for (double[] step : new double[][] {{0.1, 0}, {0, 0.1}}) {
            double km = Geodesic.WGS84.Inverse(y, x, y + step[1], x + step[0]).s12 / 1000;
            assertThat(at(view, x + step[0], y + step[1]).distance(centre) / view.scale())
                    .isCloseTo(km, withinPercentage(0.05));
        }
        assertThat(at(view, x, y + 1).x).isCloseTo(centre.x, within(1e-6));
        assertThat(at(view, x, y + 1).y).isLessThan(centre.y);
    }

    @ParameterizedTest
    @CsvSource({"160,-160,-15,5", "100,-80,-40,0", "0,0,-70,-60", "0,0,-20,20"})
    void groundOnBothSidesOf180IsNotTornEvenRoundTheWorld(double west, double east, double south, double north) {
        List<Coordinate[]> rings = List.of(ring(west, 180, south, north), ring(-180, east, south, north));
        MapViewport view = view(rings, 180);
        Shape ground = view.area(rings);

        for (double x : new double[] {west + 1, 179.5, 180.5, east + 359}) {
            Coordinate in = at(view, x, (south + north) / 2);
            Coordinate out = at(view, x, south - 1);
            assertThat(view.frame().contains(in.x, in.y) && ground.contains(in.x, in.y))
                    .as("at %s", x)
                    .isTrue();
            assertThat(ground.contains(out.x, out.y)).isFalse();
        }
    }

    @Test
    void anAreaThatTheGlobesCutRunsThroughHasNoBoundaryThere() {
        MapViewport view = view(List.of(ring(0, 180, -70, -60), ring(-180, 0, -70, -60)), 0);
        Geometry area = new LonLatPlane(0)
                .place(new GeometryFactory().createPolygon(ring(150, 210, -70, -60)), LonLatPlane.Seam.AS_DRAWN);
        Shape drawn = new BasicStroke(2).createStrokedShape(view.border(area));

        assertThat(DoubleStream.of(150, 180, 210)
                        .mapToObj(x -> at(view, x, -65))
                        .map(place -> drawn.contains(place.x, place.y)))
                .containsExactly(true, false, true);
    }

    @Test
    void namesOfCrowdedAreasDoNotTouch() {
        Rectangle2D frame = new Rectangle2D.Double(0, 0, 300, 300);
        Labeller labeller = new Labeller(frame, frame);

        List<Rectangle2D> boxes = IntStream.range(0, 9)
                .mapToObj(i -> labeller.place(
                        "Area " + i, new Rectangle2D.Double(130 + i % 3 * 12, 130 + Math.floorDiv(i, 3) * 12, 12, 12)))
                .flatMap(List::stream)
                .flatMap(graphic -> graphic instanceof Graphic.Fill fill
                        ? Stream.of(fill.shape().getBounds2D())
                        : Stream.empty())
                .toList();

        assertThat(boxes)
                .hasSize(9)
                .allMatch(frame::contains)
                .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
    }
}
