package org.catchgrid.tools.study.domain;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapeCodec;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;

/** The parts of a study as bytes, with nothing lost. The form may change with any build, so no saved fit uses it. */
final class DomainCodec {
    private DomainCodec() {}

    static void write(Domain domain, BinaryOutput out) {
        out.text(domain.crs().definition());
        out.list(domain.cells(), cell -> {
            ShapeCodec.write(cell.sea(), out);
            out.number(cell.centre().x);
            out.number(cell.centre().y);
        });
        out.whole(domain.graph().size());
        out.list(domain.graph().links(), link -> {
            out.whole(link.from());
            out.whole(link.to());
            out.number(link.weight());
        });
        out.whole(domain.joined());
        write(domain.ground(), out);
        out.wholes(domain.cellOfRecord());
        out.list(List.copyOf(domain.zones().entrySet()), zone -> {
            out.text(zone.getKey());
            out.wholes(zone.getValue());
        });
    }

    /** Reads a domain, which has no mesh. */
    static Domain domain(BinaryInput in) {
        return new Domain(
                Crs.parse(in.text()),
                in.list(() -> new Cell(ShapeCodec.read(in), new Coordinate(in.number(), in.number()))),
                new Graph(in.whole(), in.list(() -> new Graph.Link(in.whole(), in.whole(), in.number()))),
                in.whole(),
                ground(in),
                in.wholes(),
                zones(in),
                Optional.empty());
    }

    private static Map<String, int[]> zones(BinaryInput in) {
        Map<String, int[]> zones = new TreeMap<>();
        in.list(() -> Map.entry(in.text(), in.wholes())).forEach(zone -> zones.put(zone.getKey(), zone.getValue()));
        return zones;
    }

    private static void write(PredictionGrid ground, BinaryOutput out) {
        write(ground.sites(), out);
        out.numbers(ground.km2());
        out.wholes(ground.cell());
        ground.habitat().write(out);
        ground.pixels().write(out);
    }

    private static PredictionGrid ground(BinaryInput in) {
        return new PredictionGrid(sites(in), in.numbers(), in.wholes(), Table.read(in), PixelLattice.read(in));
    }

    static void write(Sites sites, BinaryOutput out) {
        out.text(sites.crs().definition());
        out.numbers(sites.x());
        out.numbers(sites.y());
        out.optional(sites.axes(), axes -> {
            out.text(axes.x());
            out.text(axes.y());
            out.number(axes.scale());
        });
    }

    private static Sites sites(BinaryInput in) {
        return new Sites(
                Crs.parse(in.text()),
                in.numbers(),
                in.numbers(),
                in.optional(() -> new Sites.Axes(in.text(), in.text(), in.number())));
    }
}
