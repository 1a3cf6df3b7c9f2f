package org.catchgrid.tools.results.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.PenalisedRange;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.Factor;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.grid.GridTool;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.mesh.MeshLocator;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Mesh;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Matérn fields as an analysis builds them, judged by their prior correlations. */
class MeshFieldTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private CatchModel model(String toml) {
        return CatchModel.of(bench.study(toml), new Notes());
    }

    /** Returns the field's prior correlation between two records. */
    private static double correlation(CatchModel model, double rangeKm, int first, int second) {
        Effect field = model.models().get(0).effects().get(1);
        Factor factor = new CholeskyPlan(field.term().pattern()).newFactor();
        assertThat(factor.factorise(
                        field.term().precision(new double[] {1, rangeKm}).values()))
                .isEmpty();
        IntFunction<double[]> whitened = record -> {
            double[] row = new double[field.term().size()];
            field.design().addRowTo(record, 1, row);
            return factor.forward(row);
        };
        double[] a = whitened.apply(first);
        double[] b = whitened.apply(second);
        return Vectors.dot(a, b) / Math.sqrt(Vectors.dot(a, a) * Vectors.dot(b, b));
    }

    @Test
    void inletsEitherSideOfAPeninsulaAreNearlyIndependentOnlyWithTheBarrier() {
        DoubleStream rest = new Random(1).doubles(1200, 0, 60);
        bench.setsAt(DoubleStream.concat(DoubleStream.of(25, 10, 35, 10), rest).toArray());
        bench.shapes("land.shp", "POLYGON ((-40 -40, 100 -40, 100 0, 33 0, 33 48, 27 48, 27 0, -40 0, -40 -40))");
        String start = Bench.RECORDS + "[domain]\nland = 'land.shp'\nknots = 150\n[model]\nformula = ";

        assertThat(correlation(model(start + "'matern()'"), 30, 0, 1)).isLessThan(0.05);
        assertThat(correlation(model(start + "'matern(barrier = false)'"), 30, 0, 1))
                .isGreaterThan(0.5);
    }

    /**
     * The records span 160° of longitude, across the date line. A flat triangle's edges are the chords of the
     * geodesics.
     */
    @Test
    void distancesStayTrueAcrossAnOceanBasin() {
        bench.write(
                "sets.csv",
                "lon,lat,year,kg\n"
                        + IntStream.range(0, 33 * 13)
                                .mapToObj(i -> Math.IEEEremainder(100 + 5 * (i % 33), 360) + "," + (5 * (i / 33) - 30)
                                        + ",2001," + (1.5 + i % 5))
                                .collect(Collectors.joining("\n")));
        Study study = bench.study(
                "[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = 'kg'\n[domain]\ncell_km = 1000\nknots = 100");
        Mesh mesh = study.domain().mesh().orElseThrow();
        Sites corners = new Sites(
                        study.domain().crs(),
                        mesh.triangles().x(),
                        mesh.triangles().y(),
                        Optional.empty())
                .in(Crs.wgs84());
        double[] edges = mesh.edgesKm(study.domain().crs(), Distances.of(study.analysis()));

        for (int t : new MeshLocator(mesh.triangles())
                .triangleOf(
                        study.domain().ground().sites().x(),
                        study.domain().ground().sites().y())) {
            int[] c = Arrays.copyOfRange(mesh.triangles().corners(), 3 * t, 3 * t + 3);
            double chord = IntStream.range(0, 3)
                            .mapToDouble(a -> Geodesic.WGS84.Inverse(
                                                    corners.y()[c[a]],
                                                    corners.x()[c[a]],
                                                    corners.y()[c[(a + 1) % 3]],
                                                    corners.x()[c[(a + 1) % 3]])
                                            .s12
                                    / 1000)
                            .map(km -> 2 * 6371 * Math.sin(km / (2 * 6371)))
                            .sum()
                    / 3;
            assertThat(edges[t]).isCloseTo(chord, withinPercentage(0.05));
        }
    }

    @Test
    void termsShareTheirRangeAndAnisotropyUnlessToldOtherwise() {
        bench.fishery(200, 0);
        CatchModel model = model(Bench.RECORDS + "[domain]\nknots = 20\n[priors]\nrange_km = 'pc(5, 0.1)'\n[model]\n"
                + "formula = \"matern() + matern(time = 'ar1', anisotropic = true) + matern(by = hours,"
                + " share_range = false)\"");

        List<Hyperparameter> all = model.models().get(0).parameters().stream()
                .map(LatentModel.Parameter::hyperparameter)
                .toList();
        assertThat(all)
                .extracting(Hyperparameter::name)
                .endsWith(
                        "sd(matern)",
                        "range_km",
                        "anisotropy_plus",
                        "anisotropy_cross",
                        "sd(matern:time)",
                        "rho",
                        "sd(matern:hours)",
                        "range_km(matern:hours)");
        assertThat(all).extracting(Hyperparameter::prior).containsOnlyOnce(new PenalisedRange(5, 0.1));
    }

    @Test
    void theGridToolsMeshReadsBack() {
        bench.fishery(200, 0);
        Mesh made = bench.study(Bench.RECORDS + "[domain]\nshortest_edge_km = 6")
                .domain()
                .mesh()
                .orElseThrow();
        bench.run(new GridTool(), Bench.RECORDS + "[domain]\nshortest_edge_km = 6");

        Mesh read = bench.study(Bench.RECORDS + "[domain]\nmesh = 'out-1/mesh.shp'")
                .domain()
                .mesh()
                .orElseThrow();

        assertThat(DoubleStream.of(read.triangles().x()).sorted().toArray())
                .containsExactly(DoubleStream.of(made.triangles().x()).sorted().toArray(), within(0.01));
    }
}
