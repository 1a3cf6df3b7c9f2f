package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Tool;

/**
 * Finds a command's tool, runs it and reports how it went.
 *
 * @param begin readies the process for a run; help needs none of that
 */
record Commands(PrintWriter out, PrintWriter err, Supplier<TerminalProgress> begin) {
    static final int SUCCESS = 0;
    static final int DEFECT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;
    static final int INTERRUPTED = 130;

    /** Returns the exit status. */
    int run(List<Tool> tools, String... words) {
        if (words.length == 0) {
            Overview.print(tools, err);
            return BAD_INPUT;
        }
        if (List.of("-h", "--help", "help").contains(words[0])) {
            Overview.print(tools, out);
            return SUCCESS;
        }
        if (List.of("-V", "--version").contains(words[0])) {
            out.println("CatchGrid " + Version.number());
            return SUCCESS;
        }
        try {
            Tool tool = named(words[0], tools);
            Optional<Arguments> arguments = Syntax.read(tool, Arrays.copyOfRange(words, 1, words.length), out);
            return arguments.isPresent() ? run(tool, arguments.get()) : SUCCESS;
        } catch (RuntimeException | StackOverflowError e) {
            return fail(e);
        }
    }

    private static Tool named(String word, List<Tool> tools) {
        List<String> names = tools.stream().map(Tool::id).toList();
        if (!names.contains(word)) {
            throw new InputException("'" + word + "' is not a command. " + Names.suggest(word, names));
        }
        return tools.get(names.indexOf(word));
    }

    private int run(Tool tool, Arguments arguments) {
        // After Ctrl-C, Java may halt as soon as the progress is closed, so everything is printed before that.
        try (TerminalProgress progress = begin.get()) {
            try (ProvisionalPicture picture = new ProvisionalPicture(progress::print)) {
                Outcome outcome = Toolbox.run(tool, arguments, progress, picture);
                progress.clear();
                return report(outcome);
            } catch (RuntimeException | StackOverflowError e) {
                progress.clear();
                return fail(e);
            }
        }
    }

    private int report(Outcome outcome) {
        outcome.report().forEach(out::println);
        out.println();
        outcome.notes().remarks().forEach(remark -> out.println("Note: " + remark));
        outcome.notes().labelledWarnings().forEach(err::println);
        out.println("Results are in " + outcome.folder());
        outcome.exhibit()
                .ifPresent(exhibit ->
                        out.println("The report is " + outcome.folder().resolve(exhibit.page())));
        return outcome.converged()
                ? SUCCESS
                : fail(NOT_CONVERGED, "The fit did not converge. Do not rely on these results.");
    }

    private int fail(Throwable cause) {
        if (cause instanceof InputException) {
            return fail(BAD_INPUT, String.valueOf(cause.getMessage()));
        }
        return cause instanceof CancellationException
                ? fail(INTERRUPTED, "Stopped. Nothing was written.")
                : fail(DEFECT, Toolbox.describeDefect(cause));
    }

    private int fail(int status, String message) {
        err.println("catchgrid: " + message);
        return status;
    }
}
