package org.catchgrid.tools.results.output;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * The coordinates in which layers are written. OpenJUMP does not reproject, so they are the records' own unless the
 * analysis says otherwise.
 *
 * @param meridian in degrees, longitudes are kept within 180° of this, so that a map across 180° is not torn
 */
public record MapFrame(Crs crs, double meridian) {
    /** Returns the frame of a study. */
    public static MapFrame of(Study study) {
        return of(study.analysis(), study.records().sites());
    }

    /** Returns the frame of an analysis's records. */
    public static MapFrame of(Arguments analysis, Sites records) {
        return of(analysis, DomainKeys.OUTPUT_CRS, records);
    }

    /** Returns the frame of some records, in the system that a setting names if it is given. */
    public static MapFrame of(Arguments settings, Parameter<String> system, Sites records) {
        Crs crs = settings.find(system)
                .map(text -> settings.using(system, () -> Crs.parse(text)))
                .orElse(records.crs());
        Sites shown = records.in(crs);
        if (!IntStream.range(0, shown.size()).allMatch(shown::known)) {
            throw settings.fault(
                    system,
                    "The records lie outside what " + crs.name()
                            + " covers. Choose another system, or leave this out.");
        }
        double meridian = records.centreInDegrees().x;
        boolean eastward = (records.crs().geographic() && records.extent().getMaxX() > 180)
                || (crs.geographic() && shown.extent().getMaxX() > meridian + 180);
        return new MapFrame(crs, meridian < 0 && eastward ? meridian + 360 : meridian);
    }

    /** Returns the system's EPSG code, or 0 if it has none. */
    public int epsg() {
        return crs.epsg().orElse(0);
    }

    /** Reprojects sites into this frame. */
    public Sites place(Sites sites) {
        return sites.in(crs).withX(this::unwrap);
    }

    /** Reprojects shapes into this frame. */
    public List<Geometry> place(List<Geometry> shapes, Crs from) {
        Projection projection = from.to(crs);
        return shapes.stream()
                .map(shape -> {
                    Geometry moved = projection.apply(shape);
                    moved.apply((CoordinateFilter) vertex -> vertex.x = unwrap(vertex.x));
                    moved.geometryChanged();
                    return moved;
                })
                .toList();
    }

    private double unwrap(double x) {
        return crs.geographic() ? x - 360 * Math.rint((x - meridian) / 360) : x;
    }
}
