package org.catchgrid.engine.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Where the search for loadings begins. A start from the data's own principal components keeps it from the lower peaks,
 * at which a factor has taken up a lesser pattern.
 *
 * @param loadings {@code [member][factor]}, in spreads of the members' predictors
 * @param anchors for each factor, the member that has most left to explain once the earlier factors are taken out
 */
record FactorStart(double[][] loadings, List<Integer> anchors) {
    /** An anchor's loading is searched in logs, so it must not start at zero. */
    private static final double LEAST_ANCHOR = 0.1;

    /** Takes a first guess at each member's field, and the spread of its predictor. */
    static FactorStart of(List<double[]> fields, double[] spreads, int count) {
        int members = fields.size();
        RealMatrix covariance = MatrixUtils.createRealMatrix(members, members);
        for (int a = 0; a < members; a++) {
            for (int b = 0; b < members; b++) {
                covariance.setEntry(
                        a,
                        b,
                        Vectors.dot(fields.get(a), fields.get(b)) / (fields.get(a).length * spreads[a] * spreads[b]));
            }
        }
        SingularValueDecomposition components = new SingularValueDecomposition(covariance);
        RealMatrix leading = components.getU().getSubMatrix(0, members - 1, 0, count - 1);
        RealMatrix left = leading.multiply(components.getS().getSubMatrix(0, count - 1, 0, count - 1))
                .multiply(leading.transpose());
        // A pivoted Cholesky factor of the leading components has the zeros that the anchors need.
        double[][] loadings = new double[members][count];
        List<Integer> anchors = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            RealMatrix rest = left;
            int anchor = IntStream.range(0, members)
                    .filter(c -> !anchors.contains(c))
                    .boxed()
                    .max(Comparator.comparingDouble(c -> rest.getEntry(c, c)))
                    .orElseThrow();
            double root = Math.sqrt(Math.max(rest.getEntry(anchor, anchor), LEAST_ANCHOR * LEAST_ANCHOR));
            RealVector column = rest.getColumnVector(anchor).mapDivide(root);
            for (int c = 0; c < members; c++) {
                loadings[c][j] = c == anchor ? root : column.getEntry(c);
            }
            anchors.add(anchor);
            left = rest.subtract(column.outerProduct(column));
        }
        return new FactorStart(loadings, anchors);
    }
}
