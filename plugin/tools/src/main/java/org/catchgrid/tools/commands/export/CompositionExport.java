package org.catchgrid.tools.commands.export;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.results.index.Composition;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.index.SplitYear;
import org.catchgrid.tools.results.index.Tonnage;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.records.StepStatus;
import org.jspecify.annotations.Nullable;

/** The shares by age or length of a fit of several classes, as rows of a Stock Synthesis 3.30 data file. */
final class CompositionExport {
    static final String FILE = "ss3_composition.txt";

    /** What the classes are of. */
    enum Measure {
        AGE,
        LENGTH
    }

    static final Parameter<Measure> MEASURE = Parameter.of(
            "composition",
            "The classes are of",
            Kind.choice(Measure.class),
            "For a fit of several classes: whether they are ages or lengths. Left out, their names say.");
    static final Parameter<Integer> SEXES = Parameter.of(
                    "sexes",
                    "Sexes in Stock Synthesis",
                    Kind.whole(1, 2),
                    "How many sexes the Stock Synthesis model has."
                            + " With 2, each row of shares is followed by as many zeros.")
            .orElse("1");

    /** What is read of {@code summary.json}. */
    record Naming(@Nullable String categoryColumn, @Nullable String unit) {}

    private CompositionExport() {}

    /**
     * Returns the rows, behind comments that give the bins; none, if the fit is not of classes.
     *
     * @throws InputException if a composition is asked for, and the fit has none
     */
    static List<String> lines(Arguments arguments, double month, int fleet, Notes notes) {
        Path folder = arguments.get(CommonParameters.FIT);
        List<String> names = CategoryFolders.read(folder).stream()
                .map(CategoryFolders.Entry::name)
                .toList();
        Optional<double[]> edges = Composition.lowerEdges(names).filter(all -> all.length > 1);
        if (edges.isEmpty()) {
            if (arguments.find(MEASURE).isPresent()) {
                throw arguments.fault(
                        MEASURE,
                        "The fit is not of several rising classes, such as 1, 2, 3+ or (20,30], (30,40]."
                                + " Remove this, or give the top folder of such a fit.");
            }
            return List.of();
        }
        Naming naming = naming(folder);
        Optional<Measure> measure = arguments
                .find(MEASURE)
                .or(() -> measure(Objects.requireNonNullElse(naming.categoryColumn(), names.get(0))));
        if (measure.isEmpty()) {
            notes.remark(UserMessage.of(
                            "If the categories are ages or lengths, their shares can be written too. Say which with ")
                    .key(MEASURE, "--composition")
                    .text("."));
            return List.of();
        }
        if (Tonnage.tonnes(Objects.requireNonNullElse(naming.unit(), "")) > 0) {
            notes.warn("The catches are weights, and Stock Synthesis takes these compositions as numbers of"
                    + " fish. Fit the numbers in each class.");
        }
        boolean ages = measure.get() == Measure.AGE;
        List<String> lines = new ArrayList<>(List.of(
                "# " + names.size() + " bins, whose lower edges are: "
                        + Arrays.stream(edges.get()).mapToObj(Numbers::format).collect(Collectors.joining(" ")),
                "#_year month fleet sex partition " + (ages ? "ageerr Lbin_lo Lbin_hi " : "") + "Nsamp shares"));
        // Sex 0 is both together, partition 0 is the whole catch, and -1 -1 is fish of any length.
        String settings = Numbers.format(month) + " " + fleet + " 0 0" + (ages ? " 1 -1 -1" : "");
        rows(arguments, names.size(), notes)
                .forEach((year, numbers) -> lines.add(year + " " + settings + " " + numbers));
        return lines;
    }

    private static Naming naming(Path folder) {
        try {
            return Objects.requireNonNullElse(
                    Json.parse(InputFiles.text(folder.resolve("summary.json")), Naming.class), new Naming(null, null));
        } catch (IOException | JsonParseException e) {
            return new Naming(null, null);
        }
    }

    private static Optional<Measure> measure(String name) {
        String words = name.toLowerCase(Locale.ROOT);
        return words.matches("(.*[^a-z])?age.*")
                ? Optional.of(Measure.AGE)
                : Optional.of(Measure.LENGTH).filter(length -> words.matches(".*(len|lngt|size|cm).*"));
    }

    /** Returns each year's sample size and shares. The table has a row for each category within each time step. */
    private static Map<Integer, String> rows(Arguments arguments, int bins, Notes notes) {
        Table all = VectorFiles.read(arguments.get(CommonParameters.FIT).resolve(Composition.FILE), null)
                .table();
        List<StepStatus> statuses = FitIndices.statuses(all);
        int[] firsts = IntStream.iterate(0, row -> row < all.size(), row -> row + bins)
                .filter(row -> arguments.get(FitIndices.UNOBSERVED) || statuses.get(row) == StepStatus.OBSERVED)
                .toArray();
        double[] shares = all.numbers("share");
        double[] sizes = all.numbers("sample_size");
        Map<Integer, String> rows = new TreeMap<>();
        arguments
                .get(SplitYear.PARAMETER)
                .rows(all.select(firsts), "time", notes)
                .forEach((year, step) -> rows.put(
                        year,
                        String.join(
                                " ",
                                CsvOutput.row(
                                        List.of(Numbers.format(sizes[firsts[step]], 4)),
                                        Arrays.copyOf(
                                                Arrays.copyOfRange(shares, firsts[step], firsts[step] + bins),
                                                arguments.get(SEXES) * bins)))));
        return rows;
    }
}
