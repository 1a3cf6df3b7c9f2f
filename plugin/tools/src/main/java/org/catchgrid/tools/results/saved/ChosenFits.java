package org.catchgrid.tools.results.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/**
 * The fits that a tool is to work on: an ordinary one, or some of the categories of a fit of several. The first stays
 * open, and gives the ground and the time axis that all share. The others are read in turn, since each may be large.
 */
public final class ChosenFits {
    public static final Parameter<List<String>> CATEGORIES = Parameter.of(
            "categories",
            "Species or classes",
            Kind.WORDS,
            "For a fit of several: which of them, with commas between. Left out, all.");

    private final Arguments arguments;
    private final List<CategoryFolders.Entry> entries;
    private final List<CategoryLabel> labels;
    private final Notes notes;
    private final List<Notes> ownNotes;
    private final PublishableFit first;
    private boolean converged = true;

    /** What is done with each fit. */
    public interface Work<T> {
        /** Takes the notes of that fit alone. */
        T on(PublishableFit fit, Notes notes, Progress progress);
    }

    /**
     * Opens the first fit.
     *
     * @throws InputException if it cannot be read, or a category is asked for that it does not have
     */
    public ChosenFits(Arguments arguments, Notes notes) {
        this.arguments = arguments;
        this.notes = notes;
        entries = chosen(arguments);
        labels = CategoryLabel.of(
                Stream.concat(names().stream(), Stream.of(CategoryLabel.SUM)).toList());
        ownNotes = Stream.generate(Notes::new).limit(entries.size()).toList();
        Path folder = arguments.get(CommonParameters.FIT);
        first = entries.isEmpty()
                ? PublishableFit.of(
                        arguments,
                        new CategoryLabel(CategoryFolders.nameOf(folder).orElse(""), ""),
                        notes)
                : InputException.about(entries.get(0).name(), () -> open(0));
    }

    /**
     * Lists the categories that some arguments ask for, in that order; none, if their fit is an ordinary one.
     *
     * @throws InputException if one is asked for that the fit does not have
     */
    public static List<CategoryFolders.Entry> chosen(Arguments arguments) {
        List<CategoryFolders.Entry> all =
                arguments.using(CommonParameters.FIT, () -> CategoryFolders.read(arguments.get(CommonParameters.FIT)));
        List<String> wanted = arguments.find(CATEGORIES).orElse(List.of());
        return wanted.isEmpty()
                ? all
                : arguments.using(
                        CATEGORIES,
                        () -> wanted.stream()
                                .map(name -> named(all, name))
                                .distinct()
                                .toList());
    }

    /**
     * Finds a category by its name as typed. Case and spaces count only where two names differ in nothing else.
     *
     * @throws InputException if there is none
     */
    public static CategoryFolders.Entry named(List<CategoryFolders.Entry> all, String typed) {
        if (all.isEmpty()) {
            throw new InputException("This fit is of one catch, so it has no categories to choose from."
                    + " Leave this out, or give the folder of a fit of several.");
        }
        return Stream.concat(
                        all.stream().filter(entry -> entry.name().equals(typed)),
                        all.stream().filter(entry -> Names.fold(entry.name()).equals(Names.fold(typed))))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + typed + "' is not one of the categories. "
                        + Names.suggest(
                                typed,
                                all.stream().map(CategoryFolders.Entry::name).toList())));
    }

    private List<String> names() {
        return entries.stream().map(CategoryFolders.Entry::name).toList();
    }

    /** Tells whether every fit that has been read so far converged. */
    public boolean converged() {
        return converged && first.converged();
    }

    private PublishableFit open(int c) {
        PublishableFit fit = PublishableFit.of(
                arguments.with(
                        CommonParameters.FIT, new Value.Location(entries.get(c).folder())),
                labels.get(c),
                ownNotes.get(c));
        converged &= fit.converged();
        return fit;
    }

    public PublishableFit first() {
        return first;
    }

    /** Returns the label of the chosen categories' sum, if there are two or more. */
    public Optional<CategoryLabel> sum() {
        return entries.size() > 1 ? Optional.of(labels.get(entries.size())) : Optional.empty();
    }

    /** Works on each fit in turn. Its faults and notes are passed on with its category's name. */
    public <T> List<T> map(Progress progress, Work<T> work) {
        if (entries.isEmpty()) {
            return List.of(work.on(first, notes, progress));
        }
        List<T> results = new ArrayList<>();
        for (int next = 0; next < entries.size(); next++) {
            int c = next;
            progress.check();
            Progress share = progress.between(c / (double) entries.size(), (c + 1.0) / entries.size());
            results.add(InputException.about(
                    entries.get(c).name(), () -> work.on(c == 0 ? first : matching(open(c)), ownNotes.get(c), share)));
        }
        notes.gather(names(), ownNotes);
        return results;
    }

    private PublishableFit matching(PublishableFit fit) {
        if (!fit.times().labels().equals(first.times().labels())
                || fit.saved().fit().draws() != first.saved().fit().draws()
                || !Arrays.equals(
                        fit.study().domain().ground().km2(),
                        first.study().domain().ground().km2())) {
            throw arguments.fault(
                    CommonParameters.FIT,
                    "Its ground, times or draws are not those of the other categories, so its folder"
                            + " comes from another run. Restore the whole folder from a copy, or fit again.");
        }
        return fit;
    }
}
