package org.catchgrid.tools.base.input;

import java.util.function.Supplier;

/**
 * The user's input cannot be used. The message is shown as it is, so it names the file, the row or key, the cause and
 * the remedy, in plain sentences.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private boolean pinned;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same fault with its place, such as a file and key, put in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    /** Does some work, and puts a place in front of any fault that it finds. */
    public static <T> T within(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.pinned ? e : e.at(place);
        }
    }

    /** Returns the same fault with the setting that is to blame put in front. No further place is added to it. */
    public InputException pinnedTo(String setting) {
        InputException placed = pinned ? this : at(setting);
        placed.pinned = true;
        return placed;
    }
}
