package org.catchgrid.tools.commands.stations;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Region;
import org.catchgrid.tools.study.records.Sites;

/**
 * Lays the user's polygons over the sites.
 *
 * @param degrees the sites, in the longitudes and latitudes of the fit's {@code LonLatPlane}
 */
record SiteOverlays(PublishableFit fit, Sites degrees, Notes notes) {
    /** Returns the sites in each named area of a layer, in the order of the names; none if the layer is not given. */
    Map<String, BitSet> named(Parameter<LayerSource> layer, Parameter<String> name) {
        Map<String, BitSet> inside = new LinkedHashMap<>();
        fit.regions(layer, name, notes).forEach(region -> inside.put(region.name(), region.holding(degrees)));
        return inside;
    }

    /** Returns the sites in any polygon of a layer, if it is given. */
    Optional<BitSet> any(Parameter<LayerSource> layer) {
        return fit.arguments()
                .find(layer)
                .map(source ->
                        union(fit
                                .arguments()
                                .using(layer, () -> Region.read(source, Optional.empty(), fit.globe(), notes))
                                .stream()
                                .map(region -> region.holding(degrees))));
    }

    static BitSet union(Stream<BitSet> sets) {
        return sets.collect(BitSet::new, BitSet::or, BitSet::or);
    }
}
