package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.results.model.TermEffect;
import org.catchgrid.tools.results.privacy.Confidentiality;

/** Heat maps of the terms of two numbers, such as {@code s(x, y)}, drawn only where there are records. */
record EffectSurfaces(int records, Confidentiality privacy) {
    private static final int BINS = 15;

    /** The equal steps of one axis, and the step of each row. */
    private record Bins(Axis axis, int[] ofRow) {
        static Bins of(Table table, int column) {
            String name = table.names().get(column);
            double[] values = table.numbers(name);
            double least = StatUtils.min(values);
            double width = (StatUtils.max(values) - least) / BINS;
            // The labels are rounded only as far as still tells neighbouring steps apart.
            double unit = Math.pow(10, Math.floor(Math.log10(width / 2)));
            return new Bins(
                    Axis.of(
                            AxisLabels.covariate(name),
                            IntStream.range(0, BINS)
                                    .mapToObj(bin -> Numbers.format(
                                            unit * (double) Math.round((least + (bin + 0.5) * width) / unit), 12))
                                    .toList()),
                    Arrays.stream(values)
                            .mapToInt(value -> Math.min(BINS - 1, (int) ((value - least) / width)))
                            .toArray());
        }
    }

    /** Returns a term's mean over the records of each box. It is empty if every box is confidential. */
    Optional<Panel> of(TermEffect term, String title, String quantity) {
        Table fitted = term.variables().select(term.records());
        Bins across = Bins.of(fitted, 0);
        Bins up = Bins.of(fitted, 1);
        int[] boxOf = new int[records];
        Arrays.fill(boxOf, -1);
        double[] sums = new double[BINS * BINS];
        double[] counts = new double[sums.length];
        double[] values = term.values();
        for (int row = 0; row < values.length; row++) {
            int box = up.ofRow()[row] * BINS + across.ofRow()[row];
            boxOf[term.records()[row]] = box;
            sums[box] += values[row];
            counts[box]++;
        }
        BitSet hidden = privacy.groupsOfTooFew(record -> boxOf[record]);
        double overall = StatUtils.mean(values);
        double[] means = IntStream.range(0, sums.length)
                .mapToDouble(box -> hidden.get(box) ? Double.NaN : sums[box] / counts[box] - overall)
                .toArray();
        double[] shown = Arrays.stream(means).filter(Double::isFinite).toArray();
        return shown.length == 0
                ? Optional.empty()
                : Optional.of(new Panel.Heat(
                        title,
                        across.axis(),
                        up.axis(),
                        IntStream.range(0, BINS)
                                .mapToObj(row -> Arrays.copyOfRange(means, row * BINS, (row + 1) * BINS))
                                .toArray(double[][]::new),
                        Scale.aboutZero(shown),
                        quantity));
    }
}
