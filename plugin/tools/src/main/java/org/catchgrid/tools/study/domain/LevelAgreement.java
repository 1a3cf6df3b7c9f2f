package org.catchgrid.tools.study.domain;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.TextColumn;
import org.catchgrid.tools.study.records.PairedValues;

/**
 * Compares a factor of the records with a map's, at the records. A level that the map spells in its own way would be
 * taken for one that was never fished.
 */
final class LevelAgreement {
    /** Two labels are one level if each is found with the other at this share of its records. */
    private static final double TOGETHER = 0.8;

    private final String name;
    private final List<String> levels;
    private final Column own;
    private final Column mapped;
    private final Notes notes;

    /**
     * Takes the two columns at some records.
     *
     * @param levels the levels of all the records
     */
    LevelAgreement(String name, List<String> levels, Column own, Column mapped, Notes notes) {
        this.name = name;
        this.levels = levels;
        this.own = own;
        this.mapped = mapped;
        this.notes = notes;
    }

    /**
     * Returns the map's column with the records' spellings, and warns of what was changed and what still disagrees.
     *
     * @param map what messages call the map's values
     * @param respell whether labels may be changed
     */
    Column settle(String map, Column everywhere, boolean respell, UserMessage remedy) {
        List<String> labels = Levels.of(everywhere).labels();
        Map<String, Map<String, Integer>> counts = counts(Map.of());
        Map<String, String> spellings = new TreeMap<>(Levels.ORDER);
        for (String label : labels) {
            if (respell && !levels.contains(label)) {
                bySpelling(label)
                        .or(() -> byPlace(label, counts).filter(level -> !labels.contains(level)))
                        .ifPresent(level -> spellings.put(label, level));
            }
        }
        if (!spellings.isEmpty()) {
            List<String> changes = new ArrayList<>();
            spellings.forEach((label, level) -> changes.add("'" + label + "' as '" + level + "'"));
            notes.warn(UserMessage.of(map + " spells its levels otherwise than the records do. They were read as"
                            + " the records': " + Names.list(changes) + ". ")
                    .plus(remedy));
        }
        warnOfDisagreement(map, counts(spellings), remedy);
        if (spellings.isEmpty()) {
            return everywhere;
        }
        TextColumn text = everywhere.asText().map(label -> spellings.getOrDefault(label, label));
        return own instanceof NumberColumn
                ? text.toNumbers(Numbers::parse).map(Column.class::cast).orElse(text)
                : text;
    }

    /** Counts the records of each level that lie where the map has each label. */
    private Map<String, Map<String, Integer>> counts(Map<String, String> spellings) {
        Map<String, Map<String, Integer>> counts = new TreeMap<>(Levels.ORDER);
        for (int row = 0; row < own.size(); row++) {
            if (!own.isBlank(row) && !mapped.isBlank(row)) {
                counts.computeIfAbsent(
                                spellings.getOrDefault(mapped.text(row), mapped.text(row)), any -> new HashMap<>())
                        .merge(own.text(row), 1, Integer::sum);
            }
        }
        return counts;
    }

    private Optional<String> bySpelling(String label) {
        String bare = bare(label);
        List<String> alike =
                levels.stream().filter(level -> bare(level).equals(bare)).toList();
        return alike.size() == 1 && !bare.isEmpty() ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** Drops case, accents, spaces, punctuation that is not within a number, and a number's idle zeros. */
    private static String bare(String label) {
        double number = Numbers.parse(label.strip().replaceFirst("^0+(?=\\d)", ""));
        return Double.isNaN(number)
                ? Normalizer.normalize(Names.fold(label), Normalizer.Form.NFD)
                        .replaceAll("\\p{M}|(?<!\\d)[-_./']|[-_./'](?!\\d)", "")
                        .replace('_', '-')
                : Numbers.format(number);
    }

    private static Optional<String> byPlace(String label, Map<String, Map<String, Integer>> counts) {
        Map<String, Integer> there = counts.getOrDefault(label, Map.of());
        return there.entrySet().stream()
                .filter(level -> level.getValue() >= Math.max(PairedValues.FEWEST, TOGETHER * sum(there)))
                .filter(level -> level.getValue()
                        >= TOGETHER
                                * counts.values().stream()
                                        .mapToInt(other -> other.getOrDefault(level.getKey(), 0))
                                        .sum())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** A skipper and a map may well differ on the bottom type. It is a fault if other pairs of labels agree better. */
    private void warnOfDisagreement(String map, Map<String, Map<String, Integer>> counts, UserMessage remedy) {
        double total = counts.values().stream().mapToInt(LevelAgreement::sum).sum();
        double agreeing = counts.entrySet().stream()
                .mapToInt(label -> label.getValue().getOrDefault(label.getKey(), 0))
                .sum();
        // One record of each label agrees with the best pairing by construction, and so is not counted.
        double best = counts.values().stream()
                .mapToInt(there -> Collections.max(there.values()) - 1)
                .sum();
        List<String> strange = counts.entrySet().stream()
                .filter(label -> !levels.contains(label.getKey()) && sum(label.getValue()) >= PairedValues.FEWEST)
                .map(label -> "'" + label.getKey() + "'")
                .toList();
        if (total >= 4 * PairedValues.FEWEST && best - agreeing > 0.3 * total) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    UserMessage.of(map + " agrees with the records' " + name + " at only "
                                    + Math.round(100 * agreeing / total)
                                    + "% of the records. The two seem to code their levels differently. ")
                            .plus(remedy));
        } else if (!strange.isEmpty()) {
            notes.warn(UserMessage.of(map + " is " + Names.list(strange) + " where records lie, yet no record has that "
                            + name + ". That ground is predicted as if it had never been fished. ")
                    .plus(remedy));
        }
    }

    private static int sum(Map<String, Integer> counts) {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }
}
