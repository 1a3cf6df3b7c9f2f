package org.catchgrid.tools.results.privacy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.study.domain.PointFootprints;
import org.catchgrid.tools.study.domain.Study;

/** Decides which areas' figures are confidential at each time step. */
public final class AreaSuppression {
    /** Areas that are meant to tile the ground miss up to this share of it, along their edges. */
    private static final double SLIVERS = 1e-4;

    private final Confidentiality privacy;
    private final List<Extent> areas;
    private final int records;
    private final boolean groundOutside;

    /** An area's ground, and the records that lie in it. */
    public record Extent(PointFootprints.Part ground, BitSet records) {}

    private AreaSuppression(Study study, Confidentiality privacy, List<Extent> areas) {
        this.privacy = privacy;
        this.areas = areas;
        records = study.records().size();
        double[] outside = study.domain().ground().km2().clone();
        for (Extent area : areas) {
            int[] points = area.ground().points();
            IntStream.range(0, points.length)
                    .forEach(i -> outside[points[i]] -= area.ground().km2()[i]);
        }
        groundOutside = Arrays.stream(outside).filter(km2 -> km2 > 0).sum()
                > SLIVERS * study.domain().ground().totalKm2();
    }

    /** Returns, for each time step, the positions of the areas to withhold. */
    public static List<BitSet> of(Study study, Confidentiality privacy, List<Extent> areas) {
        List<BitSet> withheld = Stream.generate(BitSet::new)
                .limit(study.records().times().size())
                .toList();
        if (privacy.applies()) {
            new AreaSuppression(study, privacy, areas).fill(withheld);
        }
        return withheld;
    }

    /**
     * Marks the areas to withhold. An area's figure rests both on the records inside it and on those of the cells that
     * it overlaps, so each set must have enough vessels.
     */
    private void fill(List<BitSet> withheld) {
        for (int a = 0; a < areas.size(); a++) {
            int[] own = areas.get(a).records().stream().toArray();
            int[] nearby = privacy.recordsAt(areas.get(a).ground().points());
            for (int time = 0; time < withheld.size(); time++) {
                withheld.get(time).set(a, privacy.tooFew(own, time) || privacy.tooFew(nearby, time));
            }
        }
        for (int time = 0; time < withheld.size(); time++) {
            cover(withheld.get(time), time);
        }
    }

    /**
     * Secondary suppression. Subtracting the areas shown from the whole gives the remainder. So while too few vessels
     * fished that remainder, the smallest area shown is withheld as well.
     */
    private void cover(BitSet withheld, int time) {
        while ((groundOutside || !withheld.isEmpty()) && withheld.cardinality() < areas.size()) {
            List<Integer> shown = IntStream.range(0, areas.size())
                    .filter(a -> !withheld.get(a))
                    .boxed()
                    .toList();
            BitSet left = new BitSet();
            left.set(0, records);
            shown.forEach(a -> left.andNot(areas.get(a).records()));
            if (!privacy.tooFew(left.stream().toArray(), time)) {
                return;
            }
            withheld.set(Collections.min(
                    shown, Comparator.comparingDouble(a -> areas.get(a).ground().totalKm2())));
        }
    }
}
