package org.catchgrid.tools.study.domain;

import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;

/** Chooses the projected system in which the cells are laid out. */
final class DomainProjection {
    /**
     * The default projection tears at the point opposite its centre. Records past this, some 140° out, are near enough
     * to it for a pole to be the safer centre.
     */
    private static final double FARTHEST_METRES = 12e6;

    private DomainProjection() {}

    /** The default centre is rounded to whole degrees, so that a few more records do not move every cell. */
    static Crs of(Arguments analysis, Sites records) {
        Optional<Crs> stated =
                analysis.find(DomainKeys.CRS).map(text -> analysis.using(DomainKeys.CRS, () -> Crs.parse(text)));
        if (stated.filter(Crs::geographic).isPresent()) {
            throw analysis.fault(
                    DomainKeys.CRS,
                    stated.get().name()
                            + " is in degrees, and cells need distances. Give a projected system, or leave this out.");
        }
        return stated.orElseGet(() -> {
            Coordinate centre = records.centreInDegrees();
            Crs centred = Crs.equalArea(Math.rint(centre.x), Math.rint(centre.y));
            Sites projected = records.in(centred);
            boolean whole = IntStream.range(0, projected.size())
                    .allMatch(i -> Math.hypot(projected.x()[i], projected.y()[i]) < FARTHEST_METRES);
            return whole ? centred : Crs.equalArea(0, centre.y < 0 ? -90 : 90);
        });
    }
}
