package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Control;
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
    int run(String... words) {
        CommandSpec root = command("catchgrid", "Spatial CPUE indices and maps from catch and effort records.");
        Toolbox.tools().forEach(tool -> root.addSubcommand(tool.id(), command(tool)));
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
                    Toolbox.tools().stream()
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
            if (positional(tool, parameter)) {
                command.addPositional(PositionalParamSpec.builder()
                        .index("0")
                        .required(true)
                        .paramLabel(spelling(tool, parameter))
                        .type(String.class)
                        .description(help)
                        .build());
            } else {
                String label = parameter.kind().control() instanceof Control.Folder ? "DIR" : "N";
                command.addOption(OptionSpec.builder(spelling(tool, parameter))
                        .required(parameter.required())
                        .paramLabel(label)
                        .type(String.class)
                        .description(help)
                        .build());
            }
        }
        return command;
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
                given.put(parameter, new Value.Text(parsed.matchedPositionalValue(0, "")));
            } else if (parsed.hasMatchedOption(parameter.name())) {
                given.put(parameter, new Value.Text(parsed.matchedOptionValue(parameter.name(), "")));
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
        return outcome.converged()
                ? SUCCESS
                : fail(NOT_CONVERGED, "The fit did not converge. Do not rely on these results.");
    }
}
