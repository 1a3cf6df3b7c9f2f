package org.catchgrid.cli;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A tool's declaration as a command's flags and help. */
final class Syntax {
    static {
        // Values stay text until a tool reads them, and picocli would load java.sql and java.time for its converters.
        System.setProperty("picocli.converters.excludes", ".*");
        System.setProperty("picocli.disable.closures", "true");
    }

    private Syntax() {}

    /**
     * Reads the words after the command's name. If they ask for help, it prints that and returns nothing.
     *
     * @throws InputException if they are not what the command takes
     */
    static Optional<Arguments> read(Tool tool, String[] words, PrintWriter out) {
        CommandLine line = new CommandLine(command(tool)).setExpandAtFiles(false);
        try {
            ParseResult parsed = line.parseArgs(words);
            if (parsed.isUsageHelpRequested()) {
                line.usage(out, CommandLine.Help.Ansi.OFF);
                return Optional.empty();
            }
            return Optional.of(arguments(tool, parsed));
        } catch (CommandLine.ParameterException e) {
            throw new InputException(e.getMessage() + ". See '" + line.getCommandName() + " --help'.", e);
        }
    }

    private static Arguments arguments(Tool tool, ParseResult parsed) {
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
        return new Arguments(tool.parameters(), given, parameter -> spelling(tool, parameter));
    }

    private static CommandSpec command(Tool tool) {
        CommandSpec command = CommandSpec.create().name("catchgrid " + tool.id());
        command.usageMessage().description(tool.summary()).sortOptions(false).sortSynopsis(false);
        command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Shows this help.")
                .build());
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
                // A flag must be declared as a boolean, or picocli would take a positional word after it as its value.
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
}
