package org.catchgrid.tools.gis.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.crs.DeclaredCrs;
import org.catchgrid.tools.gis.crs.LibraryLogging;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF, a NetCDF grid, or an ESRI ASCII or XYZ grid, open for sampling. Nothing is written to it or beside it. */
public final class RasterFile implements AutoCloseable {
    private static final Set<String> EXTENSIONS =
            Set.of("tif", "tiff", "asc", "nc", "nc4", "cdf", "grd", "xyz", "txt", "csv");

    static {
        LibraryLogging.silence();
    }

    private final Path file;
    private final PixelSource source;
    private final @Nullable Crs crs;
    private final Optional<GdalMetadata> auxiliary;
    private final Optional<MaskFile> mask;
    private final RasterSampler sampler;

    private RasterFile(Path file, PixelSource source, RasterSource request, Notes notes) throws IOException {
        this.file = file;
        this.source = source;
        String name = InputFiles.name(request.file());
        if (request.level().isPresent() && !(source instanceof CfGrid grid && grid.hasLevels())) {
            throw new InputException(name + " has no levels to choose from. Remove level.");
        }
        // A TIFF reads its own .aux.xml file, which also places it.
        auxiliary =
                source instanceof CfGrid || source instanceof TiffSource ? Optional.empty() : GdalMetadata.beside(file);
        mask = MaskFile.beside(file);
        crs = system(request.crs().map(Crs::parse), name, notes);
        AffineTransform placement = new AffineTransform(source.placement());
        if (source.inKilometres() && crs != null && !crs.geographic()) {
            double units = 1000 / crs.metresPerUnit();
            placement.preConcatenate(AffineTransform.getScaleInstance(units, units));
        }
        sampler = new RasterSampler(source, placement, crs != null && crs.geographic());
        if (!sampler.placed() || !Double.isFinite(coding(0).scale() + coding(0).offset())) {
            throw InputFiles.damaged(InputFiles.name(file), "its pixels have no usable size, place or scale");
        }
    }

    private @Nullable Crs system(Optional<Crs> stated, String name, Notes notes) throws IOException {
        Crs own = DeclaredCrs.orStated(this::declared, stated, UserMessage.of("crs"), name, notes);
        if (own == null) {
            return stated.orElseGet(
                    () -> source instanceof XyzGrid grid && grid.couldBeDegrees() ? Crs.assumedFor(name, notes) : null);
        }
        if (stated.isPresent() && !stated.get().sameAs(own)) {
            notes.warn(name + " gives its own coordinate system, " + own.name() + ", which was used in place of "
                    + stated.get().name() + ". Remove crs, or correct the file.");
        }
        return own;
    }

    private @Nullable Crs declared() throws IOException {
        Crs own = source.crs();
        own = own != null ? own : Crs.beside(file);
        return own != null ? own : auxiliary.map(GdalMetadata::crs).orElse(null);
    }

    /** Tells whether a file's extension, in any case, is one that {@link #open} knows. The file is not opened. */
    static boolean canRead(Path file) {
        return EXTENSIONS.contains(InputFiles.extension(file));
    }

    /**
     * Opens a raster. A TIFF is placed by its .aux.xml file, its own tags or a world file: the first that does so.
     *
     * @throws InputException if the file is missing, damaged, of another kind or not placed on a map
     */
    public static RasterFile open(Path file) {
        return open(
                file,
                new RasterSource(file, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()),
                new Notes());
    }

    /** As {@link #open(Path)}, for one of the files of a source, with what the user says of them. */
    static RasterFile open(Path file, RasterSource request, Notes notes) {
        InputFiles.require(file);
        if (!canRead(file)) {
            throw new InputException(InputFiles.name(file) + " is not a kind of raster that can be read. Save it as a"
                    + " GeoTIFF (.tif), NetCDF (.nc), an ESRI ASCII grid (.asc) or an XYZ grid (.xyz).");
        }
        String extension = InputFiles.extension(file);
        Closeable opened = null;
        try {
            if (extension.matches("nc4?|cdf|grd")) {
                NetCdf variables = NetCdf.open(file);
                opened = variables;
                return new RasterFile(
                        file, new CfGrid(variables, request, InputFiles.name(file), notes), request, notes);
            }
            FileChannel channel = FileChannel.open(file);
            opened = channel;
            if (extension.startsWith("tif")) {
                return new RasterFile(file, new TiffSource(channel, file), request, notes);
            }
            if (extension.equals("asc") || AsciiGrid.startsWithHeader(channel)) {
                return new RasterFile(file, new AsciiGrid(channel, InputFiles.name(file)), request, notes);
            }
            channel.close();
            return new RasterFile(file, new XyzGrid(file), request, notes);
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

    boolean hasAlpha() {
        return source.hasAlpha();
    }

    List<List<RasterTime>> times() {
        return source.times();
    }

    synchronized double[] sample(int band, double[] x, double[] y, Interpolation how) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " x values but " + y.length + " y values");
        }
        try {
            return sampler.sample(window -> read(band, window), x, y, how);
        } catch (IOException | RuntimeException e) {
            throw failure(file, e);
        }
    }

    private double[] read(int band, Rectangle window) throws IOException {
        double[] values = source.read(band, window);
        if (mask.isPresent()) {
            mask.get().apply(source, band, window, values);
        }
        BandCoding coding = coding(band);
        boolean single = source.singlePrecision();
        Arrays.setAll(values, i -> coding.decode(values[i], single));
        return values;
    }

    @Override
    public synchronized void close() {
        release(source);
    }

    /** The decoders report bad data by all manner of unchecked exceptions. */
    private static InputException failure(Path file, Exception cause) {
        if (cause instanceof EOFException) {
            return InputFiles.damaged(InputFiles.name(file), "parts of it are missing");
        }
        return cause instanceof InputException known
                ? known
                : new InputException(
                        InputFiles.name(file) + " is damaged, or is compressed in a way that cannot be read. Copy it"
                                + " again, or export it as a GeoTIFF with Deflate.",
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
