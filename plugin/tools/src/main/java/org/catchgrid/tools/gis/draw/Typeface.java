package org.catchgrid.tools.gis.draw;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/**
 * A size and weight of sans-serif type. Widths are estimated, a little generously for Helvetica, so that a layout needs
 * no font and is the same on every machine.
 */
public record Typeface(double size, boolean bold, Color colour) {
    /** Estimates the width of a text. */
    public double width(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return ems * size * (bold ? 1.08 : 1);
    }

    private static double ems(char c) {
        if (" .,:;'!|ijlftrI()[]/-".indexOf(c) >= 0) {
            return 0.31;
        }
        if ("mwMW%@…".indexOf(c) >= 0 || c >= 0x2e80) {
            return 0.95;
        }
        return Character.isUpperCase(c) ? 0.72 : 0.58;
    }

    /** Returns a text, cut short with an ellipsis if it is wider than {@code room}. */
    public String fit(String text, double room) {
        if (width(text) <= room) {
            return text;
        }
        int end = 0;
        while (width(text.substring(0, text.offsetByCodePoints(end, 1)) + "…") <= room) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }

    /**
     * Returns this typeface, made smaller if a text would be wider than {@code room}, but never below three quarters of
     * its size.
     */
    public Typeface shrunk(String text, double room) {
        double share = room / (width(text) + 1);
        return share >= 1 ? this : new Typeface(size * Math.max(0.75, share), bold, colour);
    }

    /** Breaks a text into lines that fit a width: at spaces, and within a word that is too long for a line. */
    public List<String> wrap(String text, double room) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip().replaceAll("\\s+", " ");
        while (width(rest) > room && rest.codePointCount(0, rest.length()) > 1) {
            int end = rest.offsetByCodePoints(0, 1);
            while (width(rest.substring(0, rest.offsetByCodePoints(end, 1))) <= room) {
                end = rest.offsetByCodePoints(end, 1);
            }
            int space = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, space > 0 ? space : end));
            rest = rest.substring(space > 0 ? space + 1 : end);
        }
        lines.add(rest);
        return lines;
    }
}
