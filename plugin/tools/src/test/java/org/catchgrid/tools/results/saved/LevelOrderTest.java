package org.catchgrid.tools.results.saved;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.Study;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The draws of a saved fit go by the position of each level, so reading must never put the levels in a new order. */
class LevelOrderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Apr,Feb,Jan", "Jan,Feb,Apr"})
    void levelsKeepTheOrderInWhichTheyWereSaved(String order) {
        Bench bench = new Bench(folder);
        bench.write("months.csv", "t,lon,lat,kg\nJan,3.1,55.1,1\nFeb,3.2,55.2,2\nApr,3.3,55.1,3\n");
        Study study = bench.study(
                "[records]\nsource = 'months.csv'\ncatch = 'kg'\ntime = 't'\ntime_order = '" + order + "'\n");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryOutput out = new BinaryOutput(bytes);
        StudyCodec.write(study, out);
        out.flush();

        Study read = StudyCodec.read(
                study.analysis().without(RecordKeys.TIME_ORDER),
                new BinaryInput(new ByteArrayInputStream(bytes.toByteArray()), bytes.size()));

        assertThat(read.records().times().labels()).containsExactly(order.split(","));
    }
}
