package org.catchgrid.tools.gis.crs;

import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Keeps the GIS libraries' log records off the terminal. Their failures reach us as exceptions anyway. */
public final class LibraryLogging {
    /** Held here because the log manager forgets the settings of a logger that nobody refers to. */
    private static final List<Logger> LOGGERS = Stream.of(
                    "org.geotools",
                    "it.geosolutions",
                    "javax.media.jai",
                    "org.hsqldb",
                    "hsqldb.db",
                    "org.sqlite",
                    "tech.units",
                    "java.util.prefs")
            .map(Logger::getLogger)
            .toList();

    private LibraryLogging() {}

    /** Silences the libraries. Call it before their first use; calling it again does no harm. */
    public static void silence() {
        for (Logger logger : LOGGERS) {
            logger.setLevel(Level.OFF);
            logger.setUseParentHandlers(false);
        }
    }
}
