package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Control;
import org.catchgrid.tools.declare.Kind;
import org.catchgrid.tools.declare.Outcome;
import org.catchgrid.tools.declare.Parameter;
import org.catchgrid.tools.declare.Tool;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.InputException;
import org.catchgrid.tools.output.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Parses a command, runs its tool and reports how it went. */
record Commands(PrintWriter out, PrintWriter err, TerminalProgress progress) {
    static final int SUCCESS = 0;
    static final int DEFECT = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_CONVERGED = 3;
    static final int INTERRUPTED = 130;

    /** Returns the exit status. */
    int run(List<Tool> tools, String... words) {
        CommandSpec root = command("catchgrid", "Spatial CPUE indices and maps from catch and effort records.");
        tools.forEach(tool -> root.addSubcommand(tool.id(), command(tool)));
        CommandLine line = new CommandLine(root).setOut(out).setErr(err).setExpandAtFiles(false);
        try {
            ParseResult parsed = line.parseArgs(words);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return SUCCESS;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(err);
                return BAD_INPUT;
            }
            String id = parsed.subcommand().commandSpec().name();
            return run(
                    tools.stream()
                            .filter(tool -> tool.id().equals(id))
                            .findFirst()
                            .orElseThrow(),
                    parsed.subcommand());
        } catch (CommandLine.ParameterException e) {
            return fail(
                    BAD_INPUT,
                    e.getMessage() + ". See '"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } catch (InputException e) {
            return fail(BAD_INPUT, String.valueOf(e.getMessage()));
        } catch (CancellationException e) {
            return fail(INTERRUPTED, "Stopped. Nothing was written.");
        } catch (RuntimeException | StackOverflowError e) {
            return fail(DEFECT, Toolbox.describeDefect(e));
        }
    }

    private int fail(int status, String message) {
        progress.clear();
        err.println("catchgrid: " + message);
        return status;
    }

    private static CommandSpec command(String name, String summary) {
        CommandSpec command =
                CommandSpec.create().name(name).mixinStandardHelpOptions(true).version("CatchGrid " + Version.number());
        command.usageMessage().description(summary).sortOptions(false).sortSynopsis(false);
        return command;
    }

    private static CommandSpec command(Tool tool) {
        CommandSpec command = command(tool.id(), tool.summary());
        for (Parameter<?> parameter : tool.parameters()) {
            Value fallback = parameter.fallback();
            String help = parameter.help().replace("%", "%%")
                    + (fallback == null ? "" : " Default: " + fallback.text() + ".");
            boolean several = parameter.kind().control() instanceof Control.Several;
            Class<?> type = several ? String[].class : String.class;
            if (positional(tool, parameter)) {
                command.addPositional(PositionalParamSpec.builder()
                        .index(several ? "0..*" : "0")
                        .arity(several ? "1..*" : "1")
                        .required(true)
                        .paramLabel(spelling(tool, parameter))
                        .type(type)
                        .description(help)
                        .build());
            } else {
                // Only a boolean may stand bare before a positional word without taking it for its value.
                boolean flag = parameter.kind().equals(Kind.FLAG);
                command.addOption(OptionSpec.builder(spelling(tool, parameter))
                        .required(parameter.required())
                        .paramLabel(label(parameter.kind().control()))
                        .arity(flag ? "0..1" : "1")
                        .type(flag ? boolean.class : type)
                        .description(help)
                        .build());
            }
        }
        return command;
    }

    /** Says in a word what a flag takes. */
    private static String label(Control control) {
        if (control instanceof Control.Options options) {
            return String.join("|", options.words());
        }
        if (control instanceof Control.Layer layer) {
            return Stream.concat(Stream.of("FILE"), layer.words().stream()).collect(Collectors.joining("|"));
        }
        if (control instanceof Control.Existing existing) {
            return label(existing.holding());
        }
        if (control instanceof Control.Several several) {
            return label(several.holding());
        }
        if (control instanceof Control.Field) {
            return "COLUMN";
        }
        return control instanceof Control.Folder ? "DIR" : control instanceof Control.Numeral ? "N" : "TEXT";
    }

    private static String label(Control.Holding holding) {
        return switch (holding) {
            case FILE -> "FILE";
            case FIT -> "DIR";
            case FIT_OR_FILE -> "DIR|FILE";
        };
    }

    private static Value value(Object parsed) {
        return parsed instanceof String[] words
                ? new Value.Sequence(
                        Arrays.stream(words).<Value>map(Value.Text::new).toList())
                : new Value.Text(parsed.toString());
    }

    private static boolean positional(Tool tool, Parameter<?> parameter) {
        return tool.parameters().get(0).equals(parameter);
    }

    private static String spelling(Tool tool, Parameter<?> parameter) {
        return positional(tool, parameter) ? parameter.name().toUpperCase(Locale.ROOT) : "--" + parameter.name();
    }

    private int run(Tool tool, ParseResult parsed) {
        Map<Parameter<?>, Value> given = new HashMap<>();
        for (Parameter<?> parameter : tool.parameters()) {
            if (positional(tool, parameter)) {
                given.put(parameter, value(parsed.matchedPositional(0).getValue()));
            } else if (parsed.hasMatchedOption(spelling(tool, parameter))) {
                given.put(
                        parameter,
                        value(parsed.matchedOption(spelling(tool, parameter)).getValue()));
            }
        }
        Outcome outcome = Toolbox.run(
                tool, new Arguments(tool.parameters(), given, parameter -> spelling(tool, parameter)), progress);
        progress.clear();
        outcome.report().forEach(out::println);
        out.println();
        outcome.notes().remarks().forEach(remark -> out.println("Note: " + remark));
        outcome.notes().warnings().forEach(warning -> err.println("Warning: " + warning));
        out.println("Results are in " + outcome.folder());
        outcome.exhibit()
                .ifPresent(exhibit ->
                        out.println("The report is " + outcome.folder().resolve(exhibit.page())));
        return outcome.converged()
                ? SUCCESS
                : fail(NOT_CONVERGED, "The fit did not converge. Do not rely on these results.");
    }
}
