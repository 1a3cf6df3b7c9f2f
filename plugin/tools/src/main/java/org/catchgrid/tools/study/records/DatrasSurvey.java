package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Value;

/** Makes one record of each haul in the HH (haul) and HL (length) records of ICES DATRAS. */
final class DatrasSurvey {
    private static final List<String> MISSING = List.of("-9");
    private static final List<DatrasField> HAUL_KEY = List.of(
            DatrasField.SURVEY,
            DatrasField.YEAR,
            DatrasField.QUARTER,
            DatrasField.COUNTRY,
            DatrasField.SHIP,
            DatrasField.GEAR,
            DatrasField.STATION,
            DatrasField.HAUL);

    private final Arguments analysis;
    private final VectorLayer layer;
    private final Table hauls;
    private final Table rows;
    private final Notes notes;

    DatrasSurvey(Arguments given, VectorLayer layer, Table lengths, Notes notes) {
        this.layer = layer;
        this.notes = notes;
        rows = lengths.map((i, column) -> MissingCodes.blanked(column, MISSING));
        hauls = ownColumns(layer.table(), rows);
        List<Value> key = HAUL_KEY.stream()
                .flatMap(field -> field.in(hauls).filter(rows::has).stream())
                .<Value>map(Value.Text::new)
                .toList();
        // Two rows of lengths may well be alike, and are not copies.
        Arguments summed =
                given.find(SetKeys.COMBINE).isPresent() ? given : given.with(SetKeys.COMBINE, new Value.Text("sum"));
        analysis = given.find(SetKeys.SET).isPresent() ? summed : summed.with(SetKeys.SET, new Value.Sequence(key));
    }

    /**
     * Tells whether a table is the HH block of an exchange file, which is read with the HL block's columns, all blank.
     */
    static boolean isExchange(Table table) {
        return isOfType(table, "HH")
                && DatrasField.AT_LENGTH
                        .in(table)
                        .filter(name -> isEmpty(table.column(name)))
                        .isPresent();
    }

    static boolean holds(Table hauls, Table rows) {
        return isOfType(hauls, "HH")
                && isOfType(rows, "HL")
                && DatrasField.HAUL.in(rows).isPresent();
    }

    private static boolean isOfType(Table table, String type) {
        return DatrasField.RECORD_TYPE
                .in(table)
                .filter(name -> table.column(name).text(0).equals(type))
                .isPresent();
    }

    private static boolean isEmpty(Column column) {
        return IntStream.range(0, column.size()).allMatch(column::isBlank);
    }

    /**
     * Returns the hauls with -9 as blank, with the shooting position as {@code lon} and {@code lat}, and without the
     * blank columns of the HL block. The record type goes too, so that the records are not taken for DATRAS again once
     * they have been written out.
     */
    private static Table ownColumns(Table given, Table rows) {
        Table table = given.withoutColumns();
        for (int i = 0; i < given.names().size(); i++) {
            String name = given.names().get(i);
            if (!(rows.has(name) && isEmpty(given.column(i)))
                    && !DatrasField.RECORD_TYPE.among(Set.of(Names.fold(name)))) {
                table = table.plus(name, MissingCodes.blanked(given.column(i), MISSING));
            }
        }
        if (DatrasField.LONGITUDE.in(given).isEmpty() || table.has("lon")) {
            return table;
        }
        // The meridian of 9°W runs through the surveys off Ireland and Iberia, so there -9 is a code only beside
        // another.
        Column lat = DatrasField.LATITUDE.of(table);
        Column east = DatrasField.LONGITUDE.of(given);
        Column lon = NumberColumn.of(table.size(), haul -> lat.isBlank(haul) ? Double.NaN : east.number(haul));
        return table.with(DatrasField.LONGITUDE.in(given).orElseThrow(), lon)
                .plus("lon", lon)
                .plus("lat", lat);
    }

