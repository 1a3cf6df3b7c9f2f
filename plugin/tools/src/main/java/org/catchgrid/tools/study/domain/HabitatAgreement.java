package org.catchgrid.tools.study.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.HabitatUnit;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.PairedValues;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.UnitConversion;

/**
 * Compares a numeric covariate of the records with a raster or a grid, at the records. The model is fitted to the one
 * and predicts from the other, so they must share a unit and a sign. The map is what is converted, since formulas and
 * filters are written in the records' unit.
 */
final class HabitatAgreement {
    private static final int FEWEST_IN_A_GROUP = 10;

    /** Fewer records than this share, in another unit, hardly move the fitted curve. */
    private static final double WORRYING_SHARE = 0.02;

    private final Arguments analysis;
    private final Records records;
    private final String name;
    private final double[] mapped;
    private final Derivations derivations;
    private final Notes notes;

    /** Takes the map's values at the records. */
    HabitatAgreement(Arguments analysis, Records records, String name, double[] mapped, Notes notes) {
        int[] known = PairedValues.known(records.covariates().numbers(name), mapped);
        this.analysis = analysis;
        this.records = records.select(known);
        this.name = name;
        this.mapped = Vectors.select(mapped, known);
        this.notes = notes;
        derivations = new Derivations(analysis);
    }

    /**
     * Returns the conversion that the map needs. It warns of that, and of any disagreement that is left.
     *
     * @param map what messages call the map's values
     * @param remedy says how the user can state a conversion, given the one that was made
     */
    UnitConversion settle(String map, List<UnitConversion> candidates, Function<UnitConversion, UserMessage> remedy) {
        int[] all = IntStream.range(0, mapped.length).toArray();
        UnitConversion conversion = PairedValues.plainConversion(
                        candidates, one -> pairs(one, all), HabitatUnit.suggestedBy(name))
                .orElse(UnitConversion.NONE);
        String start = map + " disagrees with the records' " + name + ": at the records it ";
        boolean converted = !conversion.equals(UnitConversion.NONE);
        if (converted) {
            notes.warn(UserMessage.of(start + pairs(UnitConversion.NONE, all).difference() + ". It was "
                            + conversion.words() + ". ")
                    .plus(remedy.apply(conversion)));
        }
        PairedValues pairs = pairs(conversion, all);
        if (!warnedOfMixedUnits(map, conversion)) {
            pairs.contradiction(Names.fold(name).equals(HabitatSource.DEPTH))
                    .ifPresent(how -> notes.warn(
                            pairs.apart() ? Notes.Grade.SEVERE : Notes.Grade.CAUTION,
                            UserMessage.of((converted ? "Even after conversion, " : "") + start + how
                                            + ". The index is predicted from its values, and may be wrong."
                                            + " Check that both measure the same thing, in the same place. ")
                                    .plus(remedy.apply(UnitConversion.NONE))));
        }
        return conversion;
    }

    /** A derived column that corrects the column of its own name is applied to the map too, after any conversion. */
    private PairedValues pairs(UnaryOperator<double[]> conversion, int[] rows) {
        Table table = records.covariates().select(rows);
        Column values = new NumberColumn(conversion.apply(Vectors.select(mapped, rows)));
        Predicate<String> itself = other -> Names.fold(other).equals(Names.fold(name));
        Column modelled = derivations
                .over(
                        table,
                        other -> itself.test(other) ? values : table.column(other),
                        other -> itself.test(other) && derivations.namesItself(name))
                .column(name);
        return new PairedValues(table.numbers(name), table.numbers(modelled, name));
    }

    /** A fleet may change its unit in some year, and vessels and sources may each have their own. */
    private boolean warnedOfMixedUnits(String map, UnitConversion made) {
        List<HabitatUnit> units = HabitatUnit.suiting(name);
        List<UnitConversion> candidates = UnitConversion.between(units, units);
        List<String> columns = Stream.concat(
                        Stream.of(FurtherSource.COLUMN, records.time()), analysis.find(RecordKeys.VESSEL).stream())
                .filter(records.covariates()::has)
                .toList();
        for (String column : columns) {
            Levels levels = Levels.of(records.covariates().column(column));
            int[] codes = levels.codes(records.covariates().column(column));
            List<String> odd = new ArrayList<>();
            List<int[]> oddRows = new ArrayList<>();
            IntStream.range(0, codes.length)
                    .filter(row -> codes[row] >= 0)
                    .boxed()
                    .collect(Collectors.groupingBy(row -> codes[row], TreeMap::new, Collectors.toList()))
                    .forEach((code, list) -> {
                        int[] rows = list.stream().mapToInt(Integer::intValue).toArray();
                        if (rows.length >= FEWEST_IN_A_GROUP && inOtherUnit(rows, made, candidates)) {
                            odd.add(levels.labels().get(code));
                            oddRows.add(rows);
                        }
                    });
            int[] rows = oddRows.stream().flatMapToInt(Arrays::stream).toArray();
            if (!odd.isEmpty() && odd.size() < levels.size()) {
                notes.warn(
                        rows.length > WORRYING_SHARE * codes.length ? Notes.Grade.SEVERE : Notes.Grade.MINOR,
                        UserMessage.of("The records' " + name + " seems to be in another unit or sign where " + column
                                        + " is " + Names.list(odd) + ": there " + map + " "
                                        + pairs(made, rows).difference()
                                        + ", unlike elsewhere."
                                        + " Bring those records to the same unit, in the file or in ")
                                .key(RecordKeys.COLUMNS, "[columns]")
                                .text("."));
                return true;
            }
        }
        return false;
    }

    private boolean inOtherUnit(int[] rows, UnitConversion made, List<UnitConversion> candidates) {
        return PairedValues.plainConversion(
                        candidates, further -> pairs(values -> further.apply(made.apply(values)), rows), false)
                .isPresent();
    }
}
