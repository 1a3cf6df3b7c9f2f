package org.catchgrid.calibration.fleet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.CRC32;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;

/** Runs the R script {@code sdmTMB.R} on a fishery's files. It is slow, so its result is kept and used again. */
final class SdmTmbFit {
    private static final String SCRIPT = "sdmTMB.R";

    private SdmTmbFit() {}

    static boolean isInstalled() throws InterruptedException {
        try {
            return new ProcessBuilder("Rscript", "-e", "packageVersion('sdmTMB')")
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noR) {
            return false;
        }
    }

    /** Returns the kept result, or else runs the script. */
    static EstimatedIndex run(Path fishery) throws IOException, InterruptedException {
        Path script = fishery.resolve(SCRIPT);
        try (InputStream source = Objects.requireNonNull(SdmTmbFit.class.getResourceAsStream(SCRIPT), SCRIPT)) {
            Files.write(script, source.readAllBytes());
        }
        // The result is named after what made it, so that one for other records or another script is never used.
        CRC32 checksum = new CRC32();
        for (String input : new String[] {SCRIPT, FisheryFiles.RECORDS, FisheryFiles.GRID}) {
            checksum.update(Files.readAllBytes(fishery.resolve(input)));
        }
        Path result = fishery.resolve(String.format(Locale.ROOT, "sdmTMB-%08x.csv", checksum.getValue()));
        if (!Files.exists(result)) {
            Path log = fishery.resolve("sdmTMB.log");
            Process process = new ProcessBuilder("Rscript", SCRIPT, result.toString())
                    .directory(fishery.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (process.waitFor() != 0) {
                throw new IOException("sdmTMB stopped. See " + log + ".");
            }
        }
        Table rows = VectorFiles.read(result, null).table();
        return EstimatedIndex.of(rows, rows.numbers("converged")[0] == 1);
    }
}
