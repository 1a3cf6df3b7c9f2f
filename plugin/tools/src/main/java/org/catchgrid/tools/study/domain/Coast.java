package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.reuse.Fingerprint;
import org.catchgrid.tools.base.reuse.ReusableStep;
import org.catchgrid.tools.base.reuse.ReuseStore;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapeCodec;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.declare.Arguments;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * The land about a ground, on the {@link LonLatPlane} around its prediction points. It is fine near the ground, for a
 * map of any part of it, and coarse further off, for a locator map.
 *
 * @param land polygons that may overlap; empty if no land is known
 * @param reach the box in degrees beyond which no land was kept
 */
public record Coast(List<Geometry> land, Envelope reach) {
    /** No land. */
    public static final Coast NONE = new Coast(List.of(), new Envelope());

    /** Detail finer than this share of a chart's width cannot be seen. */
    private static final double FINEST = 1e-3;

    /** How far the fine and the coarse land reach, and the detail that they keep, as shares of the ground's span. */
    private static final double NEAR = 0.6;

    private static final double FAR = 3;
    private static final double NEAR_DETAIL = 1e-4;
    private static final double FAR_DETAIL = 2e-3;

    /** Reads the land that a study's analysis names. */
    public static Coast of(Study study, Notes notes) {
        Arguments analysis = study.analysis();
        return analysis.find(DomainKeys.LAND)
                .map(source -> analysis.using(
                        DomainKeys.LAND,
                        () -> ReuseStore.reusing(
                                new Reading(source, study.domain().ground()), notes)))
                .orElse(NONE);
    }

    /**
     * Reads the land about a ground.
     *
     * @param also a box on the ground's plane that the coarse land must reach as well; may be empty
     */
    public static Coast read(LayerSource source, PredictionGrid ground, Envelope also, Notes notes) {
        LonLatPlane globe = LonLatPlane.around(ground.sites());
        Envelope box = globe.place(ground.sites()).extent();
        double narrowing = Math.max(0.1, Math.cos(Math.toRadians(box.centre().y)));
        // A map of a very small ground still shows some squares' width of sea.
        double span = Math.max(box.getHeight(), box.getWidth() * narrowing)
                + 2 * ground.pixels().km() / LonLatPlane.KM_PER_DEGREE;
        Envelope near = box.copy();
        near.expandBy(NEAR * span / narrowing, NEAR * span);
        Envelope far = box.copy();
        far.expandBy(FAR * span / narrowing, FAR * span);
        far.expandToInclude(also);
        // The coarse land runs a little under the fine, so that no edge shows between them.
        Envelope under = near.copy();
        under.expandBy(-10 * FAR_DETAIL * span);
        PolygonIndex hole = new PolygonIndex(List.of(Tiling.GEOMETRY.toGeometry(under)));
        List<Geometry> land = new ArrayList<>();
        for (Geometry shape : ShapeLayer.open(source, 2, notes).near(far, globe, notes)) {
            Envelope own = shape.getEnvelopeInternal();
            if (near.intersects(own)) {
                land.add(simplified(LonLatPlane.within(shape, near), NEAR_DETAIL * span));
            }
            if (far.intersects(own) && !near.covers(own)) {
                land.add(hole.subtractFrom(simplified(LonLatPlane.within(shape, far), FAR_DETAIL * span)));
            }
        }
        return new Coast(
                land.stream()
                        .<Geometry>flatMap(shape -> LonLatPlane.polygons(shape).stream())
                        .toList(),
                far);
    }

    private static Geometry simplified(Geometry shape, double detail) {
        return shape.getEnvelopeInternal().maxExtent() > 2 * detail
                ? PolygonIndex.polygonal(DouglasPeuckerSimplifier.simplify(shape, detail))
                : Tiling.GEOMETRY.createPolygon();
    }

    /** Returns the km² of sea in each of some shapes on the plane. */
    public double[] seaKm2(List<Geometry> shapes) {
        PolygonIndex index = new PolygonIndex(land);
        return shapes.stream()
                .map(index::subtractFrom)
                .mapToDouble(LonLatPlane::km2)
                .toArray();
    }

    /** Returns the land in and near a box, simplified for a chart. Longitudes follow the box's, even past 180°. */
    public List<Geometry> around(Envelope box, Crs crs) {
        ShapeLayer layer = new ShapeLayer(Table.ofFeatures("the coast", land.size()), land, Crs.wgs84());
        Envelope wide = box.copy();
        wide.expandBy(box.maxExtent() / 10);
        Envelope window = crs.geographic() ? wide.intersection(new Envelope(-720, 720, -90, 90)) : wide;
        return layer.polygonsAround(window, crs, new Notes()).stream()
                .map(shape -> simplified(shape, FINEST * box.maxExtent()))
                .flatMap(shape -> (crs.geographic() ? DoubleStream.of(-360, 0, 360) : DoubleStream.of(0))
                        .mapToObj(turn -> AffineTransformation.translationInstance(turn, 0)
                                .transform(shape)))
                .filter(shape -> box.intersects(shape.getEnvelopeInternal()))
                .distinct()
                .toList();
    }

    /** Writes it as a saved fit holds it, so the order of the calls must stay. */
    public void write(BinaryOutput out) {
        out.list(land, shape -> ShapeCodec.write(shape, out));
        DoubleStream.of(reach.getMinX(), reach.getMaxX(), reach.getMinY(), reach.getMaxY())
                .forEach(out::number);
    }

    public static Coast read(BinaryInput in) {
        return new Coast(
                in.list(() -> ShapeCodec.read(in)), new Envelope(in.number(), in.number(), in.number(), in.number()));
    }

    private record Reading(LayerSource source, PredictionGrid ground) implements ReusableStep<Coast> {
        @Override
        public void inputs(Fingerprint inputs) {
            source.addTo(inputs);
            DomainCodec.write(ground.sites(), inputs.values());
            inputs.values().number(ground.pixels().km());
        }

        @Override
        public Coast run(Notes notes) {
            return Coast.read(source, ground, new Envelope(), notes);
        }

        @Override
        public void write(Coast coast, BinaryOutput out) {
            coast.write(out);
        }

        @Override
        public Coast read(BinaryInput in) {
            return Coast.read(in);
        }
    }
}
