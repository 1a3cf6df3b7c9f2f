package org.catchgrid.tools.input;

/**
 * The user's input cannot be used. The message is shown as it is, so it names the file, the row or key, the cause and
 * the remedy, in plain sentences.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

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
}
