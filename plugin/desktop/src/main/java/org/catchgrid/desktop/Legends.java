package org.catchgrid.desktop;

import org.catchgrid.host.Legend;
import org.catchgrid.tools.gis.style.Scale;

/** Restates the tools' scales for the host. */
final class Legends {
    private Legends() {}

    static Legend of(String field, Scale scale) {
        return new Legend(
                field,
                scale.bands().stream()
                        .map(band -> new Legend.Entry(band.lower(), band.colour(), band.label()))
                        .toList());
    }
}
