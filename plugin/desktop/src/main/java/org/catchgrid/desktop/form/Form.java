package org.catchgrid.desktop.form;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.guide.Advice;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.guide.Draft;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/**
 * The settings of one dialog. It keeps what the user chose apart from what was guessed, and reads an editor only when
 * the user changes it, so a loaded value that they leave alone is saved just as it came.
 */
public final class Form {
    private final Map<Parameter<?>, Row> rows = new LinkedHashMap<>();
    private final Map<Parameter<?>, Optional<Value>> shown = new HashMap<>();
    private final Map<Parameter<?>, Remark> unreadable = new LinkedHashMap<>();

    /** Replacing a text removes it and then inserts another, so editors are read once the event is over. */
    private final Set<Parameter<?>> touched = new LinkedHashSet<>();

    private final Runnable edited;
    private Draft chosen = Draft.EMPTY;
    private Draft filled = Draft.EMPTY;
    private ChoiceLists lists = ChoiceLists.EMPTY;
    private boolean showing;

    /** Takes what to do after each change that the user makes. */
    public Form(Runnable edited) {
        this.edited = edited;
    }

    /** Returns a setting's row, which is made when it is first needed. */
    Row row(Parameter<?> key) {
        if (!rows.containsKey(key)) {
            Row row = new Row(key, Editors.of(key, this::current, () -> touch(key)));
            rows.put(key, row);
            quietly(() -> {
                row.editor().offer(lists);
                show(row);
            });
        }
        return Objects.requireNonNull(rows.get(key));
    }

    private Optional<Value> current(Parameter<?> key) {
        return (chosen.settles(key) ? chosen : filled).find(key);
    }

    private void touch(Parameter<?> key) {
        if (!showing && touched.add(key)) {
            SwingUtilities.invokeLater(this::readEditors);
        }
    }

    /** Reads every editor whose change has not been read yet. */
    public void readEditors() {
        List<Parameter<?>> keys = List.copyOf(touched);
        touched.clear();
        boolean changed = false;
        for (Parameter<?> key : keys) {
            changed |= read(row(key));
        }
        if (changed) {
            edited.run();
        }
    }

    private boolean read(Row row) {
        Parameter<?> key = row.key();
        try {
            Optional<Value> value = row.editor().value();
            if (unreadable.remove(key) == null && value.equals(shown.get(key))) {
                return false;
            }
            shown.put(key, value);
            chosen = chosen.with(key, value);
        } catch (InputException e) {
            unreadable.put(key, Remark.error(key, String.valueOf(e.getMessage())));
            chosen = chosen.with(key, current(key));
        }
        row.setGuessed(false);
        return true;
    }

    /** Returns what the user has chosen. */
    public Draft chosen() {
        return chosen;
    }

    /** Returns the choices with the latest guesses. */
    public Draft filled() {
        return chosen.over(filled);
    }

    /** Lists the faults in what could not even be read from an editor. */
    public List<Remark> unreadable() {
        return List.copyOf(unreadable.values());
    }

    /** Changes the user's choices on their behalf. */
    public void choose(UnaryOperator<Draft> change) {
        readEditors();
        Draft before = chosen;
        chosen = change.apply(before);
        for (Parameter<?> key : rows.keySet()) {
            boolean same = before.settles(key) == chosen.settles(key)
                    && before.find(key).equals(chosen.find(key));
            if (!same && unreadable.remove(key) != null) {
                shown.remove(key);
            }
        }
        filled = filled.without(before.settled().keySet());
        quietly(() -> rows.values().forEach(this::show));
        edited.run();
    }

    /** Shows the advice that was given for some choices, which may include remembered ones. */
    public void show(Draft choices, Advice advice) {
        chosen = choices;
        filled = advice.filled();
        lists = advice.catalogue();
        quietly(() -> rows.values().forEach(row -> {
            show(row);
            row.editor().offer(lists);
        }));
    }

    private void show(Row row) {
        Parameter<?> key = row.key();
        Optional<Value> value = current(key);
        if (!value.equals(shown.put(key, value))) {
            row.editor().show(value);
        }
        row.setGuessed(value.isPresent() && !chosen.settles(key) && !key.equals(CommonParameters.OUT));
    }

    /** Shows beside each setting the most severe remark about it. */
    void remark(List<Remark> remarks) {
        rows.forEach((key, row) -> row.remark(remarks.stream()
                .filter(remark -> remark.key().equals(Optional.of(key)))
                .min(Comparator.comparing(Remark::level))));
    }

    private void quietly(Runnable change) {
        boolean before = showing;
        showing = true;
        try {
            change.run();
        } finally {
            showing = before;
        }
    }
}
