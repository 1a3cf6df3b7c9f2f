package org.catchgrid.engine.predict;

import java.util.List;

/** Each draw's {@code Σ weight × CPUE} within each of some groups of the points. */
public final class GroupTotals implements DrawEvaluator.Tally {
    private final double[] weights;
    private final List<int[]> groups;
    private final double[][] draws;

    /** Takes the weights of all the points, and the points of each group. */
    public GroupTotals(Fit fit, double[] weights, List<int[]> groups) {
        this.weights = weights;
        this.groups = groups;
        draws = new double[groups.size()][fit.draws()];
    }

    @Override
    public void see(int draw, DrawEvaluator at) {
        see(draw, at.cpue());
    }

    /** Takes a draw's CPUE at each point. */
    public void see(int draw, double[] cpue) {
        for (int group = 0; group < draws.length; group++) {
            double sum = 0;
            for (int point : groups.get(group)) {
                sum += weights[point] * cpue[point];
            }
            draws[group][draw] = sum;
        }
    }

    /** Returns {@code [group][draw]}, once every draw has been seen. */
    public double[][] draws() {
        return draws;
    }
}
