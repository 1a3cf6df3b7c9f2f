package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Key;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;

/** Turns the tools' messages into remarks for a dialog, in which each key that is mentioned goes by its label. */
final class Wording {
    private final List<Parameter<?>> keys;

    /** Takes the settings of one dialog, whose labels differ. */
    Wording(List<Parameter<?>> keys) {
        this.keys = keys;
    }

    /** Places a fault at the setting that is to blame. */
    Remark of(InputException fault, Draft draft) {
        Optional<Parameter<?>> key = fault.blamed().flatMap(this::setting);
        UserMessage message = key.isPresent() ? fault.detail() : fault.message();
        if (key.equals(Optional.of(RecordKeys.HABITAT))
                && draft.entries(RecordKeys.HABITAT).isEmpty()) {
            // The dialog has two fields for the one entry of [habitat] that it writes.
            String text = message.toString();
            boolean column = draft.read(DialogKeys.DEPTH_COLUMN)
                    .filter(name -> text.contains("column '" + name + "'") || text.contains(": " + name + " is '"))
                    .isPresent();
            key = Optional.of(column ? DialogKeys.DEPTH_COLUMN : DialogKeys.DEPTH_RASTER);
        }
        return of(Remark.Level.ERROR, key, message);
    }

    Remark of(Remark.Level level, Optional<Parameter<?>> key, UserMessage message) {
        boolean otherLayer = key.filter(Wording::namesAnotherLayer).isPresent();
        Function<Key, Optional<Parameter<?>>> shown =
                mentioned -> otherLayer && mentioned instanceof ReaderKey ? Optional.empty() : setting(mentioned);
        return new Remark(
                level,
                key,
                message.withLabels(shown.andThen(setting -> setting.map(Parameter::label))),
                message.keys().stream().map(shown).flatMap(Optional::stream).toList());
    }

    Notes of(Notes notes) {
        Function<Key, Optional<String>> label = key -> setting(key).map(Parameter::label);
        Notes worded = new Notes();
        notes.gradedWarnings()
                .forEach(warning ->
                        worded.warn(warning.grade(), warning.message().withLabels(label)));
        notes.remarkMessages().forEach(remark -> worded.remark(remark.withLabels(label)));
        return worded;
    }

    private Optional<Parameter<?>> setting(Key key) {
        return keys.stream().filter(own -> own.name().equals(key.keyName())).findFirst();
    }

    /** The dialog's fields for a sheet, an encoding and so on are the records', and cannot mend another layer. */
    private static boolean namesAnotherLayer(Parameter<?> key) {
        return key.kind().control() instanceof Control.Layer
                ? !key.equals(RecordKeys.SOURCE)
                : key.equals(RecordKeys.SOURCES) || key.equals(DomainKeys.POINTS);
    }
}
