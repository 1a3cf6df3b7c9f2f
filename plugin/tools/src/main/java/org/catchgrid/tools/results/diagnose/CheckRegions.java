package org.catchgrid.tools.results.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A division of the ground into a few compact regions, for checks that can name a place. The widest region is cut in
 * two at its middle until there are enough, or none has the records to spare.
 *
 * @param ofRecord each record's region
 * @param ofPoint each prediction point's
 */
record CheckRegions(int count, int[] ofRecord, int[] ofPoint) {
    private static final int MOST = 24;
    private static final int FEWEST_RECORDS = 50;

    /** The records and points of one region, and the box of the records. */
    private record Box(int[] records, int[] points, Envelope extent) {}

    /** Divides a study's first few records, and its ground. */
    static CheckRegions of(Study study, int count) {
        Sites records = study.records()
                .sites()
                .select(IntStream.range(0, count).toArray())
                .in(study.domain().crs());
        Sites points = study.domain().ground().sites();
        List<Box> whole = new ArrayList<>();
        List<Box> open = new ArrayList<>(List.of(new Box(
                IntStream.range(0, records.size()).toArray(),
                IntStream.range(0, points.size()).toArray(),
                records.extent())));
        while (!open.isEmpty() && open.size() + whole.size() < MOST) {
            open.sort(Comparator.comparingDouble(box -> box.extent().maxExtent()));
            Box widest = open.remove(open.size() - 1);
            List<Box> halves = List.of(half(widest, records, points, true), half(widest, records, points, false));
            if (halves.stream().allMatch(half -> half.records().length >= FEWEST_RECORDS)) {
                open.addAll(halves);
            } else {
                whole.add(widest);
            }
        }
        whole.addAll(open);
        CheckRegions regions = new CheckRegions(whole.size(), new int[records.size()], new int[points.size()]);
        IntStream.range(0, whole.size()).forEach(region -> {
            Arrays.stream(whole.get(region).records()).forEach(record -> regions.ofRecord[record] = region);
            Arrays.stream(whole.get(region).points()).forEach(point -> regions.ofPoint[point] = region);
        });
        return regions;
    }

    private static Box half(Box box, Sites records, Sites points, boolean lower) {
        boolean wide = box.extent().getWidth() > box.extent().getHeight();
        double middle = wide ? box.extent().centre().x : box.extent().centre().y;
        BiFunction<Sites, int[], int[]> side = (sites, some) -> Arrays.stream(some)
                .filter(i -> ((wide ? sites.x()[i] : sites.y()[i]) < middle) == lower)
                .toArray();
        int[] own = side.apply(records, box.records());
        Envelope extent = new Envelope();
        Arrays.stream(own).forEach(i -> extent.expandToInclude(records.x()[i], records.y()[i]));
        return new Box(own, side.apply(points, box.points()), extent);
    }

    /** Says where a region is, by the middle of its records and their spread. */
    String describe(int region, Study study) {
        Sites own = study.records()
                .sites()
                .select(IntStream.range(0, ofRecord.length)
                        .filter(record -> ofRecord[record] == region)
                        .toArray());
        Coordinate centre = own.centreInDegrees();
        double longitude = Math.IEEEremainder(centre.x, 360);
        double km = own.in(study.domain().crs()).extent().maxExtent()
                * study.domain().crs().metresPerUnit()
                / 1000;
        return String.format(
                Locale.ROOT,
                "the region about %.1f°%s %.1f°%s (%s km across, with %d records)",
                Math.abs(centre.y),
                centre.y < 0 ? "S" : "N",
                Math.abs(longitude),
                longitude < 0 ? "W" : "E",
                Numbers.format(km, 2),
                own.size());
    }
}
