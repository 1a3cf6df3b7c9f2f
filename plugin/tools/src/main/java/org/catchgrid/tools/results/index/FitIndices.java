package org.catchgrid.tools.results.index;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.input.Verdict;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.StepStatus;
import org.jspecify.annotations.Nullable;

/** The indices in a fit's folder. */
public final class FitIndices {
    public static final Parameter<Boolean> UNOBSERVED = Parameter.of(
                    "unobserved",
                    "Include years without records",
                    Kind.FLAG,
                    "Whether to take a fit's filled and forecast years too. They hold no information of their own.")
            .orElse("false");

    private final Path folder;
    private final Table table;
    private final FitStatus status;
    private final Notes notes;

    /** What is read of {@code summary.json}. */
    record FitStatus(
            @Nullable Boolean converged,
            @Nullable String verdict,
            @Nullable List<String> warnings,
            @Nullable String unit,
            @Nullable Double interval) {}

    /** Reads the folder, and passes on any doubt about the fit. */
    public FitIndices(Path folder, Notes notes) {
        this.folder = folder;
        this.notes = notes;
        table = VectorFiles.read(folder.resolve("index.csv"), null).table();
        status = status(folder.resolve("summary.json"));
        String fit = "The fit in " + folder;
        if (status.converged() == null) {
            notes.warn(fit
                    + " has no readable summary.json, so whether it converged is not known. Copy the whole folder.");
        } else if (!converged()) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    fit + " did not converge. Mend it as its report says before you rely on its index.");
        } else if (Verdict.DO_NOT_USE.words().equals(status.verdict())) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    fit + " has a severe warning. Mend it as its report says before you rely on its index.");
        } else if (Verdict.USE_WITH_CARE.words().equals(status.verdict())) {
            notes.warn(fit + " is to be used with care. Read the warnings in its report.");
        } else if (status.warnings() != null && !status.warnings().isEmpty()) {
            notes.remark(fit + " gave warnings. Read them in its report.");
        }
    }

    private static FitStatus status(Path file) {
        FitStatus unknown = new FitStatus(null, null, null, null, null);
        try {
            return Objects.requireNonNullElse(Json.parse(InputFiles.text(file), FitStatus.class), unknown);
        } catch (IOException | JsonParseException e) {
            return unknown;
        }
    }

    /** Returns false if the fit says that it did not converge. */
    public boolean converged() {
        return !Boolean.FALSE.equals(status.converged());
    }

    /** Returns the standard deviation of the log of an index at a position among the time steps, if it is given. */
    public OptionalDouble seLog(String name, int step) {
        return IntStream.range(0, table.size())
                .filter(row -> table.column("index").text(row).equals(name))
                .mapToDouble(table.column("se_log")::number)
                .skip(step)
                .findFirst();
    }

    /** Returns the level of its intervals. */
    public IntervalLevel level() {
        return Optional.ofNullable(status.interval()).map(IntervalLevel::new).orElse(IntervalLevel.USUAL);
    }

    /** Lists the fit's own warnings. */
    public List<String> warnings() {
        return Objects.requireNonNullElse(status.warnings(), List.of());
    }

    /** Returns one index's rows of {@code index.csv}. */
    public Table rows(String name) {
        Column column = table.column("index");
        return table.select(IntStream.range(0, table.size())
                .filter(row -> column.text(row).equals(name))
                .toArray());
    }

    /** Returns the status of each of some {@link #rows}. An older fit has no such column, and records in every step. */
    public static List<StepStatus> statuses(Table rows) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.has(StepStatus.COLUMN)
                        ? InputException.within(
                                rows.place(row),
                                () -> Kind.choice(StepStatus.class)
                                        .reader()
                                        .apply(new Value.Text(
                                                rows.column(StepStatus.COLUMN).text(row))))
                        : StepStatus.OBSERVED)
                .toList();
    }

    /** Lists the time steps, in order. */
    public List<String> times() {
        return Levels.of(table.column("time")).labels();
    }

    /** Lists the indices that it holds. */
    public List<String> names() {
        return IntStream.range(0, table.size())
                .mapToObj(table.column("index")::text)
                .distinct()
                .toList();
    }

    /**
     * Returns some of the indices, each once, in the order asked for.
     *
     * @param unobserved whether to keep the time steps that have no records
     * @throws InputException if one is not there, or its times are not years
     */
    public List<AnnualIndex> read(List<String> wanted, SplitYear split, boolean unobserved) {
        if (wanted.isEmpty()) {
            throw new InputException("No index is chosen. Name one or more of: " + Names.list(names()) + ".");
        }
        return wanted.stream()
                .map(this::spelt)
                .distinct()
                .map(name -> {
                    if (name.startsWith(DesignIndex.NAME)) {
                        DesignNotes.passOn(folder, notes);
                    }
                    Table own = chosen(rows(name), unobserved);
                    return AnnualIndex.of(
                            name,
                            unit(name),
                            split.rows(own, "time", notes),
                            own.numbers("estimate"),
                            own.numbers("se_log"),
                            notes);
                })
                .toList();
    }

    private Table chosen(Table rows, boolean unobserved) {
        List<StepStatus> statuses = statuses(rows);
        IntPredicate observed = row -> statuses.get(row) == StepStatus.OBSERVED;
        List<String> others = IntStream.range(0, rows.size())
                .filter(observed.negate())
                .mapToObj(rows.column("time")::text)
                .toList();
        if (others.isEmpty()) {
            return rows;
        }
        if (unobserved) {
            notes.warn("The index in " + Names.list(others) + " has no records behind it."
                    + " An assessment will take it for data, and so count the other years twice.");
            return rows;
        }
        notes.remark(UserMessage.of("The time steps with no records were left out: " + Names.list(others)
                        + ". To include them, use ")
                .key(UNOBSERVED, "--unobserved")
                .text("."));
        return rows.select(IntStream.range(0, rows.size()).filter(observed).toArray());
    }

    private String unit(String index) {
        String cpue = Objects.requireNonNullElse(status.unit(), "");
        if (index.endsWith(Tonnage.SUFFIX)) {
            return "t";
        }
        return index.endsWith("total") && !cpue.isEmpty() ? cpue + " × km²" : cpue;
    }

    private String spelt(String typed) {
        return names().stream()
                .filter(name -> Kind.asWord(name).equals(Kind.asWord(typed)))
                .findFirst()
                .orElseThrow(() ->
                        new InputException("The fit has no index '" + typed + "'. " + Names.suggest(typed, names())));
    }
}
