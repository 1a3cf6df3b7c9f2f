package org.catchgrid.tools.results.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.Anisotropy;
import org.catchgrid.engine.term.FiniteElements;
import org.catchgrid.engine.term.Matern;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.mesh.MeshLocator;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Mesh;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;

/** {@code matern()}: a field on the mesh, perhaps as the coefficient of a covariate. */
final class MaternSpace implements FieldSpace {
    private final MeshLocator locator;
    private final FiniteElements elements;
    private final Optional<Expression> by;
    private final double covariateSize;
    private final Hyperparameter range;
    private final List<Hyperparameter> anisotropy;

    /** The same points are asked for at every time step. */
    private final Map<Sites, SparseRows> weights = Collections.synchronizedMap(new WeakHashMap<>());

    /**
     * Reads a term.
     *
     * @param name what its parameters are reported under
     * @param formula whose other Matérn terms it shares its range and anisotropy with, unless told otherwise
     */
    MaternSpace(Expression.Call call, String name, Formula formula, TermContext context) {
        Study study = context.study();
        Mesh mesh = study.domain().mesh().orElseThrow();
        Distances distances = Distances.of(study.analysis());
        boolean barrier = call.flag("barrier", true) && !mesh.land().isEmpty();
        if (call.flag("barrier", false)
                && study.analysis().find(DomainKeys.LAND).isEmpty()) {
            throw new InputException(call.text() + " has no land to go round. Give a land layer.");
        }
        if (barrier) {
            context.notes()
                    .remark("Land is a barrier to the Matérn field, in "
                            + mesh.land().cardinality() + " of the "
                            + mesh.triangles().triangles()
                            + " triangles. The grid tool's mesh layer shows where; narrow land can leak.");
        }
        locator = new MeshLocator(mesh.triangles());
        elements = mesh.elements(study.domain().crs(), distances, barrier);
        by = call.option("by");
        double[] covariate = by.map(context.records()::finite).orElse(new double[] {1});
        covariateSize = Math.sqrt(Vectors.dot(covariate, covariate) / covariate.length);
        if (!(covariateSize > 0)) {
            throw new InputException("In " + call.text() + ", the covariate is zero in every record. Drop the term.");
        }
        Predicate<Expression.Call> sharing =
                other -> other.function().equals(call.function()) && other.flag("share_range", true);
        String suffix = sharing.test(call) ? "" : "(" + name + ")";
        range = Hyperparameter.range("range_km" + suffix, context.diameterKm());
        boolean stretched = (sharing.test(call) ? formula.specials().stream().filter(sharing) : Stream.of(call))
                .anyMatch(other -> other.flag("anisotropic", false));
        anisotropy = stretched ? Anisotropy.hyperparameters(suffix) : List.of();
    }

    @Override
    public SparseRows basis(DesignRows rows) {
        SparseRows plain = weights.computeIfAbsent(rows.sites(), sites -> locator.weights(sites.x(), sites.y()));
        return by.map(covariate -> plain.interact(SparseRows.ofColumns(rows.finite(covariate))))
                .orElse(plain);
    }

    @Override
    public Term term(String name, double spread) {
        return new Matern(elements, Hyperparameter.sd(name, spread / covariateSize), range, anisotropy);
    }
}
