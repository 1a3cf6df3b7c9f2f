package org.catchgrid.tools.base.expression;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;

/** Builds an expression from tokens, by precedence climbing. */
final class Parser {
    private final String text;
    private final List<Lexer.Token> tokens;
    private int next;
    private int depth;

    Parser(String text) {
        this.text = text;
        tokens = Lexer.tokens(text);
    }

    Expression whole() {
        Expression expression = expression(0);
        if (peek().type() != Lexer.Type.END) {
            throw unexpected(
                    peek().is("=")
                            ? "Write == to compare."
                            : "An operator is needed there; a name with spaces goes in `backticks`.");
        }
        return expression;
    }

    private Expression expression(int leastBinding) {
        int depthBefore = depth;
        descend();
        Expression left = operand();
        while (peek().type() == Lexer.Type.SYMBOL) {
            boolean denied = peek().is("not") && tokens.get(next + 1).is("in");
            Operator operator =
                    denied ? Operator.IN : Operator.spelt(peek().text()).orElse(null);
            if (operator == null || operator.binding() <= leastBinding) {
                break;
            }
            if (operator.binding() == Operator.EQUAL.binding()
                    && left instanceof Expression.Binary earlier
                    && earlier.operator().binding() == operator.binding()) {
                throw unexpected("Comparisons cannot be chained: join two of them with 'and'.");
            }
            next += denied ? 2 : 1;
            descend();
            left = new Expression.Binary(
                    operator,
                    left,
                    expression(operator == Operator.POWER ? Operator.SIGN_BINDING : operator.binding()));
            left = denied ? new Expression.Not(left) : left;
        }
        depth = depthBefore;
        return left;
    }

    private void descend() {
        if (++depth > Limits.NESTING.most()) {
            throw new InputException(UserMessage.of("The expression nests or chains more than " + Limits.NESTING.most()
                            + " operations. Split it up in ")
                    .key(ReaderKey.COLUMNS, "[columns]")
                    .text(", or use 'in' for a list."));
        }
    }

    private Expression operand() {
        if (accept("-")) {
            return new Expression.Minus(expression(Operator.SIGN_BINDING));
        }
        if (accept("+")) {
            return expression(Operator.SIGN_BINDING);
        }
        if (accept("not") || accept("!")) {
            return new Expression.Not(expression(Operator.NOT_BINDING));
        }
        if (accept("(")) {
            List<Expression> items = new ArrayList<>();
            do {
                items.add(expression(0));
            } while (accept(","));
            close();
            return new Expression.Bracket(items);
        }
        Lexer.Token token = peek();
        if (token.type() == Lexer.Type.SYMBOL || token.type() == Lexer.Type.END) {
            throw unexpected("A column, a number or text in quotes is needed there.");
        }
        next++;
        if (token.type() == Lexer.Type.NAME) {
            return accept("(") ? call(token.text()) : new Expression.Name(token.text());
        }
        return token.type() == Lexer.Type.NUMBER
                ? new Expression.Constant(Double.parseDouble(token.text()))
                : new Expression.Quoted(token.text());
    }

    private Expression call(String function) {
        List<Expression> arguments = new ArrayList<>();
        Map<String, Expression> options = new LinkedHashMap<>();
        if (!peek().is(")")) {
            do {
                if (peek().type() == Lexer.Type.NAME && tokens.get(next + 1).is("=")) {
                    String option = peek().text();
                    if (options.containsKey(option)) {
                        throw unexpected("Give each option once.");
                    }
                    next += 2;
                    options.put(option, expression(0));
                } else {
                    arguments.add(expression(0));
                }
            } while (accept(","));
        }
        close();
        return function.equals("c") && options.isEmpty() && !arguments.isEmpty()
                ? new Expression.Bracket(arguments)
                : new Expression.Call(function, arguments, options);
    }

    private void close() {
        if (!accept(")")) {
            throw unexpected(peek().is("=") ? "Write == to compare." : "A closing parenthesis is needed there.");
        }
    }

    private Lexer.Token peek() {
        return tokens.get(next);
    }

    private boolean accept(String symbol) {
        boolean found = peek().is(symbol);
        next += found ? 1 : 0;
        return found;
    }

    private InputException unexpected(String remedy) {
        String where = peek().type() == Lexer.Type.END
                ? "at its end"
                : "at '" + peek().text() + "' (character " + (peek().at() + 1) + ")";
        return new InputException("Cannot read \"" + text + "\" " + where + ". " + remedy);
    }
}
