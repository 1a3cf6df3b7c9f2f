package org.catchgrid.tools.study.records;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.reuse.Fingerprint;
import org.catchgrid.tools.base.reuse.ReusableStep;
import org.catchgrid.tools.base.reuse.ReuseStore;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.ShapeCodec;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.LayerSource;

/** The layers that the records are read from. Each is read once, however many categories take their rows from it. */
public final class OpenedLayers {
    private final Map<LayerSource, Opened> opened = new HashMap<>();

    private record Opened(VectorLayer layer, Notes notes) {}

    /** As {@link LayerSource#open}. */
    VectorLayer open(LayerSource source, Notes notes) {
        Opened found = opened.computeIfAbsent(source, fresh -> {
            Notes own = new Notes();
            return new Opened(ReuseStore.reusing(new Reading(fresh), own), own);
        });
        notes.addAll(found.notes());
        return found.layer();
    }

    private record Reading(LayerSource source) implements ReusableStep<VectorLayer> {
        @Override
        public void inputs(Fingerprint inputs) {
            source.addTo(inputs);
        }

        @Override
        public VectorLayer run(Notes notes) {
            return source.open(notes);
        }

        @Override
        public void write(VectorLayer layer, BinaryOutput out) {
            layer.table().write(out);
            ShapeCodec.writeAll(layer.geometries(), out);
            out.optional(Optional.ofNullable(layer.crs()), crs -> out.text(crs.definition()));
        }

        @Override
        public VectorLayer read(BinaryInput in) {
            return new VectorLayer(
                    Table.read(in),
                    ShapeCodec.readAll(in),
                    in.optional(in::text).map(Crs::parse).orElse(null));
        }
    }
}
