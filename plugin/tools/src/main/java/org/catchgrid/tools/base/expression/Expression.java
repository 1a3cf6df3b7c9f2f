package org.catchgrid.tools.base.expression;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Numbers;

/** A parsed expression. {@link #text()} spells it as R would, which is how coefficients get R's names. */
public sealed interface Expression {
    /**
     * Parses text.
     *
     * @throws InputException saying where the text goes wrong
     */
    static Expression parse(String text) {
        return new Parser(text).whole();
    }

    /** Returns the expression in standard spelling. */
    String text();

    /** Lists the expressions directly within this one. */
    default List<Expression> parts() {
        return List.of();
    }

    /** Lists the columns that it names. */
    default Stream<String> columns() {
        return parts().stream().flatMap(Expression::columns);
    }

    /** A number. */
    record Constant(double value) implements Expression {
        @Override
        public String text() {
            return Numbers.format(value).replace("Infinity", "Inf");
        }
    }

    /** Text in quotes. */
    record Quoted(String value) implements Expression {
        @Override
        public String text() {
            return '"' + value + '"';
        }
    }

    /** A column's name. */
    record Name(String value) implements Expression {
        @Override
        public String text() {
            return Lexer.isPlainName(value) ? value : '`' + value + '`';
        }

        @Override
        public Stream<String> columns() {
            return Stream.of(value);
        }
    }

    /** One expression in parentheses, or a list of several. */
    record Bracket(List<Expression> items) implements Expression {
        @Override
        public String text() {
            return items.stream().map(Expression::text).collect(Collectors.joining(", ", "(", ")"));
        }

        @Override
        public List<Expression> parts() {
            return items;
        }
    }

    /** Arithmetic negation. */
    record Minus(Expression operand) implements Expression {
        @Override
        public String text() {
            return "-" + operand.text();
        }

        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** Logical negation. */
    record Not(Expression operand) implements Expression {
        @Override
        public String text() {
            return "!" + operand.text();
        }

        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** A binary operator with its two operands. */
    record Binary(Operator operator, Expression left, Expression right) implements Expression {
        @Override
        public String text() {
            return left.text() + operator.spelling() + right.text();
        }

        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    /**
     * A function with its arguments.
     *
     * @param options the arguments that are given by name, in order
     */
    record Call(String function, List<Expression> arguments, Map<String, Expression> options) implements Expression {
        /**
         * The function of {@code (a + b | g)}. Its arguments are what precedes the bar, and its {@code by} what
         * follows.
         */
        public static final String BAR = "|";

        @Override
        public String text() {
            if (function.equals(BAR)) {
                return arguments.stream()
                        .map(Expression::text)
                        .collect(Collectors.joining(
                                " + ", "(", " | " + option("by").orElseThrow().text() + ")"));
            }
            return Stream.concat(
                            arguments.stream().map(Expression::text),
                            options.entrySet().stream()
                                    .map(option -> option.getKey() + " = "
                                            + option.getValue().text()))
                    .collect(Collectors.joining(", ", function + "(", ")"));
        }

        @Override
        public List<Expression> parts() {
            return Stream.concat(arguments.stream(), options.values().stream()).toList();
        }

        /** Checks the number of plain arguments, and that any named ones are among those allowed. */
        public void expect(int least, int most, String example, String... allowed) {
            for (String option : options.keySet()) {
                if (!List.of(allowed).contains(option)) {
                    throw new InputException(
                            function + "() has no option '" + option + "'. " + Names.suggest(option, List.of(allowed)));
                }
            }
            if (arguments.size() < least || arguments.size() > most) {
                throw new InputException(text() + " has the wrong number of arguments. Write it like " + example + ".");
            }
        }

        /** Returns a named argument that is true or false. */
        public boolean flag(String name, boolean otherwise) {
            return option(name).map(value -> Scope.constant(value) != 0).orElse(otherwise);
        }

        /** Returns a named argument, if it was given. */
        public Optional<Expression> option(String name) {
            return Optional.ofNullable(options.get(name));
        }
    }
}
