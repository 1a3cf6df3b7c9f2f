package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.FiniteElements;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.mesh.Triangulation;
import org.catchgrid.tools.study.records.Sites;

/**
 * The triangles of a Matérn field, in the domain's system.
 *
 * @param land which triangles have their centroid on land
 */
public record Mesh(Triangulation triangles, BitSet land) {
    /**
     * The range on land as a share of that at sea. Much less makes the field's equations ill-conditioned for little
     * gain.
     */
    private static final double REACH_ON_LAND = 0.1;

    private List<double[]> vertices(Crs crs, Distances distances) {
        return distances.inSpace(new Sites(crs, triangles.x(), triangles.y(), Optional.empty()));
    }

    private int[] corners(int triangle) {
        return Arrays.copyOfRange(triangles.corners(), 3 * triangle, 3 * triangle + 3);
    }

    /** Assembles the finite elements, in km, with each triangle laid flat where it lies. */
    public FiniteElements elements(Crs crs, Distances distances, boolean barrier) {
        List<double[]> vertices = vertices(crs, distances);
        return new FiniteElements(
                triangles.vertices(),
                IntStream.range(0, triangles.triangles())
                        .mapToObj(t -> {
                            int[] corners = corners(t);
                            double[] centre = new double[3];
                            Arrays.stream(corners).forEach(v -> Vectors.add(centre, 1.0 / 3, vertices.get(v)));
                            double[][] axes = distances.eastAndNorth(centre);
                            IntFunction<double[]> along = axis -> Arrays.stream(corners)
                                    .mapToDouble(
                                            v -> Vectors.dot(axes[axis], Vectors.plus(vertices.get(v), -1, centre)))
                                    .toArray();
                            return new FiniteElements.Triangle(
                                    corners,
                                    along.apply(0),
                                    along.apply(1),
                                    barrier && land.get(t) ? REACH_ON_LAND : 1);
                        })
                        .toList());
    }

    /** Returns each triangle's mean edge, in km. */
    public double[] edgesKm(Crs crs, Distances distances) {
        List<double[]> vertices = vertices(crs, distances);
        return IntStream.range(0, triangles.triangles())
                .mapToObj(this::corners)
                .mapToDouble(c -> IntStream.range(0, 3)
                                .mapToDouble(a -> Distances.between(vertices.get(c[a]), vertices.get(c[(a + 1) % 3])))
                                .sum()
                        / 3)
                .toArray();
    }

    /** Writes it as a saved fit holds it, so the order of the calls must stay. */
    public void write(BinaryOutput out) {
        out.numbers(triangles.x());
        out.numbers(triangles.y());
        out.wholes(triangles.corners());
        out.bytes(land.toByteArray());
    }

    public static Mesh read(BinaryInput in) {
        return new Mesh(new Triangulation(in.numbers(), in.numbers(), in.wholes()), BitSet.valueOf(in.bytes()));
    }
}
