package org.catchgrid.tools.results.model;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/**
 * The CPUE that no draw may pass at each prediction point. Where little is known, the upper tail of a field is far
 * above any real catch, and a few draws from it would swamp the index.
 */
final class PredictionCeilings {
    /** A point's district reaches this many times as far as the records' support. */
    private static final int DISTRICT = 3;

    /** If none of n sets passed some CPUE, the chance that one does is under this over n, with 95% confidence. */
    private static final double RULE_OF_THREE = 3;

    /** The general ceiling is the mean CPUE of this share of the records, the best ones. */
    private static final double BEST_SHARE = 0.01;

    private PredictionCeilings() {}

    /**
     * Returns the automatic model's general ceiling. The index is on the first layer's scale, so only that layer's
     * records count.
     */
    static double general(Study study) {
        Records records = study.records();
        Optional<Column> layer = Optional.of(FurtherSource.COLUMN)
                .filter(name -> !study.analysis()
                        .find(RecordKeys.SOURCES)
                        .orElse(Map.of())
                        .isEmpty())
                .map(records.covariates()::column);
        double[] cpue = IntStream.range(0, records.size())
                .filter(record ->
                        layer.map(own -> own.text(record).equals(own.text(0))).orElse(true))
                .mapToDouble(records.catches()::cpue)
                .sorted()
                .toArray();
        int best = (int) Math.ceil(BEST_SHARE * cpue.length);
        return Numbers.round(StatUtils.mean(cpue, cpue.length - best, best), 3);
    }

    /**
     * Returns each point's: the general ceiling, or the best CPUE of the records that support the point if that is
     * more. It is lower in a district that many sets have shown to be poor. There at most {@code 3 / n} of the sets
     * would beat the best of the {@code n}, so the mean is at most that best plus {@code 3 / n} of the general ceiling.
     */
    static double[] of(Study study, Extrapolation support, double general) {
        NearbyRecords district = new NearbyRecords(study, DISTRICT * support.supportKm(), 2 * DISTRICT);
        return IntStream.range(0, support.bestNearby().length)
                .mapToDouble(point -> Math.min(
                        Math.max(general, support.bestNearby()[point]),
                        district.about(point)
                                .map(sets -> sets.bestCpue() + general * RULE_OF_THREE / sets.count())
                                .orElse(general)))
                .toArray();
    }
}
