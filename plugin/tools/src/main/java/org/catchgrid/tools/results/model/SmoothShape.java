package org.catchgrid.tools.results.model;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.Spline;
import org.catchgrid.engine.term.TensorSpline;
import org.catchgrid.engine.term.Term;

/** The wiggly part of a smooth: its columns, and their prior. */
sealed interface SmoothShape {
    /** Makes a curve of one axis or a surface of two. */
    static SmoothShape of(List<SmoothAxis> axes, DesignRows records) {
        SmoothAxis x = axes.get(0);
        return axes.size() == 1
                ? new Curve(new Spline(x.at(records), x.basis()))
                : new Surface(
                        new TensorSpline(
                                x.at(records),
                                x.basis(),
                                axes.get(1).at(records),
                                axes.get(1).basis()),
                        axes.stream().map(axis -> axis.variable().text()).toList());
    }

    int columns();

    /** Takes the values along each axis. */
    SparseRows design(List<double[]> at);

    /** Returns the prior of its coefficients, whose parameters are reported under a name. */
    Term prior(String name, double spread);

    /** A curve. */
    record Curve(Spline spline) implements SmoothShape {
        @Override
        public int columns() {
            return spline.columns();
        }

        @Override
        public SparseRows design(List<double[]> at) {
            return spline.design(at.get(0));
        }

        @Override
        public Term prior(String name, double spread) {
            return new Exchangeable(columns(), Hyperparameter.sd(name, spread));
        }
    }

    /** A surface, with a standard deviation for each of its axes. */
    record Surface(TensorSpline spline, List<String> axes) implements SmoothShape {
        @Override
        public int columns() {
            return spline.columns();
        }

        @Override
        public SparseRows design(List<double[]> at) {
            return spline.design(at.get(0), at.get(1));
        }

        @Override
        public Term prior(String name, double spread) {
            return spline.prior(
                    Hyperparameter.sd(name + "[" + axes.get(0) + "]", spread),
                    Hyperparameter.sd(name + "[" + axes.get(1) + "]", spread));
        }
    }
}
