package org.catchgrid.engine.family;

/**
 * Reusable space for the first three derivatives of one record's log density with respect to its predictors.
 *
 * <p>Derivatives of one order are indexed by how many times they are taken with respect to the second predictor, so
 * {@code second[1]} is the mixed one. With one predictor only index 0 is used.
 */
public final class Derivatives {
    final double[] first = new double[2];
    final double[] second = new double[3];
    final double[] third = new double[4];

    /** Sets the derivatives with respect to the first predictor alone. */
    public void set(double one, double two, double three) {
        first[0] = one;
        second[0] = two;
        third[0] = three;
    }

    public double first(int a) {
        return first[a];
    }

    public double second(int a, int b) {
        return second[a + b];
    }

    public double third(int a, int b, int c) {
        return third[a + b + c];
    }
}
