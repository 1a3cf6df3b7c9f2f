package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.reuse.Fingerprint;
import org.catchgrid.tools.base.reuse.ReusableStep;
import org.catchgrid.tools.base.reuse.ReuseStore;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.Projection;
import org.catchgrid.tools.gis.mesh.MeshBuilder;
import org.catchgrid.tools.gis.mesh.MeshLocator;
import org.catchgrid.tools.gis.mesh.Triangulation;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Makes or reads the mesh of an analysis. */
record StudyMesh(Arguments analysis, Crs crs, Notes notes, Progress progress) {
    /** Land is taken from this far around the cover, as a share of its diameter, which is past the mesh's margin. */
    private static final double SURROUNDINGS = 0.3;

    private static final double WORRYING_DISTORTION = 1.05;

    /** The only keys that the making of a mesh is shown, so that it can be reused whatever the others say. */
    private static final List<Parameter<?>> KEYS =
            List.of(DomainKeys.MESH, DomainKeys.KNOTS, DomainKeys.SHORTEST_EDGE_KM, DomainKeys.LAND, DomainKeys.CRS);

    /** Returns the mesh, if a key of the analysis asks for one. */
    Optional<Mesh> around(Records records, PredictionGrid ground) {
        return givenKeys().isEmpty() ? Optional.empty() : Optional.of(make(records, ground));
    }

    private List<Parameter<?>> givenKeys() {
        List<Parameter<?>> given = Stream.<Parameter<?>>of(
                        DomainKeys.MESH, DomainKeys.KNOTS, DomainKeys.SHORTEST_EDGE_KM)
                .filter(key -> analysis.given(key).isPresent())
                .toList();
        if (given.size() > 1) {
            throw analysis.fault(
                    given.get(1),
                    UserMessage.of("Give only one of ")
                            .key(DomainKeys.MESH)
                            .text(", ")
                            .key(DomainKeys.KNOTS)
                            .text(" and ")
                            .key(DomainKeys.SHORTEST_EDGE_KM)
                            .text("."));
        }
        return given;
    }

    /** Returns the mesh that the analysis describes, or else the default one. */
    Mesh make(Records records, PredictionGrid ground) {
        return ReuseStore.reusing(
                new Making(analysis.only(KEYS), records.sites().in(crs), ground.sites(), progress), notes);
    }

    /** Takes the records and the prediction points in the domain's system. */
    private record Making(Arguments settings, Sites records, Sites points, Progress progress)
            implements ReusableStep<Mesh> {
        @Override
        public void inputs(Fingerprint inputs) {
            settings.addTo(inputs);
            DomainCodec.write(records, inputs.values());
            DomainCodec.write(points, inputs.values());
        }

        @Override
        public Mesh run(Notes notes) {
            return new StudyMesh(settings, records.crs(), notes, progress).afresh(records, points);
        }

        @Override
        public void write(Mesh mesh, BinaryOutput out) {
            mesh.write(out);
        }

        @Override
        public Mesh read(BinaryInput in) {
            return Mesh.read(in);
        }
    }

    private Mesh afresh(Sites sites, Sites points) {
        List<Parameter<?>> given = givenKeys();
        Coordinate[] all = Stream.of(sites, points)
                .flatMap(
                        some -> IntStream.range(0, some.size()).mapToObj(i -> new Coordinate(some.x()[i], some.y()[i])))
                .toArray(Coordinate[]::new);
        Geometry cover = new ConvexHull(all, Tiling.GEOMETRY).getConvexHull();
        Envelope surroundings = cover.getEnvelopeInternal();
        surroundings.expandBy(SURROUNDINGS * surroundings.getDiameter());
        List<Geometry> land = analysis.find(DomainKeys.LAND)
                .map(source -> analysis.using(
                        DomainKeys.LAND,
                        () -> ShapeLayer.open(source, 2, notes).polygonsAround(surroundings, crs, notes)))
                .orElse(List.of());
        Triangulation triangles = analysis.using(
                given.isEmpty() ? DomainKeys.KNOTS : given.get(0),
                () -> analysis.find(DomainKeys.MESH)
                        .map(source -> read(source, sites, points))
                        .orElseGet(() -> build(sites, cover, land)));
        PolygonIndex shore = new PolygonIndex(land);
        List<Geometry> polygons = triangles.polygons();
        BitSet onLand = new BitSet();
        IntStream.range(0, polygons.size())
                .filter(t ->
                        shore.meeting(polygons.get(t).getCentroid()).findAny().isPresent())
                .forEach(onLand::set);
        Mesh mesh = new Mesh(triangles, onLand);
        warnOfDistortion(mesh);
        return mesh;
    }

    private Triangulation build(Sites records, Geometry cover, List<Geometry> land) {
        MeshBuilder builder = new MeshBuilder(records.x(), records.y(), cover, land, progress);
        int knots = analysis.find(DomainKeys.KNOTS).orElse(MeshBuilder.defaultKnots(records.size()));
        Optional<Double> edge = analysis.find(DomainKeys.SHORTEST_EDGE_KM);
        Triangulation made = edge.map(km -> builder.fromShortestEdge(km * 1000 / crs.metresPerUnit()))
                .orElseGet(() -> builder.fromKnots(knots));
        notes.remark("The mesh has " + made.vertices() + " vertices"
                + (edge.isPresent() ? "." : ", from up to " + knots + " knots."));
        return made;
    }

    /** Only the corners are projected, since a triangle must stay a triangle. */
    private Triangulation read(LayerSource source, Sites records, Sites points) {
        ShapeLayer layer = ShapeLayer.open(source, 2, notes);
        Projection projection = layer.crs().to(crs);
        Triangulation triangles =
                Triangulation.of(layer.shapes().stream().map(projection::apply).toList(), layer.table());
        MeshLocator locator = new MeshLocator(triangles);
        for (Sites sites : List.of(records, points)) {
            long outside = Arrays.stream(locator.triangleOf(sites.x(), sites.y()))
                    .filter(t -> t < 0)
                    .count();
            String what = outside + (sites.equals(records) ? " of the records" : " of the prediction points")
                    + " lie outside " + layer.table().source();
            if (outside * 2 > sites.size()) {
                throw new InputException(what + ". Check its coordinate system, or extend it.");
            }
            if (outside > 0) {
                notes.warn(what + ", and take the field at its edge. Extend the mesh.");
            }
        }
        return triangles;
    }

    private void warnOfDistortion(Mesh mesh) {
        if (Distances.of(analysis).projected()) {
            double[] flat = mesh.edgesKm(crs, new Distances(true));
            double[] real = mesh.edgesKm(crs, new Distances(false));
            double worst = IntStream.range(0, flat.length)
                    .mapToDouble(t -> Math.max(flat[t] / real[t], real[t] / flat[t]))
                    .max()
                    .orElse(1);
            if (!(worst <= WORRYING_DISTORTION)) {
                notes.warn(UserMessage.of(crs.name() + " distorts distances in the mesh by over 5%." + " Leave ")
                        .key(DomainKeys.CRS, "[domain] crs")
                        .text(" out, and true distances are used."));
            }
        }
    }
}
