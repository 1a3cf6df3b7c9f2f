package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;

/** An axis of a NetCDF grid that is neither horizontal nor time: usually depth (CF conventions, section 4.3). */
final class CfLevels {
    /** Models put their first level below the surface, by up to about this many metres. */
    private static final double NEAR_SURFACE = 10;

    private static final int DIGITS = 4;

    private final String subject;
    private final String name;
    private final String unit;
    private final double[] levels;
    private final boolean vertical;

    /**
     * Reads an axis.
     *
     * @param axis its coordinates, if it has any
     * @param subject the file and variable, for messages
     */
    CfLevels(String name, int length, Optional<NetCdf.Variable> axis, String subject) throws IOException {
        this.subject = subject;
        this.name = name;
        unit = axis.map(variable -> variable.text("units")).orElse("");
        levels = axis.isPresent()
                ? axis.get().unpacked()
                : IntStream.rangeClosed(1, length).asDoubleStream().toArray();
        vertical = axis.filter(variable -> !variable.text("positive").isEmpty()
                        || variable.text("axis").equalsIgnoreCase("Z")
                        || Names.fold(name).matches("depth.*|z|pres.*"))
                .isPresent();
    }

    /** Returns the levels to try in turn at each pixel, until one has a value. */
    List<Integer> choose(Optional<RasterLevel> wanted, Notes notes) {
        if (wanted.isEmpty() || (wanted.get() instanceof RasterLevel.End && !vertical)) {
            throw new InputException(
                    subject + " has " + described() + ". Choose one, as in level = " + Numbers.format(levels[0], DIGITS)
                            + (vertical
                                    ? ", level = \"surface\" or level = \"bottom\"."
                                    : ". If they are times, give them units such as \"days since 1970-01-01\"."));
        }
        if (wanted.get() == RasterLevel.End.BOTTOM) {
            if (levels.length == 1) {
                throw new InputException(subject + " has only " + described()
                        + ", so it does not give the bottom. Download all depths.");
            }
            return byDistanceFrom(0)
                    .sorted(Comparator.comparingDouble(i -> -Math.abs(levels[i])))
                    .toList();
        }
        double coordinate = wanted.get() instanceof RasterLevel.At at ? signed(at.coordinate()) : 0;
        List<Integer> nearest = byDistanceFrom(coordinate).toList();
        double found = levels[nearest.get(0)];
        double spacing = levels.length > 1 ? Math.abs(found - levels[nearest.get(1)]) : 0;
        double distance = Math.abs(found - coordinate);
        boolean between = Arrays.stream(levels).anyMatch(level -> (level - coordinate) * (found - coordinate) < 0);
        boolean exact = distance <= 1e-3 * Math.abs(found);
        if (!exact
                && !(vertical
                        && (between || distance <= spacing / 2 || (coordinate == 0 && distance <= NEAR_SURFACE)))) {
            throw new InputException(
                    subject + " has no level near " + Numbers.format(coordinate) + ". It has " + described() + ".");
        }
        if (!exact) {
            notes.remark(subject + " was read at " + name + " " + (Numbers.format(found, DIGITS) + " " + unit).strip()
                    + ", its nearest level.");
        }
        return nearest.subList(0, 1);
    }

    /** A depth may be asked for with either sign, where the axis leaves no doubt. */
    private double signed(double coordinate) {
        boolean up = Arrays.stream(levels).allMatch(level -> level <= 0);
        boolean down = Arrays.stream(levels).allMatch(level -> level >= 0);
        return vertical && (up || down) ? Math.copySign(coordinate, down ? 1 : -1) : coordinate;
    }

    private Stream<Integer> byDistanceFrom(double coordinate) {
        return IntStream.range(0, levels.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(levels[i] - coordinate)));
    }

    private String described() {
        return levels.length + (levels.length == 1 ? " level of " : " levels of ") + name
                + (unit.isEmpty() ? "" : " in " + unit) + " ("
                + Names.list(Arrays.stream(levels)
                        .mapToObj(level -> Numbers.format(level, DIGITS))
                        .toList()) + ")";
    }
}
