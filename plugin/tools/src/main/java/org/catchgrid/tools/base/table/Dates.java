package org.catchgrid.tools.base.table;

import java.time.Year;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;

/** Brings a column of dates in any usual spelling to ISO 8601. The order of their parts is found from all of them. */
public final class Dates {
    private static final Pattern DATE_NAME = Pattern.compile("dat[eaou]|fecha|day|time");
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:T|$)");
    private static final int SAMPLE = 100;

    private final Map<String, TypedDate> typed = new LinkedHashMap<>();

    private Dates(TextColumn column) {

        column.values().forEach(text -> TypedDate.of(text).ifPresent(date -> typed.put(text, date)));
    }

    /** Tells whether a column is surely one of dates. Codes such as 05-01-12 look like them, but for their name. */
    public static boolean meant(String name, TextColumn column) {
        boolean named = DATE_NAME.matcher(Names.fold(name)).find();
        return mostly(column, date -> named || date.fullYear());
    }

    /** Tells whether a column of text can be taken for dates. */
    public static boolean typedIn(TextColumn column) {
        return mostly(column, date -> true);
    }

    private static boolean mostly(TextColumn column, Predicate<TypedDate> condition) {
        List<String> sample = column.values().stream().limit(SAMPLE).toList();
        long dates = sample.stream()
                .flatMap(text -> TypedDate.of(text).stream())
                .filter(condition)
                .filter(date -> Arrays.stream(DateOrder.values())
                        .anyMatch(order -> date.in(order).isPresent()))
                .count();
        return dates > 0 && 2 * dates >= sample.size();
    }

    /**
     * Respells the dates of a column. Values that are no dates stay as they are.
     *
     * @param subject what messages call the column
     * @return the column, which is {@linkplain TextColumn#unsettled unsettled} if the order cannot be told
     */
    public static TextColumn read(TextColumn column, String subject, Optional<DateOrder> stated, Notes notes) {
        if (column.values().stream().allMatch(text -> ISO.matcher(text).lookingAt())) {
            return column;
        }
        Dates dates = new Dates(column);
        List<DateOrder> orders = stated.map(List::of).orElseGet(dates::possibleOrders);
        DateOrder order = orders.get(0);
        for (Map.Entry<String, TypedDate> entry : dates.typed.entrySet()) {
            TypedDate date = entry.getValue();
            if (orders.stream().anyMatch(other -> !date.in(other).equals(date.in(order)))) {
                return column.unsettled(UserMessage.of(subject + " holds dates such as " + entry.getKey()
                                + ", and the column does not show which part is the day. Say so with ")
                        .setting(
                                ReaderKey.DATE_ORDER,
                                orders.stream()
                                        .map(other -> '"' + other.name().toLowerCase(Locale.ROOT) + '"')
                                        .collect(Collectors.joining(" or ")))
                        .text("."));
            }
        }
        if (dates.typed.values().stream().anyMatch(date -> !date.yearFirst())) {
            if (dates.halfConverted()) {
                return column.unsettled(
                        subject + " is part dates and part text, as when a spreadsheet swaps day and month in those"
                                + " that it can and leaves the rest."
                                + " Import the original again, with the column as text.");
            }
            notes.remark(subject + " was read as dates, such as " + dates.example(order) + ".");
        }
        return column.map(text -> dates.iso(text, order));
    }

    private String iso(String text, DateOrder order) {
        return Optional.ofNullable(typed.get(text))
                .flatMap(date -> date.in(order).map(day -> day + date.time()))
                .orElse(text);
    }

    private String example(DateOrder order) {
        String text = typed.keySet().iterator().next();
        return text + " for " + iso(text, order);
    }

    /**
     * Lists the orders that explain the most values. An order that puts a two-digit year in the future does not explain
     * it. Where rows disagree, those that fit only the other order stay unread, and are refused when they are used.
     */
    private List<DateOrder> possibleOrders() {
        int nextYear = Year.now(ZoneOffset.UTC).getValue() + 1;
        Map<DateOrder, Long> explained = new EnumMap<>(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            explained.put(
                    order,
                    typed.values().stream()
                            .filter(date -> date.in(order)
                                    .filter(day -> date.fullYear() || day.getYear() <= nextYear)
                                    .isPresent())
                            .count());
        }
        // One slip of the keyboard in a long column must not settle the order for all the rest.
        long enough = Collections.max(explained.values()) - typed.size() / SAMPLE;
        explained.values().removeIf(count -> count < enough);
        return List.copyOf(explained.keySet());
    }

    private boolean halfConverted() {
        Map<Boolean, List<TypedDate>> converted =
                typed.values().stream().collect(Collectors.partitioningBy(TypedDate::yearFirst));
        List<TypedDate> real = converted.getOrDefault(true, List.of());
        return real.size() > 2
                && real.stream().allMatch(date -> Integer.parseInt(date.parts().get(2)) <= 12)
                && converted.getOrDefault(false, List.of()).stream()
                        .noneMatch(date -> date.in(DateOrder.DMY).isPresent()
                                && date.in(DateOrder.MDY).isPresent());
    }
}