    /**
     * Returns the hauls with their catches.
     *
     * @throws InputException if the analysis does not choose among several species, or would raise the catch twice
     */
    SetTable sets() {
        Set<String> ofCatch = inputs(Optional.of(new Expression.Name(analysis.get(RecordKeys.CATCH))));
        checkCatch(ofCatch);
        int[] haulOfRow = analysis.using(
                        SetKeys.SET, () -> SetMembership.of(analysis.get(SetKeys.SET), rows, Optional.of(hauls)))
                .ofRow();
        Table raised = analysis.using(RecordKeys.SOURCE, () -> new DatrasCatches(rows, hauls, haulOfRow).raised());
        SetAssembly assembly = new SetAssembly(
                analysis,
                new VectorLayer(raised, List.of(), null),
                Optional.of(new VectorLayer(hauls, layer.geometries(), layer.crs())),
                notes);
        SetTable sets = assembly.sets();
        analysis.find(SetKeys.CATCH_WHERE)
                .ifPresent(condition ->
                        warnOfOtherCodes(condition, assembly.scope().numbers(condition)));
        notes.remark(rows.source() + " was read as ICES DATRAS records. Catches were raised by SubFactor, "
                + "and are for the haul's own duration. -9 is a blank.");
        return new SetTable(
                sets.layer(),
                sets.analysis(),
                sets.perRow(),
                exclusions(sets.layer().table().column(analysis.get(RecordKeys.CATCH))),
                sets.catchRows());
    }

    /** Lists the folded names of the columns that an expression uses, directly or through derived columns. */
    private Set<String> inputs(Optional<Expression> expression) {
        Derivations derivations = new Derivations(analysis);
        return expression.stream()
                .flatMap(Expression::columns)
                .flatMap(name -> Stream.concat(Stream.of(Names.fold(name)), derivations.ancestors(name).stream()))
                .collect(Collectors.toSet());
    }

    private void checkCatch(Set<String> ofCatch) {
        if (DatrasField.RAISING.among(ofCatch) || DatrasField.DATA_TYPE.among(ofCatch)) {
            throw analysis.fault(
                    RecordKeys.CATCH,
                    "DATRAS catches are already raised by SubFactor and corrected for "
                            + "DataType as they are read. Give HLNoAtLngt itself.");
        }
        if (Stream.of(DatrasField.AT_LENGTH, DatrasField.TOTAL, DatrasField.WEIGHT)
                .noneMatch(field -> field.among(ofCatch))) {
            throw analysis.fault(
                    RecordKeys.CATCH,
                    "In DATRAS records the catch is HLNoAtLngt or TotalNo for numbers,"
                            + " or CatCatchWgt for weight. Give one of those.");
        }
        if (DatrasField.WEIGHT.among(ofCatch)) {
            notes.warn("DATRAS weights should be in grams, but some countries and older "
                    + "years give them in units of 100 g. Compare the weight of a fish "
                    + "among countries and years, or use HLNoAtLngt.");
        }
        DatrasField species = DatrasField.APHIA.in(rows).isPresent() ? DatrasField.APHIA : DatrasField.SPECIES;
        List<String> codes = species.of(rows).asText().values();
        boolean bySpecies = analysis.find(CategoryKeys.CATEGORY)
                .map(Names::fold)
                .equals(species.in(rows).map(Names::fold));
        if (codes.size() > 1 && analysis.find(SetKeys.CATCH_WHERE).isEmpty() && !bySpecies) {
            throw analysis.fault(
                    SetKeys.CATCH_WHERE,
                    rows.source() + " holds " + codes.size() + " species. Say which to count, such as "
                            + species.in(rows).orElseThrow() + " == " + codes.get(0) + ".");
        }
    }

