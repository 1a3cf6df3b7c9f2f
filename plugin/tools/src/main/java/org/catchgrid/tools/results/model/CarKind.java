package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.engine.term.IntrinsicCar;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.domain.Domain;

/** {@code car()}: an intrinsic conditional autoregressive field on the cells. */
final class CarKind extends TermKind {
    CarKind() {
        super("car", Category.FIELD);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        Graph graph = FieldTerm.cellGraph(call, context);
        return FieldTerm.of(call, new OnCells(new CarStructure(graph), graph.size()), context);
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return "an intrinsic conditional autoregressive field" + FieldTerm.describeLinks(domain)
                + FieldTerm.describeTime(call);
    }

    private record OnCells(CarStructure structure, int cells) implements FieldSpace {
        @Override
        public SparseRows basis(DesignRows rows) {
            return SparseRows.indicators(rows.cell(), cells);
        }

        @Override
        public Term term(String name, double spread) {
            return new IntrinsicCar(structure, Hyperparameter.sd(name, spread / structure.typicalSd()));
        }
    }
}
