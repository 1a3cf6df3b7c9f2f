package org.catchgrid.tools.study.domain;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.KthSelector;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;

/** Looks for the marks of typing slips that would quietly become ground or time steps of their own. */
final class OutlierChecks {
    /** A record is a stray if it is this many times as far from the middle as 95% of the records are. */
    private static final double TIMES_AS_FAR = 5;

    private static final int FEWEST_RECORDS_A_TIME = 3;

    private OutlierChecks() {}

    static void warn(Records records, Crs crs, Notes notes) {
        Sites sites = records.sites().in(crs);
        double x = quantile(sites.x(), 0.5);
        double y = quantile(sites.y(), 0.5);
        double[] distances = IntStream.range(0, sites.size())
                .mapToDouble(i -> Point2D.distance(sites.x()[i], sites.y()[i], x, y))
                .toArray();
        double limit = TIMES_AS_FAR * quantile(distances, 0.95);
        int[] far = IntStream.range(0, distances.length)
                .filter(i -> distances[i] > limit)
                .toArray();
        if (far.length > 0 && limit > 0) {
            notes.warn("Records far from all the rest add ground to the index: " + far.length + " (first: "
                    + records.covariates().place(far[0]) + "). Check their positions, or give an area.");
        }
        int[] counts = new int[records.times().size()];
        Arrays.stream(records.timeOfRecord()).forEach(time -> counts[time]++);
        List<String> thin = Arrays.stream(records.times().observed())
                .filter(t -> counts[t] < FEWEST_RECORDS_A_TIME)
                .mapToObj(records.times().labels()::get)
                .toList();
        if (!thin.isEmpty()) {
            notes.warn(UserMessage.of("There are fewer than " + FEWEST_RECORDS_A_TIME + " records in "
                            + Names.list(thin) + ". Check for a mistyped time, or leave them out with ")
                    .key(RecordKeys.WHERE, "'where'")
                    .text("."));
        }
    }

    private static double quantile(double[] values, double share) {
        return new KthSelector().select(values.clone(), null, (int) (share * values.length));
    }
}
