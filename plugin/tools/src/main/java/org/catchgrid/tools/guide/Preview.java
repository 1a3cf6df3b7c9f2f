package org.catchgrid.tools.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.results.saved.CategoryLabel;
import org.catchgrid.tools.study.domain.Cell;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.Domain;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.catchgrid.tools.study.records.HabitatSlices;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * What an analysis would work on.
 *
 * @param sketch the map, in projected coordinates
 * @param facts short lines of figures, the most important first
 * @param varying the folded names of the columns that vary over the map
 */
public record Preview(Preview.Sketch sketch, List<String> facts, Set<String> varying) {
    /** The ground and the usable records, in one system. Nobody changes the arrays. */
    public record Sketch(Envelope box, List<Geometry> cells, List<Geometry> land, double[] x, double[] y) {}

    /** Previews records that have no domain. */
    static Preview of(Records records, DroppedRecords dropped) {
        Coordinate centre = records.sites().centreInDegrees();
        Sites sites = records.sites().in(Crs.equalArea(Math.rint(centre.x), Math.rint(centre.y)));
        return new Preview(
                new Sketch(square(sites.extent()), List.of(), List.of(), sites.x(), sites.y()),
                facts(records, dropped),
                Set.of());
    }

    static Preview of(Study study, DroppedRecords dropped) {
        Domain domain = study.domain();
        Sites sites = study.records().sites().in(domain.crs());
        List<Geometry> cells = domain.cells().stream().map(Cell::sea).toList();
        Envelope extent = sites.extent();
        cells.forEach(cell -> extent.expandToInclude(cell.getEnvelopeInternal()));
        Envelope box = square(extent);
        List<String> facts = facts(study.records(), dropped);
        facts.add(count(cells.size(), "cell") + ", "
                + whole(Numbers.round(domain.ground().totalKm2(), 3)) + " km² of ground");
        return new Preview(
                new Sketch(box, cells, Coast.of(study, new Notes()).around(box, domain.crs()), sites.x(), sites.y()),
                facts,
                domain.ground().habitat().names().stream()
                        .map(HabitatSlices::habitatOf)
                        .map(Names::fold)
                        .collect(Collectors.toSet()));
    }

    /** Returns this preview of one category's records, headed by the names of all. */
    Preview asFirstOf(List<String> categories) {
        String heading =
                categories.size() + (categories.size() == 1 ? " category: " : " categories: ") + Names.list(categories);
        return new Preview(
                sketch,
                Stream.concat(
                                Stream.of(
                                        heading,
                                        "Of " + new CategoryLabel(categories.get(0), "").shown() + ", " + facts.get(0)),
                                facts.stream().skip(1))
                        .toList(),
                varying);
    }

    Preview plus(String fact) {
        return new Preview(
                sketch, Stream.concat(facts.stream(), Stream.of(fact)).toList(), varying);
    }

    private static List<String> facts(Records records, DroppedRecords dropped) {
        int lost = dropped.counts().stream()
                .mapToInt(DroppedRecords.Count::records)
                .sum();
        int kept = Math.max(
                records.size(),
                dropped.ledgers().stream()
                        .mapToInt(ledger -> ledger.kept().length)
                        .sum());
        List<String> times = records.times().observedOnly().labels();
        long zeros = Arrays.stream(records.catches().amount())
                .filter(amount -> amount == 0)
                .count();
        return new ArrayList<>(List.of(
                whole(kept) + " of " + count(kept + lost, "record") + " usable"
                        + (kept > records.size() ? ", in " + count(records.size(), "pool") : ""),
                span(times) + "; " + Numbers.format(100.0 * zeros / records.size(), 2) + "% with no catch"));
    }

    /** Names the first and last of some time steps. */
    static String span(List<String> times) {
        return times.size() == 1 ? times.get(0) + " only" : times.get(0) + " to " + times.get(times.size() - 1);
    }

    private static String count(int number, String thing) {
        return whole(number) + " " + thing + (number == 1 ? "" : "s");
    }

    private static String whole(double number) {
        return number < 100 ? Numbers.format(number) : String.format(Locale.ROOT, "%,.0f", number);
    }

    private static Envelope square(Envelope extent) {
        Envelope box = new Envelope(extent.centre());
        box.expandBy(Math.max(1, 0.54 * extent.maxExtent()));
        return box;
    }
}
