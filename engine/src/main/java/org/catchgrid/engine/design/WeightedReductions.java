package org.catchgrid.engine.design;

import java.util.List;
import org.catchgrid.engine.run.Progress;

/**
 * The {@link VarianceReductions} of several criteria under one set of stations. Its variances include each criterion's
 * {@link NonlinearVariance}, since that changes how much one criterion's gain is worth beside another's. One thread
 * owns it.
 */
final class WeightedReductions {
    private final WeightedCriteria weighted;
    private final List<Criterion> criteria;
    private final List<VarianceReductions> each;

    /** A state to go back to. */
    record Mark(List<VarianceReductions.Mark> each, double variance) {}

    /** Starts with some stations in place. */
    WeightedReductions(WeightedCriteria weighted, int[] placed, Progress progress) {
        this.weighted = weighted;
        criteria = weighted.criteria();
        each = criteria.stream()
                .map(criterion -> new VarianceReductions(criterion, placed, progress))
                .toList();
    }

    double variance() {
        return weighted.mean(i -> criteria.get(i).whole(each.get(i).variance()));
    }

    /** Returns how far the variance would fall with one more station at a site. */
    double gain(int site) {
        return weighted.mean(i ->
                -criteria.get(i).change(each.get(i).variance(), -each.get(i).gain(site)));
    }

    /** Returns how far it would rise without the station that is at a site. */
    double loss(int site) {
        return weighted.mean(
                i -> criteria.get(i).change(each.get(i).variance(), each.get(i).loss(site)));
    }

    void add(int site) {
        each.forEach(own -> own.add(site));
    }

    void remove(int site) {
        each.forEach(own -> own.remove(site));
    }

    void refresh() {
        each.forEach(VarianceReductions::refresh);
    }

    int[] stations() {
        return each.get(0).stations();
    }

    Mark mark() {
        return new Mark(each.stream().map(VarianceReductions::mark).toList(), variance());
    }

    void restore(Mark mark) {
        for (int i = 0; i < each.size(); i++) {
            each.get(i).restore(mark.each().get(i));
        }
    }
}
