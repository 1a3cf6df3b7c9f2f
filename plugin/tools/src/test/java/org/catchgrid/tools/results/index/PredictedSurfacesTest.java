package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.predict.Surface;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredictedSurfacesTest {
    @ParameterizedTest
    @ValueSource(longs = {0, Long.MAX_VALUE})
    void giveBackWhatWasPutInAnyOrder(long mostBytes) {
        int points = 70_001;
        Random random = new Random(1);
        Supplier<double[]> map = () -> random.doubles(points).toArray();
        List<Surface> put = Stream.generate(() -> new Surface(map.get(), map.get(), map.get()))
                .limit(3)
                .toList();
        try (PredictedSurfaces surfaces = new PredictedSurfaces(3, points, mostBytes)) {
            IntStream.of(2, 0, 1).forEach(time -> surfaces.put(time, put.get(time)));
            assertThat(surfaces).hasSize(3);
            for (int time = 0; time < 3; time++) {
                Surface got = surfaces.get(time);
                assertThat(got.cpue()).isEqualTo(put.get(time).cpue());
                assertThat(got.effect()).isEqualTo(put.get(time).effect());
                assertThat(got.variance()).isEqualTo(put.get(time).variance());
            }
        }
    }
}
