package org.catchgrid.tools.study.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.reuse.Fingerprint;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.FormatHints;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/**
 * Where a vector layer comes from.
 *
 * @param layer the table, sheet or member to read, in a file that has several
 * @param crs the coordinate system, for a file that does not give one
 */
public record LayerSource(Path file, Optional<String> layer, Optional<String> crs, FormatHints hints) {
    /** Reads a path, or a table of {@code source}, {@code layer}, {@code crs} and any hints. */
    static LayerSource read(Value value) {
        return of(InlineTable.of(value, keys()));
    }

    /** Lists the keys of a source, followed by some more. */
    static List<String> keys(String... more) {
        return Stream.of(
                        Stream.of("source", "layer", "crs"),
                        Stream.of(more),
                        HintKeys.ALL.stream().map(Parameter::word))
                .flatMap(Function.identity())
                .toList();
    }

    static LayerSource of(InlineTable fields) {
        return new LayerSource(
                fields.find("source", Kind::path).orElseThrow(),
                fields.text("layer"),
                fields.text("crs"),
                HintKeys.of(fields));
    }

    /** Reads the layer, with the stated coordinate system if it has none of its own that can be read. */
    public VectorLayer open(Notes notes) {
        VectorLayer read = VectorFiles.read(file, layer.orElse(null), hints.withCrs(crs.map(Crs::parse)), notes);
        Optional<Crs> system = Optional.ofNullable(read.crs()).or(() -> crs.map(Crs::parse));
        system.ifPresent(known -> known.checkDatum(read.table().source(), notes));
        return new VectorLayer(read.table(), read.geometries(), system.orElse(null));
    }

    /** Adds the files, and all that says how to read them. */
    public void addTo(Fingerprint inputs) {
        inputs.file(file);
        BinaryOutput out = inputs.values();
        Stream.of(layer, crs, hints.encoding(), hints.decimal(), hints.dateOrder(), hints.headerRow())
                .forEach(setting -> out.optional(setting.map(Object::toString), out::text));
    }
}
