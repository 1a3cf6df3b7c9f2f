package org.catchgrid.tools.results.saved;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.mesh.Triangulation;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Cell;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Mesh;
import org.catchgrid.tools.study.domain.PixelLattice;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * The records and the domain in {@code study.bin}, and the land in {@code coast.bin}. The order of the calls is the
 * format.
 */
final class StudyCodec {
    private StudyCodec() {}

    static void write(Study study, BinaryOutput out) {
        Records records = study.records();
        write(records.covariates(), out);
        out.list(records.factors().stream().sorted().toList(), out::text);
        out.text(records.time());
        out.numbers(records.catches().amount());
        out.numbers(records.catches().effort());
        out.number(records.catches().per());
        out.numbers(records.catches().weight());
        out.numbers(records.catches().trials());
        out.numbers(records.catches().successes());
        if (CensoringKeys.given(study.analysis())) {
            out.numbers(records.catches().upper());
        }
        write(records.sites(), out);

        Domain domain = study.domain();
        out.text(domain.crs().definition());
        out.list(domain.cells(), cell -> out.bytes(new WKBWriter().write(cell.sea())));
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
        out.list(domain.mesh().stream().toList(), mesh -> {
            out.numbers(mesh.triangles().x());
            out.numbers(mesh.triangles().y());
            out.wholes(mesh.triangles().corners());
            out.bytes(mesh.land().toByteArray());
        });
    }

    static Study read(Arguments analysis, BinaryInput in) {
        Records records =
                new Records(table(in), Set.copyOf(in.list(in::text)), in.text(), catches(analysis, in), sites(in));
        Crs crs = Crs.parse(in.text());
        List<Cell> cells = in.list(() -> Cell.of(geometry(in.bytes())));
        Graph graph = new Graph(cells.size(), in.list(() -> new Graph.Link(in.whole(), in.whole(), in.number())));
        return new Study(
                analysis,
                records,
                new Domain(crs, cells, graph, in.whole(), ground(in), in.wholes(), zones(in), mesh(in)));
    }

    /** Upper bounds are stored only for an analysis that censors some sets. */
    private static Catches catches(Arguments analysis, BinaryInput in) {
        Catches exact = new Catches(in.numbers(), in.numbers(), in.number(), in.numbers(), in.numbers(), in.numbers());
        return CensoringKeys.given(analysis) ? exact.withUpper(in.numbers()) : exact;
    }

    static void write(Coast coast, BinaryOutput out) {
        out.list(coast.land(), shape -> out.bytes(new WKBWriter().write(shape)));
        Envelope reach = coast.reach();
        DoubleStream.of(reach.getMinX(), reach.getMaxX(), reach.getMinY(), reach.getMaxY())
                .forEach(out::number);
    }

    static Coast coast(BinaryInput in) {
        return new Coast(
                in.list(() -> geometry(in.bytes())), new Envelope(in.number(), in.number(), in.number(), in.number()));
    }

    private static Optional<Mesh> mesh(BinaryInput in) {
        return in
                .list(() -> new Mesh(
                        new Triangulation(in.numbers(), in.numbers(), in.wholes()), BitSet.valueOf(in.bytes())))
                .stream()
                .findFirst();
    }

    private static Map<String, int[]> zones(BinaryInput in) {
        Map<String, int[]> zones = new TreeMap<>();
        in.list(() -> Map.entry(in.text(), in.wholes())).forEach(zone -> zones.put(zone.getKey(), zone.getValue()));
        return zones;
    }

    private static Geometry geometry(byte[] wkb) {
        try {
            return new WKBReader().read(wkb);
        } catch (ParseException e) {
            throw new UncheckedIOException(new IOException("a shape cannot be read", e));
        }
    }

    private static void write(PredictionGrid ground, BinaryOutput out) {
        write(ground.sites(), out);
        out.numbers(ground.km2());
        out.wholes(ground.cell());
        write(ground.habitat(), out);
        PixelLattice pixels = ground.pixels();
        out.text(pixels.crs().definition());
        out.number(pixels.west());
        out.number(pixels.south());
        out.number(pixels.size());
        out.numbers(pixels.column());
        out.numbers(pixels.row());
    }

    private static PredictionGrid ground(BinaryInput in) {
        return new PredictionGrid(
                sites(in),
                in.numbers(),
                in.wholes(),
                table(in),
                new PixelLattice(
                        Crs.parse(in.text()), in.number(), in.number(), in.number(), in.numbers(), in.numbers()));
    }

    private static void write(Sites sites, BinaryOutput out) {
        out.text(sites.crs().definition());
        out.numbers(sites.x());
        out.numbers(sites.y());
    }

    private static Sites sites(BinaryInput in) {
        return new Sites(Crs.parse(in.text()), in.numbers(), in.numbers(), Optional.empty());
    }

    private static void write(Table table, BinaryOutput out) {
        out.text(table.source());
        out.text(table.rowWord());
        out.wholes(IntStream.range(0, table.size()).map(table::rowNumber).toArray());
        out.list(table.names(), out::text);
        for (int c = 0; c < table.names().size(); c++) {
            Column column = table.column(c);
            out.flag(column instanceof NumberColumn);
            if (column instanceof NumberColumn numbers) {
                out.numbers(numbers.values());
            } else {
                Levels levels = Levels.of(column);
                out.list(levels.labels(), out::text);
                out.wholes(levels.codes(column));
            }
        }
    }

    private static Table table(BinaryInput in) {
        Table table = new Table(in.text(), in.text(), in.wholes());
        for (String name : in.list(in::text)) {
            if (in.flag()) {
                table = table.plus(name, new NumberColumn(in.numbers()));
            } else {
                // The levels stay in the order in which they were fitted, whatever a later version would choose.
                List<String> labels = in.list(in::text);
                int[] codes = in.wholes();
                table = table.plus(
                        name,
                        TextColumn.of(codes.length, row -> codes[row] < 0 ? "" : labels.get(codes[row]))
                                .inOrder(labels));
            }
        }
        return table;
    }
}
