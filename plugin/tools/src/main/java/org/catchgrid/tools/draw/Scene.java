package org.catchgrid.tools.draw;

import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A drawing on white. Lengths are in CSS pixels, and y runs downward.
 *
 * @param title what it shows, for those who cannot see it
 * @param inks from the bottom layer to the top
 */
public record Scene(String title, Rectangle2D bounds, List<Ink> inks) {}
