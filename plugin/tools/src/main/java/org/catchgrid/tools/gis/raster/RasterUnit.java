package org.catchgrid.tools.gis.raster;

import java.util.Locale;
import java.util.Optional;

/**
 * What a raster declares its values to be, once any scale and offset are applied. Nothing is converted by it.
 *
 * @param name as the file spells it, such as {@code m}, {@code fathoms} or {@code K}: CF's {@code units} or GDAL's unit
 *     type
 * @param positive the way in which heights or depths grow: CF's {@code positive}
 */
public record RasterUnit(Optional<String> name, Optional<Positive> positive) {
    /** The unit of a raster that declares nothing. */
    public static final RasterUnit UNDECLARED = new RasterUnit(Optional.empty(), Optional.empty());

    /** Elevation is positive up, and depth positive down. */
    public enum Positive {
        UP,
        DOWN
    }

    /** Reads the two attributes, either of which may be blank. */
    static RasterUnit of(String name, String positive) {
        return new RasterUnit(
                Optional.of(name.strip()).filter(text -> !text.isEmpty()),
                switch (positive.strip().toLowerCase(Locale.ROOT)) {
                    case "up" -> Optional.of(Positive.UP);
                    case "down" -> Optional.of(Positive.DOWN);
                    default -> Optional.empty();
                });
    }

    /** Fills what this one leaves unsaid from another. */
    RasterUnit or(RasterUnit other) {
        return new RasterUnit(name.or(other::name), positive.or(other::positive));
    }
}
