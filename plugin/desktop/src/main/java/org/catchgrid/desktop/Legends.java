package org.catchgrid.desktop;

import org.catchgrid.host.Legend;
import org.catchgrid.tools.gis.style.Scale;

/** Converts the tools' colour scales to the host's legends. */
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
