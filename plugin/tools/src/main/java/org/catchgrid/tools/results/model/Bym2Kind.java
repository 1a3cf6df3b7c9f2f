package org.catchgrid.tools.results.model;

import java.util.Collections;
import java.util.List;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Bym2;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.study.domain.Domain;

/** {@code bym2()}: a scaled CAR field mixed with independent cell effects. */
final class Bym2Kind extends TermKind {
    Bym2Kind() {
        super("bym2", Category.FIELD);
    }

    @Override
    List<ModelTerm> terms(Expression.Call call, Formula formula, TermContext context) {
        Graph graph = FieldTerm.cellGraph(call, context);
        return FieldTerm.of(call, new OnCells(new CarStructure(graph), graph.size()), context);
    }

    @Override
    public String describe(Expression.Call call, Domain domain) {
        return "a BYM2 field, a scaled mixture of independent and conditional autoregressive effects"
                + FieldTerm.describeLinks(domain) + FieldTerm.describeTime(call);
    }

    private record OnCells(CarStructure structure, int cells) implements FieldSpace {
        @Override
        public SparseRows basis(DesignRows rows) {
            return SparseRows.beside(rows.size(), Collections.nCopies(2, SparseRows.indicators(rows.cell(), cells)));
        }

        @Override
        public Term term(String name, double spread) {
            return new Bym2(structure, name, spread);
        }
    }
}
