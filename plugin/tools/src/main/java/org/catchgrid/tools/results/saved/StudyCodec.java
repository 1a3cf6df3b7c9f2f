package org.catchgrid.tools.results.saved;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.term.Graph;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapeCodec;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Cell;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Mesh;
import org.catchgrid.tools.study.domain.PixelLattice;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;

/** The records and the domain in {@code study.bin}. The order of the calls is the format. */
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
        out.list(domain.cells(), cell -> ShapeCodec.write(cell.sea(), out));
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
        out.optional(domain.mesh(), mesh -> mesh.write(out));
    }

    static Study read(Arguments analysis, BinaryInput in) {
        Records records =
                new Records(table(in), Set.copyOf(in.list(in::text)), in.text(), catches(analysis, in), sites(in));
        Crs crs = Crs.parse(in.text());
        List<Cell> cells = in.list(() -> Cell.of(ShapeCodec.read(in)));
        Graph graph = new Graph(cells.size(), in.list(() -> new Graph.Link(in.whole(), in.whole(), in.number())));
        return new Study(
                analysis,
                records,
                new Domain(
                        crs,
                        cells,
                        graph,
                        in.whole(),
                        ground(in),
                        in.wholes(),
                        zones(in),
                        in.optional(() -> Mesh.read(in))));
    }

    /** Upper bounds are stored only for an analysis that censors some sets. */
    private static Catches catches(Arguments analysis, BinaryInput in) {
        Catches exact = new Catches(in.numbers(), in.numbers(), in.number(), in.numbers(), in.numbers(), in.numbers());
        return CensoringKeys.given(analysis) ? exact.withUpper(in.numbers()) : exact;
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
        write(ground.habitat(), out);
        ground.pixels().write(out);
    }

    private static PredictionGrid ground(BinaryInput in) {
        return new PredictionGrid(sites(in), in.numbers(), in.wholes(), table(in), PixelLattice.read(in));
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
