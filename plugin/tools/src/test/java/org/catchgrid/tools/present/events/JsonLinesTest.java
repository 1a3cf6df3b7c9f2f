package org.catchgrid.tools.present.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLinesTest {
    private static <T> T again(T message, Class<T> sealed) {
        String line = JsonLines.write(message, sealed);
        assertThat(line.lines()).hasSize(1);
        return JsonLines.read(line, sealed).orElseThrow();
    }

    @Test
    void settingsKeepTheirKinds() {
        Value value = new Value.Group(Map.of(
                "list",
                new Value.Sequence(List.of(
                        new Value.Text("a\n“b”"),
                        new Value.Numeric(0.1 + 0.2),
                        new Value.Flag(true),
                        new Value.Location(Path.of("c d"))))));
        assertThat(again(value, Value.class)).isEqualTo(value);
    }

    @Test
    void anOutcomeKeepsItsMaskedClassItsGradesAndItsKeys() {
        Notes notes = new Notes();
        notes.warn(
                Notes.Grade.SEVERE,
                UserMessage.of("Give ").key(ReaderKey.CRS).text(" or ").set(RecordKeys.PER, "60"));
        List<Outcome.Layer> layers = List.of(new Outcome.Layer(
                "a",
                Control.Shape.RASTER,
                Path.of("a.tif"),
                "",
                Scale.ofChance().withMask("hidden"),
                4326,
                true));
        Optional<Outcome.Exhibit> exhibit = Optional.of(new Outcome.Exhibit(Path.of("a.png"), Path.of("a.html")));
        RunEvent sent = new RunEvent.Finished(new Outcome(Path.of("out"), false, List.of(), notes, layers, exhibit));
        Outcome outcome = ((RunEvent.Finished) again(sent, RunEvent.class)).outcome();
        assertThat(outcome.layers()).isEqualTo(layers);
        assertThat(outcome.exhibit()).isEqualTo(exhibit);
        assertThat(outcome.notes().labelledWarnings()).containsExactly("Warning (severe): Give crs or set per = 60");
        assertThat(outcome.notes()
                        .gradedWarnings()
                        .get(0)
                        .message()
                        .withLabels(key -> Optional.of(key.keyName()).filter(any -> !(key instanceof ReaderKey))))
                .isEqualTo("Give crs or set “records.per” to 60");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[0.1s][warning][gc] no room", "{\"type\":\"other\"}", "{\"type\":\"sta"})
    void otherLinesAreNoEvents(String line) {
        assertThat(JsonLines.read(line, RunEvent.class)).isEmpty();
    }
}
