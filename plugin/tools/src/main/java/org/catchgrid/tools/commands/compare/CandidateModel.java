package org.catchgrid.tools.commands.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.results.index.FitIndices;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.FieldJoin;
import org.catchgrid.tools.results.model.MemoryNeed;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.results.model.TermKind;
import org.catchgrid.tools.results.model.TermKinds;
import org.catchgrid.tools.results.saved.SavedFit;
import org.catchgrid.tools.results.search.ModelSearch;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.MethodName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;

/**
 * A model in a comparison.
 *
 * @param saved its fit, if it came from a folder of results
 */
record CandidateModel(String name, CatchModel model, Optional<CandidateModel.Finished> saved) {
    /**
     * A fit that has been run already.
     *
     * @param converged by its own summary, which also judges whether the index can be estimated from the draws
     */
    record Finished(Fit fit, boolean converged) {}

    Study study() {
        return model.study();
    }

    MethodName method() {
        return study().analysis().get(ModelKeys.METHOD);
    }

    /** Reads analysis files and fits' folders. Each is named by as much of its path as tells it from the others. */
    static List<CandidateModel> read(List<Path> given, Workers workers, Notes notes, Progress progress) {
        List<Path> paths = given.stream()
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .toList();
        List<String> names = IntStream.iterate(1, depth -> depth + 1)
                .mapToObj(
                        depth -> paths.stream().map(path -> ending(path, depth)).toList())
                .limit(paths.stream().mapToInt(Path::getNameCount).max().orElse(1))
                .filter(endings -> Set.copyOf(endings).size() == endings.size())
                .findFirst()
                .orElse(paths.stream().map(Path::toString).toList());
        return IntStream.range(0, paths.size())
                .mapToObj(i -> {
                    if (Files.isDirectory(paths.get(i))) {
                        SavedFit saved = fittedAlone(paths.get(i));
                        boolean converged = new FitIndices(paths.get(i), notes).converged()
                                && saved.fit().converged();
                        return new CandidateModel(
                                names.get(i), saved.model(), Optional.of(new Finished(saved.fit(), converged)));
                    }
                    Notes own = new Notes();
                    Study study =
                            StudyReader.read(AnalysisFile.read(paths.get(i)), new DroppedRecords(), own, progress);
                    CatchModel model = CatchModel.of(
                            ModelSearch.choose(study, workers, progress, own).study(), own);
                    MemoryNeed.check(model);
                    own.gradedWarnings()
                            .forEach(warning -> notes.warn(
                                    warning.grade(),
                                    UserMessage.of(names.get(i) + ": ").plus(warning.message())));
                    return new CandidateModel(names.get(i), model, Optional.empty());
                })
                .toList();
    }

    private static String ending(Path path, int depth) {
        int count = path.getNameCount();
        // The usual name tells nothing, so its folder's stands for it.
        return path.subpath(Math.max(0, count - depth - (path.endsWith("analysis.toml") ? 1 : 0)), count)
                .toString()
                .replace('\\', '/')
                .replaceFirst("(/analysis)?\\.toml$", "");
    }

    /**
     * Returns the model built up a term at a time, in every part that has the term: the time step, the other fixed
     * terms, smooths, random effects, and last the fields. All steps keep the whole model's records and ground.
     */
    List<CandidateModel> steps() {
        String time = Names.fold(study().records().time());
        List<Formula> formulas =
                model.family().parts().stream().map(model::formula).toList();
        Stream<Term> fixed = formulas.stream()
                .flatMap(formula -> formula.fixed().stream())
                .map(term -> new Term(
                        Formula.spell(term),
                        term.size() == 1
                                        && term.get(0)
                                                .columns()
                                                .map(Names::fold)
                                                .toList()
                                                .equals(List.of(time))
                                ? 0
                                : 1));
        Stream<Term> groups = formulas.stream()
                .flatMap(formula -> formula.groups().stream())
                .map(group -> new Term(Formula.spellGroup(group), rank(TermKind.Category.RANDOM_EFFECT)));
        Stream<Term> specials = formulas.stream()
                .flatMap(formula -> formula.specials().stream())
                .map(call -> new Term(call.text(), rank(TermKinds.of(call).category(call))));
        List<String> order = Stream.of(fixed, groups, specials)
                .flatMap(Function.identity())
                .sorted(Comparator.comparingInt(Term::rank))
                .map(Term::text)
                .distinct()
                .toList();
        return order.isEmpty()
                ? List.of(this)
                : IntStream.rangeClosed(1, order.size())
                        .mapToObj(count -> {
                            String step = (count == 1 ? "" : "with ") + order.get(count - 1);
                            return count == order.size()
                                    ? new CandidateModel(step, model, saved)
                                    : new CandidateModel(
                                            step,
                                            model.changed(
                                                    formula -> formula.keeping(order.subList(0, count)::contains)),
                                            Optional.empty());
                        })
                        .toList();
    }

    /** The time step has rank 0, and the other fixed terms 1. */
    private static int rank(TermKind.Category category) {
        return switch (category) {
            case TIME_SERIES -> 0;
            case SMOOTH -> 2;
            case RANDOM_EFFECT -> 3;
            case VARYING_COEFFICIENT -> 4;
            case FIELD -> 5;
        };
    }

    private record Term(String text, int rank) {}

    /** A joined category has the whole's likelihood, and to fit it again by itself would score another model. */
    private static SavedFit fittedAlone(Path folder) {
        SavedFit saved = SavedFit.read(folder);
        if (FieldJoin.asked(saved.model().study().analysis())) {
            throw new InputException(folder + " was fitted together with other categories, so it cannot be scored by"
                    + " itself. To compare joint fits of the same records, see the DIC or AIC in"
                    + " their top summary.json.");
        }
        return saved;
    }
}
