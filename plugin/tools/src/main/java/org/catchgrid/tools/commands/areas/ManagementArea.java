package org.catchgrid.tools.commands.areas;

import java.util.ArrayList;
import java.util.List;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.LonLatPlane;
import org.catchgrid.tools.study.domain.PointFootprints;
import org.catchgrid.tools.study.domain.Region;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * A user's polygon, and the part of the prediction grid that lies in it.
 *
 * @param seaKm2 of the whole region, less any land that is known
 */
record ManagementArea(Region region, PointFootprints.Part ground, double seaKm2) {
    /** An overlap below this share of the smaller area is taken for an error in drawing. */
    private static final double LEAST_OVERLAP = 0.01;

    /**
     * Lays some regions over a fit's ground.
     *
     * @throws InputException if none of them holds any of it
     */
    static List<ManagementArea> of(PublishableFit fit, List<Region> regions, Notes notes, Progress progress) {
        List<Geometry> shapes = regions.stream().map(Region::shape).toList();
        Envelope all = new Envelope();
        shapes.forEach(shape -> all.expandToInclude(shape.getEnvelopeInternal()));
        Coast coast = fit.coast(all, notes);
        double[] sea = coast.seaKm2(shapes);
        if (coast.land().isEmpty()) {
            notes.remark("No land is known, so the share covered is that of each whole polygon.");
        } else if (!coast.reach().covers(all)) {
            notes.remark("Some areas reach beyond the land saved with the fit, and count as sea there."
                    + " Give the land layer to mend the share covered.");
        }
        PointFootprints footprints = new PointFootprints(fit.study(), fit.globe(), progress);
        List<ManagementArea> areas = new ArrayList<>();
        for (int i = 0; i < regions.size(); i++) {
            progress.check();
            areas.add(new ManagementArea(regions.get(i), footprints.within(shapes.get(i)), sea[i]));
        }
        PublishableFit.tellMissed(
                regions,
                areas.stream()
                        .filter(ManagementArea::hasGround)
                        .map(ManagementArea::region)
                        .toList(),
                notes);
        describeCover(
                areas,
                footprints.within(LonLatPlane.union(shapes)).totalKm2(),
                fit.study().domain().ground().totalKm2(),
                notes);
        return areas;
    }

    private static void describeCover(List<ManagementArea> areas, double inAny, double whole, Notes notes) {
        double twice = areas.stream().mapToDouble(ManagementArea::km2).sum() - inAny;
        double smallest = areas.stream()
                .filter(ManagementArea::hasGround)
                .mapToDouble(ManagementArea::km2)
                .min()
                .orElseThrow();
        if (twice > Math.min(LEAST_OVERLAP * smallest, LEAST_OVERLAP * whole / 10)) {
            notes.remark("The areas overlap. Each counts all of its own ground, so " + Numbers.format(twice, 3)
                    + " km² count more than once, and the shares may add up to more than 1.");
        }
        if (inAny < 0.999 * whole) {
            notes.remark(AreaTables.percent(1 - inAny / whole) + " of the fit's ground lies in no area.");
        }
    }

    String name() {
        return region.name();
    }

    double km2() {
        return ground.totalKm2();
    }

    boolean hasGround() {
        return ground.points().length > 0;
    }

    /** Returns the share of its sea that the ground covers. A ready-made grid may spill onto land. */
    double covered() {
        return hasGround() ? Math.min(1, km2() / seaKm2) : 0;
    }
}