    /** One species may have a TSN code in some hauls and a WoRMS code in others, even within a year. */
    private void warnOfOtherCodes(Expression condition, double[] truth) {
        if (!DatrasField.SPECIES.among(inputs(Optional.of(condition)))) {
            return;
        }
        int[] counted = IntStream.range(0, truth.length)
                .filter(row -> Math.abs(truth[row]) > 0)
                .toArray();
        boolean known = DatrasField.APHIA.in(rows).isPresent();
        TextColumn aphia = DatrasField.APHIA.of(rows).asText();
        TextColumn code =
                (known ? DatrasField.SPECIES : DatrasField.CODE_TYPE).of(rows).asText();
        Set<String> species = Set.copyOf(aphia.select(counted).values());
        int[] same = IntStream.range(0, truth.length)
                .filter(row -> !known || species.contains(aphia.text(row)))
                .toArray();
        List<String> missed = new ArrayList<>(code.select(same).values());
        missed.removeAll(code.select(counted).values());
        if (!missed.isEmpty()) {
            notes.warn(
                    known ? Notes.Grade.SEVERE : Notes.Grade.CAUTION,
                    UserMessage.of(
                                    known
                                            ? "The species also goes by the code " + Names.list(missed)
                                                    + ", and those catches became zeros. Choose it by "
                                                    + DatrasField.APHIA.in(rows).orElseThrow() + " in "
                                            : "The file has both TSN and WoRMS codes, and only one "
                                                    + "kind was counted, so some zeros may be false. Give "
                                                    + "both of the species' codes in ")
                            .key(SetKeys.CATCH_WHERE)
                            .text("."));
        }
    }

    /** A user whose condition names a field of validity has chosen for themselves. */
    private List<SetTable.Exclusion> exclusions(Column amount) {
        Set<String> chosen = inputs(analysis.find(RecordKeys.WHERE));
        Predicate<DatrasField> open = field -> field.in(hauls).isPresent() && !field.among(chosen);
        List<SetTable.Exclusion> all = new ArrayList<>();
        Column validity = DatrasField.HAUL_VALIDITY.of(hauls);
        if (open.test(DatrasField.HAUL_VALIDITY)) {
            all.add(new SetTable.Exclusion(haul -> !validity.text(haul).equals("V"), "HaulVal is not V, for valid"));
            List<String> others = validity.asText().values().stream()
                    .filter(code -> !List.of("V", "I").contains(code))
                    .toList();
            if (!others.isEmpty()) {
                notes.warn(UserMessage.of("Hauls whose HaulVal is " + Names.list(others)
                                + " were left out with the invalid ones. Some surveys count them,"
                                + " such as those with no oxygen as zeros. To choose for "
                                + "yourself, put a condition on HaulVal in ")
                        .key(RecordKeys.WHERE, "'where'")
                        .text("."));
            }
        }
        Column recorded = DatrasField.SPECIES_RECORDED.of(hauls);
        if (open.test(DatrasField.SPECIES_RECORDED)) {
            all.add(new SetTable.Exclusion(
                    haul -> recorded.number(haul) == 0, "StdSpecRecCode says that no standard species was recorded"));
            long partial = IntStream.range(0, hauls.size())
                    .filter(haul -> recorded.number(haul) > 1 && amount.number(haul) == 0)
                    .count();
            if (partial > 0) {
                notes.warn(UserMessage.of(partial + " hauls with a catch of zero recorded only some species, by their "
                                + "StdSpecRecCode. If yours was not among those, the zeros are false."
                                + " Put a condition on StdSpecRecCode in ")
                        .key(RecordKeys.WHERE, "'where'")
                        .text("."));
            }
        }
        if (DatrasField.DATA_TYPE.in(hauls).isPresent()) {
            all.add(new SetTable.Exclusion(DatrasField.DATA_TYPE.of(hauls)::isBlank, "DataType is blank"));
        }
        if (analysis.find(RecordKeys.BLANK_CATCH).isEmpty()) {
            all.add(new SetTable.Exclusion(
                    amount::isBlank, "the species was there, and its catch is invalid or not given"));
        }
        return List.copyOf(all);
    }
}
