package org.catchgrid.tools.present.events;

import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Key;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Provisional;

/** Something that a process which runs tools has to tell. A run ends with one of the last four kinds. */
public sealed interface RunEvent {
    /** The process can take a run. */
    record Ready() implements RunEvent {}

    /** What is being done, and the share of the run that is done, from 0 to 1. */
    record Stage(String name, double fraction) implements RunEvent {}

    /** A first look at the results. */
    record Look(Provisional provisional) implements RunEvent {}

    /** The results are written. */
    record Finished(Outcome outcome) implements RunEvent {}

    /** The input cannot be used. It holds the parts of an {@link InputException}. */
    record Refused(UserMessage detail, Optional<Key> blamed, String place) implements RunEvent {
        public InputException fault() {
            InputException fault = new InputException(detail);
            return blamed.map(key -> fault.blame(key, place)).orElse(fault);
        }
    }

    /** The run was cancelled, and has left nothing. */
    record Cancelled() implements RunEvent {}

    /** CatchGrid met a fault of its own, which the message describes in full. */
    record Failed(String message) implements RunEvent {}
}
