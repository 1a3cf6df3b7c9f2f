package org.catchgrid.tools.base.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.InputException;

/** Cuts an expression into tokens. */
final class Lexer {
    enum Type {
        NUMBER,
        QUOTED,
        NAME,
        SYMBOL,
        END
    }

    /** A token, and the offset in the text at which it starts. */
    record Token(Type type, String text, int at) {
        boolean is(String symbol) {
            return type == Type.SYMBOL && text.equals(symbol);
        }
    }

    private static final String PLAIN_NAME = "[\\p{L}_][\\p{L}\\p{N}_.]*+";
    private static final Pattern TOKEN = Pattern.compile("(?<number>(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
            + "|(?<word>" + PLAIN_NAME + ")|`(?<name>[^`]++)`|(?<quoted>'[^']*+'|\"[^\"]*+\")"
            + "|%in%|%%|\\*\\*|&&|\\|\\||[=!<>]=|<>|[-+*/^%:<>=!&|(),~]");
    private static final Set<String> WORDS = Set.of("and", "or", "not", "in");

    private Lexer() {}

    static boolean isPlainName(String name) {
        return name.matches(PLAIN_NAME) && !WORDS.contains(name.toLowerCase(Locale.ROOT));
    }

    static List<Token> tokens(String text) {
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        int at = 0;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at))) {
                at++;
            } else if (matcher.region(at, text.length()).lookingAt()) {
                tokens.add(token(matcher));
                at = matcher.end();
            } else {
                throw new InputException(
                        "Cannot read \"" + text + "\" from character " + (at + 1) + " (" + text.charAt(at)
                                + "). Close every quote, and put a column name that holds spaces or symbols in"
                                + " `backticks`.");
            }
        }
        tokens.add(new Token(Type.END, "", at));
        return tokens;
    }

    private static Token token(Matcher matcher) {
        String all = matcher.group();
        String lower = all.toLowerCase(Locale.ROOT);
        int at = matcher.start();
        if (matcher.group("number") != null) {
            return new Token(Type.NUMBER, all, at);
        }
        if (matcher.group("name") != null || matcher.group("quoted") != null) {
            return new Token(all.startsWith("`") ? Type.NAME : Type.QUOTED, all.substring(1, all.length() - 1), at);
        }
        if (matcher.group("word") == null || WORDS.contains(lower)) {
            return new Token(Type.SYMBOL, lower, at);
        }
        return switch (all) {
            case "true", "TRUE" -> new Token(Type.NUMBER, "1", at);
            case "false", "FALSE" -> new Token(Type.NUMBER, "0", at);
            case "Inf" -> new Token(Type.NUMBER, "Infinity", at);
            default -> new Token(Type.NAME, all, at);
        };
    }
}
