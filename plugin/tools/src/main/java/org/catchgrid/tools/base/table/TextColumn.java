package org.catchgrid.tools.base.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.UserMessage;
import org.jspecify.annotations.Nullable;

/** A column of text. Each distinct value is stored once. */
public final class TextColumn implements Column {
    private final int[] codes;
    private final List<String> distinct;

    private final @Nullable UserMessage question;

    private final List<String> order;
    private volatile @Nullable Levels levels;

    private TextColumn(int[] codes, List<String> distinct, @Nullable UserMessage question) {
        this(codes, distinct, question, List.of());
    }

    private TextColumn(int[] codes, List<String> distinct, @Nullable UserMessage question, List<String> order) {
        this.order = order;
        this.codes = codes;
        this.distinct = distinct;
        this.question = question;
    }

    /** Returns the column whose rows a function gives; empty text is a blank. */
    public static TextColumn of(int size, IntFunction<String> value) {
        Map<String, Integer> seen = new LinkedHashMap<>();
        int[] codes = new int[size];
        Arrays.setAll(codes, row -> seen.computeIfAbsent(value.apply(row), text -> seen.size()));
        return new TextColumn(codes, List.copyOf(seen.keySet()), null);
    }

    /** Returns the column in which each row holds one of some different values. It owns the array. */
    public static TextColumn coded(int[] codes, List<String> distinct) {
        return new TextColumn(codes, List.copyOf(distinct), null);
    }

    @Override
    public TextColumn asText() {
        return this;
    }

    /** Returns a number for each row, which a function gives once for each distinct value that might be held. */
    public int[] numbered(ToIntFunction<String> number) {
        return Vectors.select(distinct.stream().mapToInt(number).toArray(), codes);
    }

    @Override
    public int size() {
        return codes.length;
    }

    @Override
    public boolean isBlank(int row) {
        return text(row).isEmpty();
    }

    @Override
    public double number(int row) {
        return Numbers.parse(text(row));
    }

    @Override
    public String text(int row) {
        return distinct.get(codes[row]);
    }

    @Override
    public TextColumn select(int[] rows) {
        return Vectors.areAll(rows, size())
                ? this
                : new TextColumn(Vectors.select(codes, rows), distinct, question, order);
    }

    /** Returns this column with its levels in an order other than that of their text. A selection of rows keeps it. */
    public TextColumn inOrder(List<String> labels) {
        return new TextColumn(codes, distinct, question, List.copyOf(labels));
    }

    /** Returns the levels that the rows hold, in the order that was given if one was. */
    Levels levels() {
        Levels known = levels;
        if (known == null) {
            known = new Levels(values().stream()).following(order);
            levels = known;
        }
        return known;
    }

    /** Lists the values that the rows might hold. */
    List<String> distinct() {
        return distinct;
    }

    /**
     * Returns this column marked as one that can be read in several ways. The user is asked only if the column is used.
     */
    public TextColumn unsettled(String toUser) {
        return unsettled(UserMessage.of(toUser));
    }

    /** As {@link #unsettled(String)}, for a question that mentions keys. */
    public TextColumn unsettled(UserMessage toUser) {
        return new TextColumn(codes, distinct, toUser);
    }

    /** Returns this column, or throws its question if it is unsettled. */
    TextColumn settled() {
        if (question != null) {
            throw new InputException(question);
        }
        return this;
    }

    /** Respells each distinct value, the blank included. */
    public TextColumn map(UnaryOperator<String> spelling) {
        List<String> respelt = distinct.stream().map(spelling).toList();
        if (respelt.equals(distinct)) {
            return this;
        }
        TextColumn merged = of(respelt.size(), respelt::get);
        return new TextColumn(Vectors.select(merged.codes, codes), merged.distinct, question);
    }

    /** Returns the distinct values that the rows hold, without the blank. */
    public List<String> values() {
        return Arrays.stream(held()).mapToObj(distinct::get).toList();
    }

    /**
     * Reads each distinct value once. The result is empty if the reading gives NaN for any, or the column is unsettled.
     */
    public Optional<NumberColumn> toNumbers(ToDoubleFunction<String> reading) {
        if (question != null) {
            return Optional.empty();
        }
        double[] numbers = new double[distinct.size()];
        Arrays.fill(numbers, Double.NaN);
        for (int code : held()) {
            numbers[code] = reading.applyAsDouble(distinct.get(code));
            if (Double.isNaN(numbers[code])) {
                return Optional.empty();
            }
        }
        return Optional.of(new NumberColumn(Vectors.select(numbers, codes)));
    }

    void write(BinaryOutput out) {
        out.wholes(codes);
        out.list(distinct, out::text);
        out.optional(Optional.ofNullable(question), asked -> asked.write(out));
        out.list(order, out::text);
    }

    static TextColumn read(BinaryInput in) {
        return new TextColumn(
                in.wholes(),
                in.list(in::text),
                in.optional(() -> UserMessage.read(in)).orElse(null),
                in.list(in::text));
    }

    /** A selection of rows shares its values with the whole column, and may hold only some. */
    private int[] held() {
        boolean[] held = new boolean[distinct.size()];
        for (int code : codes) {
            held[code] = true;
        }
        return IntStream.range(0, held.length)
                .filter(code -> held[code] && !distinct.get(code).isEmpty())
                .toArray();
    }
}
