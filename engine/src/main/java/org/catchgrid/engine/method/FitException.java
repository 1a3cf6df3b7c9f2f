package org.catchgrid.engine.method;

/** A model cannot be fitted to its data. The message says why, in the user's terms. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FitException(String message) {
        super(message);
    }
}
