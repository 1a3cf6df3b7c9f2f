package org.catchgrid.tools.commands.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.method.Trace;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.term.Anisotropy;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.mesh.MeshLocator;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;

/** What the ranges of a fit's Matérn fields say: their ellipses, and whether the mesh can show them. */
final class MaternRanges {
    /** A field needs this many edges across its range before the mesh stops shaping it. */
    private static final double LEAST_EDGES_A_RANGE = 2;

    private static final String RANGE = "range_km";

    private MaternRanges() {}

    /** Returns the longest and shortest range of each anisotropic field, and the bearing of the longest. */
    static List<Estimate> ellipses(Fit fit, Arguments analysis) {
        boolean bayesian = analysis.get(ModelKeys.METHOD).bayesian();
        boolean shared = analysis.find(ModelKeys.SHARE_ANISOTROPY).orElse(false);
        Map<String, double[]> draws =
                fit.traces().stream().collect(Collectors.toMap(Trace::name, Trace::draws, (first, second) -> first));
        Map<String, Double> estimates = fit.estimates().stream()
                .collect(Collectors.toMap(
                        e -> e.part().label() + " " + e.name(), e -> e.summary().mean(), (first, second) -> first));
        List<Estimate> found = new ArrayList<>();
        for (Estimate range : maternRanges(fit)) {
            String suffix = range.name().substring(RANGE.length());
            List<String> names = Stream.concat(
                            Stream.of(range.name()),
                            Anisotropy.hyperparameters(suffix).stream().map(Hyperparameter::name))
                    // An anisotropy that the parts share is reported under the main one.
                    .map(name -> Stream.of(range.part(), Part.MAIN)
                            .map(part -> part.label() + " " + name)
                            .filter(draws::containsKey)
                            .findFirst()
                            .orElse(name))
                    .toList();
            boolean borrows = !names.get(1).startsWith(range.part().label());
            if (!draws.keySet().containsAll(names) || (borrows && !shared)) {
                continue;
            }
            double[] centre = names.stream()
                    .mapToDouble(name -> Objects.requireNonNull(estimates.get(name)))
                    .toArray();
            List<double[]> each = IntStream.range(0, fit.draws())
                    .mapToObj(d -> names.stream()
                            .mapToDouble(name -> Objects.requireNonNull(draws.get(name))[d])
                            .toArray())
                    .toList();
            BiConsumer<String, ToDoubleFunction<double[]>> report = (name, value) -> {
                Summary spread = IntervalLevel.of(analysis)
                        .summarise(each.stream().mapToDouble(value).toArray());
                found.add(new Estimate(
                        range.part(),
                        name + suffix,
                        new Summary(
                                bayesian ? spread.mean() : value.applyAsDouble(centre),
                                spread.sd(),
                                spread.lower(),
                                spread.upper())));
            };
            double bearing = new Anisotropy(centre[1], centre[2]).bearing();
            report.accept("range_major_km", v -> v[0] * new Anisotropy(v[1], v[2]).stretch());
            report.accept("range_minor_km", v -> v[0] / new Anisotropy(v[1], v[2]).stretch());
            // An axis has no head or tail, so each draw is taken within a quarter turn of the estimate.
            report.accept(
                    "bearing_degrees",
                    v -> bearing + Math.IEEEremainder(new Anisotropy(v[1], v[2]).bearing() - bearing, 180));
        }
        return found;
    }

    private static List<Estimate> maternRanges(Fit fit) {
        return fit.estimates().stream()
                .filter(e -> e.name().equals(RANGE) || e.name().startsWith(RANGE + "(matern"))
                .toList();
    }

    /**
     * Says so if the mesh is coarse, by comparing the shortest range with the edges of the triangles in which the
     * records lie.
     */
    static Optional<String> doubtOfMesh(Study study, Fit fit) {
        return study.domain().mesh().flatMap(mesh -> {
            Sites records = study.records().sites().in(study.domain().crs());
            double[] edges = mesh.edgesKm(study.domain().crs(), Distances.of(study.analysis()));
            double[] fished = Arrays.stream(new MeshLocator(mesh.triangles()).triangleOf(records.x(), records.y()))
                    .filter(t -> t >= 0)
                    .mapToDouble(t -> edges[t])
                    .sorted()
                    .toArray();
            double edge = fished[fished.length / 2];
            return Stream.concat(
                            maternRanges(fit).stream(),
                            ellipses(fit, study.analysis()).stream()
                                    .filter(e -> e.name().startsWith("range_minor")))
                    .filter(range -> range.summary().mean() < LEAST_EDGES_A_RANGE * edge)
                    .min(Comparator.comparingDouble(range -> range.summary().mean()))
                    .map(range -> "The mesh is coarse for the " + range.part().label() + " part's " + range.name()
                            + " of " + Numbers.format(range.summary().mean(), 3) + ": its edges are about "
                            + Numbers.format(edge, 2) + " km where the records are.");
        });
    }
}
