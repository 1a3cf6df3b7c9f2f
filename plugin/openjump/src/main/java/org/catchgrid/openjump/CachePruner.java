package org.catchgrid.openjump;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Clears the cache of the jars that no CatchGrid has started with for a month. Each running CatchGrid holds a shared
 * lock on the cache, and nothing is deleted unless it is free. Where locks do not work, nothing is deleted.
 */
final class CachePruner {
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final Pattern OURS = Pattern.compile("[0-9a-f]{1,8}-[0-9]+");

    /** The open channels of the locks, kept because a lock lasts only as long as its channel. */
    private static final List<FileChannel> HELD = new ArrayList<>();

    private CachePruner() {}

    /** Prunes if nobody is using the cache, and then claims it until this program ends. Call it before unpacking. */
    static synchronized void pruneAndClaim(Path cache) {
        try {
            FileChannel channel = FileChannel.open(
                    Files.createDirectories(cache).resolve("in-use.lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE);
            HELD.add(channel);
            try (FileLock alone = channel.tryLock()) {
                if (alone != null) {
                    prune(cache, Instant.now().minus(KEPT_FOR));
                }
            }
            channel.lock(0, Long.MAX_VALUE, true);
        } catch (IOException | OverlappingFileLockException unavailable) {
            // Tidying must not stop the start. If the folder is unusable, unpacking will say so.
        }
    }

    /** Records that these jars were used today. */
    static void touch(List<Path> jars) {
        for (Path jar : jars) {
            try {
                Files.setLastModifiedTime(jar.getParent(), FileTime.from(Instant.now()));
            } catch (IOException readOnly) {
                // A jar whose time cannot be set cannot be deleted by pruning either.
            }
        }
    }

    /** The cache may be a folder of the user's choosing, so only what unpacking makes is deleted. */
    private static void prune(Path cache, Instant limit) throws IOException {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(cache)) {
            for (Path folder : folders) {
                if (OURS.matcher(String.valueOf(folder.getFileName())).matches()
                        && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                        && Files.getLastModifiedTime(folder).toInstant().isBefore(limit)) {
                    delete(folder);
                }
            }
        }
    }

    private static void delete(Path folder) {
        String name = String.valueOf(folder.getFileName());
        String size = name.substring(name.indexOf('-') + 1);
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "{*.jar,unpacking*.part}")) {
            boolean ours = false;
            for (Path file : files) {
                if (file.toString().endsWith(".part") || size.equals(Long.toString(Files.size(file)))) {
                    Files.delete(file);
                    ours = true;
                }
            }
            if (ours) {
                Files.delete(folder);
            }
        } catch (IOException kept) {
            // It holds something else too, or Windows has the jar open.
        }
    }
}
