package org.catchgrid.openjump;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.jspecify.annotations.Nullable;

/** Brings up the carried part of CatchGrid, or says in the user's terms why it cannot. */
final class Startup {
    private static final int OLDEST_JAVA = 17;

    /** A reason for not starting. The message includes the remedy. */
    static final class Failure extends Exception {
        private static final long serialVersionUID = 1L;

        Failure(String message, @Nullable Throwable cause) {
            super(message, cause);
        }
    }

    private Startup() {}

    /** Loads the application from the jar that holds this class. */
    static IsolatedApplication load() throws Failure {
        try {
            URL jar = Startup.class.getProtectionDomain().getCodeSource().getLocation();
            Path cache = CacheFolder.locate(System.getProperties(), System.getenv());
            return load(Runtime.version().feature(), Path.of(jar.toURI()), cache);
        } catch (URISyntaxException | RuntimeException e) {
            throw new Failure("CatchGrid cannot locate its own jar or its cache folder.\n\n" + e, e);
        }
    }

    static IsolatedApplication load(int javaVersion, Path extension, Path cache) throws Failure {
        if (javaVersion < OLDEST_JAVA) {
            throw new Failure(
                    "CatchGrid needs Java " + OLDEST_JAVA + " or newer, but OpenJUMP is running on Java " + javaVersion
                            + ". Install a newer Java, point JAVA_HOME at it and restart OpenJUMP.",
                    null);
        }
        try {
            CachePruner.pruneAndClaim(cache);
            List<Path> jars = CarriedJars.unpack(extension, cache);
            CachePruner.touch(jars);
            return IsolatedApplication.find(IsolatedLoader.over(jars));
        } catch (IOException e) {
            throw new Failure(
                    "CatchGrid could not unpack its libraries from " + extension + " into " + cache
                            + ". Check that the folder is writable and the disk has room,"
                            + " or name another folder in the environment variable "
                            + CacheFolder.VARIABLE + ". Then restart OpenJUMP.\n\n" + e,
                    e);
        } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
            throw new Failure(
                    "CatchGrid could not be loaded. Replace " + extension
                            + " with a fresh copy, remove any other CatchGrid jar beside it and restart OpenJUMP.\n\n"
                            + e,
                    e);
        }
    }
}
