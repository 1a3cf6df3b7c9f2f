package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.junit.jupiter.api.Test;

/**
 * The truth is made from waves with a Matérn spectrum, with no mesh, so it is independent of the finite elements that
 * fit it.
 */
class BlueSharkTest {
    @Test
    void theFieldsGiveBackTheirParameters() {
        Path out = Samples.fit("blue-shark").folder();

        Table fitted = VectorFiles.read(out.resolve("parameters.csv"), null).table();
        Map<String, Double> truth = Map.of(
                "range_km",
                900.0,
                "range_major_km",
                1273.0,
                "range_minor_km",
                636.0,
                "bearing_degrees",
                70.0,
                "sd(matern)",
                0.7,
                "sd(matern:time)",
                0.35,
                "rho",
                0.6);
        // Three standard deviations for each of seven leave about 1 simulated fishery in 50 to fail by chance.
        truth.forEach((name, value) -> {
            int row = IntStream.range(0, fitted.size())
                    .filter(r -> fitted.column("name").text(r).equals(name))
                    .findFirst()
                    .orElseThrow();
            assertThat(fitted.numbers("estimate")[row])
                    .as(name)
                    .isCloseTo(value, within(3 * fitted.numbers("sd")[row]));
        });
    }
}
