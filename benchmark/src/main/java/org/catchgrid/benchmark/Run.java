package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * What one process cost.
 *
 * @param peakMegabytes its largest resident size; 0 where the system does not say
 */
record Run(double seconds, long peakMegabytes) {
    private static final long POLL_MILLISECONDS = 50;

    /** Says that a run was stopped at its limit. */
    static final class Stopped extends IOException {
        private static final long serialVersionUID = 1;
    }

    /**
     * Runs a command to its end, with all that it prints in a file.
     *
     * @param limit the seconds after which it is stopped
     * @throws IOException if it fails, or {@link Stopped}
     */
    static Run of(ProcessBuilder command, Path log, double limit) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        long peak = 0;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, highWater(Long.toString(process.pid())));
            if (System.nanoTime() - start > limit * 1e9) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
                throw new Stopped();
            }
        }
        if (process.exitValue() != 0) {
            throw new IOException("A run ended with status " + process.exitValue() + "; see " + log);
        }
        return new Run((System.nanoTime() - start) / 1e9, peak >> 10);
    }

    /** Returns the kilobytes that Linux gives for a process, or for its largest descendant if that is more. */
    private static long highWater(String process) {
        Path folder = Path.of("/proc", process);
        try {
            long own = Files.readAllLines(folder.resolve("status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
            return ProcessHandle.of(Long.parseLong(process)).stream()
                    .flatMap(ProcessHandle::children)
                    .mapToLong(child -> highWater(Long.toString(child.pid())))
                    .reduce(own, Math::max);
        } catch (IOException e) {
            return 0;
        }
    }
}
