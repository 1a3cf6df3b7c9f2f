package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Mesh;

/** {@code matern()}: a Matérn field on the mesh. */
final class MaternKind extends TermKind {
    MaternKind() {
        super("matern", Category.FIELD);
    }

    @Override
    boolean needsMesh() {
        return true;
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        call.expect(
                0,
                0,
                FieldTerm.examples(call),
                "years",
                "time",
                "by",
                "anisotropic",
                "share_range",
                "barrier",
                FieldJoin.FACTORS,
                FieldJoin.ORDERED);
        return FieldTerm.of(call, new MaternSpace(call, FieldTerm.name(call), formula, context), context);
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        Mesh mesh = domain.mesh().orElseThrow();
        return "a Matérn field, by finite elements on a mesh of "
                + mesh.triangles().vertices() + " vertices"
                + (call.flag("anisotropic", false) ? ", with geometric anisotropy" : "")
                + call.option("by")
                        .map(by -> ", as a coefficient of " + by.text() + " that varies in space")
                        .orElse("")
                + (call.flag("barrier", true) && !mesh.land().isEmpty() ? ", with land as a barrier" : "")
                + FieldTerm.describeTime(call);
    }
}
