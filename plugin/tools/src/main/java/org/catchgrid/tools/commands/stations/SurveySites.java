package org.catchgrid.tools.commands.stations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * Every place that a plan refers to: the prediction points, which are the candidates, then the fixed stations, then
 * those to score. The engine calls them sites.
 *
 * @param sites in the domain's system
 * @param inSpace in three dimensions, in km, on the ellipsoid
 * @param point the prediction point that stands for each; -1 for a station off the ground
 * @param row each station's row in its layer, from 0; the candidates have none
 */
record SurveySites(Sites sites, List<double[]> inSpace, int[] point, int[] fixed, int[] scored, int[] row) {
    /** A station is off the ground if no prediction point lies within this many times their spacing. */
    private static final double REACH = 1.5;

    /** The stations of a layer, and the rows that they came from. */
    private record Listed(Sites sites, int[] rows) {}

    static SurveySites read(Arguments arguments, PredictionGrid ground, Notes notes) {
        Listed toKeep = read(arguments, StationKeys.FIXED, ground, notes);
        Listed toScore = read(arguments, StationKeys.SCORE, ground, notes);
        Sites fixed = toKeep.sites();
        Sites scored = toScore.sites();
        Sites all = new Sites(
                ground.sites().crs(),
                Vectors.join(ground.sites().x(), Vectors.join(fixed.x(), scored.x())),
                Vectors.join(ground.sites().y(), Vectors.join(fixed.y(), scored.y())),
                Optional.empty());
        List<double[]> inSpace = new Distances(false).inSpace(all);
        double reach = REACH * Math.sqrt(Vectors.largest(ground.km2()));
        int firstScored = ground.size() + fixed.size();
        SurveySites surveySites = new SurveySites(
                all,
                inSpace,
                IntStream.range(0, all.size())
                        .map(site -> site < ground.size()
                                ? site
                                : nearest(inSpace.get(site), inSpace.subList(0, ground.size()), reach))
                        .toArray(),
                IntStream.range(ground.size(), firstScored).toArray(),
                IntStream.range(firstScored, all.size()).toArray(),
                IntStream.concat(Arrays.stream(toKeep.rows()), Arrays.stream(toScore.rows()))
                        .toArray());
        surveySites.warnOfOffGround(arguments, StationKeys.FIXED, surveySites.fixed, notes);
        surveySites.warnOfOffGround(arguments, StationKeys.SCORE, surveySites.scored, notes);
        return surveySites;
    }

    private static int nearest(double[] place, List<double[]> points, double reach) {
        int nearest = -1;
        double least = reach;
        for (int point = 0; point < points.size(); point++) {
            double km = Distances.between(place, points.get(point));
            if (km <= least) {
                least = km;
                nearest = point;
            }
        }
        return nearest;
    }

    private void warnOfOffGround(Arguments arguments, Parameter<LayerSource> key, int[] own, Notes notes) {
        String offGround = numbers(own, site -> point[site] < 0);
        if (own.length > 0 && Arrays.stream(own).allMatch(site -> point[site] < 0)) {
            throw arguments.fault(
                    key,
                    "None of these stations lies on the fit's ground. Check their positions and coordinate system.");
        }
        if (!offGround.isEmpty()) {
            notes.warn(key.label() + " off the fit's ground are counted, but taken to tell nothing: " + offGround
                    + ". Move them, or fit with a wider domain.");
        }
    }

    /** Lists some of a layer's stations by their numbers in it. */
    String numbers(int[] stations, IntPredicate listed) {
        int candidates = size() - row.length;
        return Names.list(Arrays.stream(stations)
                .filter(listed)
                .mapToObj(site -> "number " + (row[site - candidates] + 1))
                .toList());
    }

    private static Listed read(Arguments arguments, Parameter<LayerSource> key, PredictionGrid ground, Notes notes) {
        return arguments
                .find(key)
                .map(source -> arguments.using(
                        key, () -> read(source.open(notes), ground.sites().crs())))
                .orElseGet(() -> new Listed(ground.sites().select(new int[0]), new int[0]));
    }

    /**
     * A tow that is drawn as a line counts at its middle. A plan's spares are left out, so that its layer can be read
     * back.
     */
    private static Listed read(VectorLayer layer, Crs crs) {
        Table table = layer.table();
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> !table.has(StationFiles.ROLE)
                        || !table.column(StationFiles.ROLE).text(row).equals(Kind.word(Station.Role.SPARE)))
                .toArray();
        if (rows.length == 0 || rows.length > StationKeys.MOST_STATIONS) {
            throw new InputException(table.source() + " has " + rows.length + " stations. Give from 1 to "
                    + StationKeys.MOST_STATIONS + ".");
        }
        Sites sites = (layer.geometries().isEmpty()
                        ? new Sites(Crs.wgs84(), table.numbers("lon"), table.numbers("lat"), Optional.empty())
                        : centres(layer))
                .in(crs);
        Arrays.stream(rows).filter(row -> !sites.known(row)).findFirst().ifPresent(row -> {
            throw new InputException(table.place(row)
                    + " has no position near the fit's ground. Correct it, or check the layer's coordinate system.");
        });
        return new Listed(sites.select(rows), rows);
    }

    private static Sites centres(VectorLayer layer) {
        Crs crs = layer.crs();
        if (crs == null) {
            throw new InputException(
                    layer.table().source() + " does not give its coordinate system. Add its .prj file.");
        }
        return Sites.of(
                crs,
                layer.geometries().stream()
                        .map(shape -> {
                            if (shape.getDimension() > 1 || shape.getNumGeometries() > 1) {
                                throw new InputException(layer.table().source() + " holds a " + shape.getGeometryType()
                                        + ". Give one point or one line for each station.");
                            }
                            return shape.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : centre(shape, crs);
                        })
                        .toList());
    }

    /** Returns a shape's centroid, allowing for a line that crosses 180°. */
    private static Coordinate centre(Geometry shape, Crs crs) {
        Geometry whole = shape.copy();
        double first = shape.getCoordinate().x;
        if (crs.geographic()) {
            whole.apply((CoordinateFilter) vertex -> vertex.x = first + Math.IEEEremainder(vertex.x - first, 360));
            whole.geometryChanged();
        }
        return whole.getCentroid().getCoordinate();
    }

    int size() {
        return point.length;
    }

    /** Gives every site the value of its prediction point; NaN for a site that is off the ground. */
    double[] spread(double[] atPoints) {
        return Arrays.stream(point)
                .mapToDouble(own -> own < 0 ? Double.NaN : atPoints[own])
                .toArray();
    }
}
