package org.catchgrid.tools.base.input;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The user's input cannot be used. The message is shown as it is, so it names the file, the row or key, the cause and
 * the remedy, in plain sentences.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient UserMessage detail;
    private final transient @Nullable Key blamed;
    /** Where the user finds the blamed key, with a colon; empty if none is blamed. */
    private final String heading;

    public InputException(String message) {
        this(UserMessage.of(message));
    }

    public InputException(UserMessage message) {
        this(message, null, "", null);
    }

    public InputException(String message, Throwable cause) {
        this(UserMessage.of(message), null, "", cause);
    }

    private InputException(UserMessage detail, @Nullable Key blamed, String heading, @Nullable Throwable cause) {
        super(heading + detail, cause);
        this.detail = detail;
        this.blamed = blamed;
        this.heading = heading;
    }

    /** Returns the key that is to blame, if one is. */
    public Optional<Key> blamed() {
        return Optional.ofNullable(blamed);
    }

    /** Says where the user finds the blamed key; empty if none is blamed. */
    public String place() {
        return heading.replaceFirst(": $", "");
    }

    /** Returns the message without the place of the blamed key, for showing beside that key. */
    public UserMessage detail() {
        return detail;
    }

    /** Returns the whole message, for passing on in another. */
    public UserMessage message() {
        return UserMessage.of(heading).plus(detail);
    }

    /** Returns the same fault with its place, such as a file and line, put in front. */
    public InputException at(String place) {
        return new InputException(UserMessage.of(place + ": ").plus(message()), null, "", this);
    }

    /** Does some work, and puts a place in front of any fault that it finds, unless a key is already blamed. */
    public static <T> T within(String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.blamed != null ? e : e.at(place);
        }
    }

    /**
     * Does some work for one of several subjects, such as a species, and names it in any fault. A blamed key stays
     * blamed.
     */
    public static <T> T about(String subject, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(UserMessage.of("For " + subject + ": ").plus(e.detail), e.blamed, e.heading, e);
        }
    }

    /** Does some work, and blames a key for any fault that it finds, unless one is already blamed. */
    public static <T> T blaming(Key key, String place, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw e.blame(key, place);
        }
    }

    /**
     * Returns the same fault with a key to blame. The first key to be blamed is the closest to the cause, and stays.
     *
     * @param place where the user finds the key
     */
    public InputException blame(Key key, String place) {
        return blamed != null ? this : new InputException(detail, key, place + ": ", this);
    }
}
