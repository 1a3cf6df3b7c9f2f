package org.catchgrid.desktop.process;

/** A run broke down in the child process. The message is shown as it is. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunFailure(String message) {
        super(message);
    }
}
