package org.catchgrid.tools.commands.export;

import java.nio.file.Files;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.results.index.AnnualIndex;
import org.catchgrid.tools.results.index.DesignIndex;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.index.SplitYear;
import org.catchgrid.tools.results.output.ResultFolder;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;

/** Writes a fit's indices for Stock Synthesis, JABBA and SPiCT. */
public final class ExportTool implements Tool {
    private static final Parameter<List<String>> INDEX = Parameter.of(
                    "index", "Indices", Kind.WORDS, "Which of the fit's indices, with commas between.")
            .orElse("mean");
    private static final Parameter<Double> MONTH = Parameter.of(
                    "month",
                    "Month of the index",
                    Kind.between(1, 12.99),
                    "When in the year the index applies, for Stock Synthesis and SPiCT: 1 is 1 January, and 7 is"
                            + " mid-year.")
            .orElse("7");
    private static final Parameter<Integer> FLEET = Parameter.of(
                    "fleet",
                    "Stock Synthesis fleet",
                    Kind.whole(1, 9999),
                    "The fleet number of the first index in Stock Synthesis. Further indices take the next numbers.")
            .orElse("1");
    private static final Parameter<Double> ADD_SE = Parameter.of(
                    "add-se",
                    "Add to each log SE",
                    Kind.between(0, 10),
                    "Extra error for what the fit cannot see, such as changing catchability."
                            + " It is added in quadrature.")
            .orElse("0");
    private static final Parameter<Double> MIN_SE = Parameter.of(
                    "min-se",
                    "Least log SE",
                    Kind.between(0, 10),
                    "A log standard error that is still below this, or is missing, is raised to it.")
            .orElse("0");
    private static final Parameter<Integer> FIRST_YEAR = Parameter.of(
            "first-year",
            "JABBA's first year",
            Kind.whole(0, 9999),
            "JABBA needs a row for every year of the catches. Left out, the rows start with the index.");
    private static final Parameter<Integer> LAST_YEAR = Parameter.of(
            "last-year",
            "JABBA's last year",
            Kind.whole(0, 9999),
            "The last year of JABBA's catches. Left out, the rows end with the index.");

    @Override
    public String id() {
        return "export";
    }

    @Override
    public String title() {
        return "Export";
    }

    @Override
    public String summary() {
        return "Writes a fit's index as Stock Synthesis, JABBA and SPiCT take it.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                CommonParameters.FIT,
                CommonParameters.OUT,
                INDEX,
                MONTH,
                FLEET,
                ADD_SE,
                MIN_SE,
                FIRST_YEAR,
                LAST_YEAR,
                FitIndices.UNOBSERVED,
                SplitYear.PARAMETER,
                CompositionExport.MEASURE,
                CompositionExport.SEXES);
    }

    @Override
    public List<Control.Page> pages() {
        return List.of(
                new Control.Page("Export", List.of(CommonParameters.FIT, INDEX, MONTH, FLEET, ADD_SE, MIN_SE)),
                new Control.Page("Years", List.of(FIRST_YEAR, LAST_YEAR, FitIndices.UNOBSERVED, SplitYear.PARAMETER)),
                new Control.Page("Ages and lengths", List.of(CompositionExport.MEASURE, CompositionExport.SEXES)));
    }

    @Override
    public void check(Arguments arguments) {
        FitIndices fit = new FitIndices(arguments.get(CommonParameters.FIT), new Notes());
        arguments.using(INDEX, () -> read(fit, arguments));
    }

    @Override
    public Outcome run(Arguments arguments, Progress progress) {
        ResultFolder results = ResultFolder.of(arguments);
        Notes notes = new Notes();
        FitIndices fit = new FitIndices(arguments.get(CommonParameters.FIT), notes);
        CategoryFolders.tellOfSum(arguments.get(CommonParameters.FIT), notes);
        List<AnnualIndex> indices = read(fit, arguments).stream()
                .map(index -> widened(index, arguments))
                .toList();
        if (fit.names().contains(DesignIndex.NAME)) {
            notes.remark(UserMessage.of("The fit's design-based index is named design in ")
                    .key(INDEX, "--index")
                    .text(". It rests on the same tows as the model's, so give an assessment one at a time."));
        }
        int first = indices.stream()
                .mapToInt(index -> index.values().firstKey())
                .min()
                .orElseThrow();
        int last = indices.stream()
                .mapToInt(index -> index.values().lastKey())
                .max()
                .orElseThrow();
        int from = arguments.find(FIRST_YEAR).orElse(first);
        int to = arguments.find(LAST_YEAR).orElse(last);
        if (from > first || to < last) {
            throw arguments.fault(
                    from > first ? FIRST_YEAR : LAST_YEAR,
                    "The index runs from " + first + " to " + last + ". Give years that take all of it in.");
        }
        progress.check();
        AssessmentFormats formats = new AssessmentFormats(indices, arguments.get(MONTH));
        List<String> composition =
                CompositionExport.lines(arguments, arguments.get(MONTH), arguments.get(FLEET), notes);
        List<String> block = formats.stockSynthesis(arguments.get(FLEET), notes.warnings());
        results.write(folder -> {
            formats.writeJabba(folder, from, to);
            formats.writeSpict(folder);
            if (!composition.isEmpty()) {
                Files.write(folder.resolve(CompositionExport.FILE), composition);
            }
            return Files.write(folder.resolve(AssessmentFormats.STOCK_SYNTHESIS), block);
        });
        List<String> report = Stream.concat(
                        Stream.of(
                                "Stock Synthesis: " + AssessmentFormats.STOCK_SYNTHESIS
                                        + (composition.isEmpty() ? "" : " and " + CompositionExport.FILE),
                                "JABBA: " + AssessmentFormats.JABBA_INDEX + " and " + AssessmentFormats.JABBA_SE,
                                "SPiCT: " + AssessmentFormats.SPICT,
                                ""),
                        block.stream())
                .toList();
        return new Outcome(results.path(), fit.converged(), report, notes, List.of());
    }

    private static List<AnnualIndex> read(FitIndices fit, Arguments arguments) {
        return fit.read(arguments.get(INDEX), arguments.get(SplitYear.PARAMETER), arguments.get(FitIndices.UNOBSERVED));
    }

    private static AnnualIndex widened(AnnualIndex index, Arguments arguments) {
        NavigableMap<Integer, AnnualIndex.Entry> values = new TreeMap<>();
        index.values().forEach((year, entry) -> {
            double own = Double.isNaN(entry.seLog()) ? 0 : Math.hypot(entry.seLog(), arguments.get(ADD_SE));
            double se = Math.max(own, arguments.get(MIN_SE));
            // The base year of a relative index has a standard error of zero, to within rounding.
            if (!(se > 1e-9)) {
                throw arguments.fault(
                        MIN_SE,
                        "The index '" + index.name() + "' has no standard error in " + year
                                + ", and all three programs need one. Give the least that it may be, such as 0.2.");
            }
            values.put(year, new AnnualIndex.Entry(entry.estimate(), se));
        });
        return new AnnualIndex(index.name(), index.unit(), values);
    }
}
