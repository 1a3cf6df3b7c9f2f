package org.catchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLineTest {
    private final StringWriter written = new StringWriter();

    private ProgressLine line(boolean terminal) {
        return new ProgressLine(new PrintWriter(written, true), terminal);
    }

    /** What a terminal shows once it has obeyed the carriage returns. */
    private String screen() {
        StringBuilder screen = new StringBuilder();
        for (String pass : written.toString().split("\r", -1)) {
            screen.replace(0, Math.min(pass.length(), screen.length()), pass);
        }
        return screen.toString().stripTrailing();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5|2|' 50% Fitting'",
                "0.01|60|'  1% Fitting'",
                "0.25|4|' 25% Fitting, about 15 s left'",
                "0.5|58|' 50% Fitting, about 1 min left'",
                "0.2|600|' 20% Fitting, about 40 min left'",
                "0.1|1200|' 10% Fitting, about 3 h left'",
                "1|60|100% Fitting"
            })
    void theTimeLeftFollowsThePaceOnceThereIsOne(double done, int seconds, String text) {
        line(true).show("Fitting", done, Duration.ofSeconds(seconds));
        assertThat(screen()).isEqualTo(text);
    }

    @Test
    void aTerminalKeepsOneLineThatNeverWrapsAndIsGoneAtTheEnd() {
        ProgressLine line = line(true);
        line.show("Predicting ".repeat(20), 0.5, Duration.ofSeconds(10));
        assertThat(screen()).hasSize(79).endsWith("about 10 s left");
        line.show("Writing", 0.9, Duration.ofSeconds(1));
        assertThat(screen()).isEqualTo(" 90% Writing");
        line.end();
        line.show("Late", 0.9, Duration.ofSeconds(20));
        assertThat(screen()).isEmpty();
        assertThat(written.toString()).doesNotContain("\n");
    }

    @Test
    void aLogGetsAPlainLineEveryHalfMinute() {
        ProgressLine line = line(false);
        for (int second = 1; second < 80; second++) {
            line.show("Fitting", second / 120.0, Duration.ofSeconds(second));
        }
        line.end();
        assertThat(written.toString().lines())
                .containsExactly(" 25% Fitting, about 2 min left", " 50% Fitting, about 1 min left");
    }
}
