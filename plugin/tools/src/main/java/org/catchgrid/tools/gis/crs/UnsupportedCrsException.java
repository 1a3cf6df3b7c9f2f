package org.catchgrid.tools.gis.crs;

/** Says why a definition cannot be used, in a clause that goes into the message for the user. */
final class UnsupportedCrsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnsupportedCrsException(String reason) {
        super(reason);
    }
}
