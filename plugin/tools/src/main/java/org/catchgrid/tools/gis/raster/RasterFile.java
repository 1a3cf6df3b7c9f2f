package org.catchgrid.tools.gis.raster;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.imageio.stream.FileImageInputStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.LibraryLogging;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF, a NetCDF grid or an ESRI ASCII grid, open for sampling. Nothing is written to it or beside it. */
public final class RasterFile implements AutoCloseable {
    private static final Set<String> EXTENSIONS = Set.of("tif", "tiff", "asc", "nc", "nc4", "cdf", "grd");

    static {
        LibraryLogging.silence();
    }

    private final Path file;
    private final PixelSource source;
    private final @Nullable Crs crs;
    private final Optional<GdalMetadata> auxiliary;
    private final RasterSampler sampler;

    private RasterFile(Path file, PixelSource source, Optional<Crs> stated) throws IOException {
        this.file = file;
        this.source = source;
        auxiliary = source instanceof CfGrid ? Optional.empty() : GdalMetadata.beside(file);
        Crs declared = source.crs();
        declared = declared != null ? declared : Crs.beside(file);
        crs = declared != null
                ? declared
                : auxiliary.map(GdalMetadata::crs).or(() -> stated).orElse(null);
        BandCoding coding = coding(0);
        sampler = new RasterSampler(source, crs != null && crs.geographic());
        if (!sampler.placed() || !Double.isFinite(coding.scale() + coding.offset())) {
            throw InputFiles.damaged(InputFiles.name(file), "its pixels have no usable size, place or scale");
        }
    }

    /** Tells whether a file's extension, in any case, is one that {@link #open} knows. The file is not opened. */
    static boolean canRead(Path file) {
        return EXTENSIONS.contains(InputFiles.extension(file));
    }

    /**
     * Opens a raster. A TIFF is placed by its own tags, or failing that by a world file.
     *
     * @throws InputException if the file is missing, damaged, of another kind or not placed on a map
     */
    public static RasterFile open(Path file) {
        return open(file, Optional.empty(), Optional.empty());
    }

    /** As {@link #open(Path)}, with a NetCDF file's variable, and a system for a file that gives none. */
    static RasterFile open(Path file, Optional<String> variable, Optional<Crs> stated) {
        InputFiles.require(file);
        if (!canRead(file)) {
            throw new InputException(InputFiles.name(file) + " is not a kind of raster that can be read. Save it as a"
                    + " GeoTIFF (.tif), NetCDF (.nc) or an ESRI ASCII grid (.asc).");
        }
        Closeable opened = null;
        try {

            if (InputFiles.extension(file).equals("asc")) {
                FileChannel channel = FileChannel.open(file);
                opened = channel;
                return new RasterFile(file, new AsciiGrid(channel, InputFiles.name(file)), stated);
            }
            if (!InputFiles.extension(file).startsWith("tif")) {
                NetCdf variables = NetCdf.open(file);
                opened = variables;
                return new RasterFile(file, new CfGrid(variables, variable, InputFiles.name(file)), stated);
            }
            FileImageInputStream stream = new FileImageInputStream(file.toFile());
            opened = stream;
            return new RasterFile(file, new TiffSource(stream, file), stated);
        } catch (IOException | RuntimeException e) {
            if (opened == null && !(e instanceof EOFException) && e instanceof IOException unopened) {
                throw InputFiles.unreadable(file, unopened);
            }
            release(opened);
            throw failure(file, e);
        }
    }

    /** Returns the system that the file declares, or else a .prj or .aux.xml file beside it; null if none does. */
    public @Nullable Crs crs() {
        return crs;
    }

    /**
     * Reads the first band at positions in its own coordinate system, with any declared scale and offset applied. Only
     * the windows that hold positions are read. If the raster is known to be geographic, longitudes that miss it are
     * tried 360° to either side. A position on the edge between pixels belongs to the later column or row.
     *
     * @return NaN where a position is NaN, is off the raster or lies in a pixel with no data
     * @throws InputException if the pixels cannot be decoded
     */
    public double[] sample(double[] x, double[] y, Interpolation how) {
        return sample(0, x, y, how);
    }

    /** Returns the unit that the file declares for its first band. */
    public RasterUnit unit() {
        return coding(0).unit();
    }

    private BandCoding coding(int band) {
        BandCoding own = source.coding(band);
        return auxiliary.map(metadata -> metadata.over(own, band)).orElse(own);
    }

    int bands() {
        return source.bands();
    }

    List<YearMonth> times() {
        return source.times();
    }

    synchronized double[] sample(int band, double[] x, double[] y, Interpolation how) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " x values but " + y.length + " y values");
        }
        try {
            return sampler.sample(band, coding(band), x, y, how);
        } catch (IOException | RuntimeException e) {
            throw failure(file, e);
        }
    }

    @Override
    public synchronized void close() {
        release(source);
    }

    /** The decoder reports bad data by all manner of unchecked exceptions. */
    private static InputException failure(Path file, Exception cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(
                        InputFiles.name(file) + " is damaged, or is compressed in a way that cannot be read. Copy it"
                                + " again, or export it as a GeoTIFF with Deflate and no predictor.",
                        cause);
    }

    private static void release(@Nullable Closeable opened) {
        try {
            if (opened != null) {
                opened.close();
            }
        } catch (IOException e) {
            // The file was only read, so nothing is lost.
            return;
        }
    }
}
