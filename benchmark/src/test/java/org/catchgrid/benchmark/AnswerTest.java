package org.catchgrid.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnswerTest {
    @TempDir
    Path folder;

    private static Answer answer(double logLikelihood, double... index) {
        return new Answer(index, logLikelihood, Path.of(""));
    }

    @Test
    void aPeerMustAgreeInTrendLevelAndLikelihood() {
        Answer ours = answer(-100, 1, 2, 3);
        assertThat(ours.gapTo(answer(-100.05, 1.1, 2.2, 3.3)).within(1e-9)).isTrue();
        assertThat(ours.gapTo(answer(Double.NaN, 1, 2, 3)).within(1e-9)).isTrue();
        assertThat(ours.gapTo(answer(-100, 1.1, 2, 2.9)).within(0.05)).isFalse();
        assertThat(ours.gapTo(answer(-100, 2, 4, 6)).within(0.05)).isFalse();
        assertThat(ours.gapTo(answer(-101, 1, 2, 3)).within(0.05)).isFalse();
        assertThat(ours.gapTo(answer(-100, 1, 2)).within(0.05)).isFalse();
        assertThat(ours.gapTo(answer(-100, 1, 2, Double.NaN)).within(0.05)).isFalse();
    }

    @Test
    void twoRunsDifferByTheirWorstParameter() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));
        Files.writeString(folder.resolve("parameters.csv"), "name,estimate,sd\na,1,2\nb,5,0.5\n");
        Files.writeString(other.resolve("parameters.csv"), "name,estimate,sd\na,1.5,2\nb,4.75,0.5\n");
        assertThat(Answer.parameterGap(folder, other)).isEqualTo(0.5);
    }

    /**
     * An AR(1) chain with a correlation of 0.9 has an effective size of a nineteenth of its draws. The limits are over
     * four sds wide.
     */
    @Test
    void effectiveDrawsAreThoseOfTheWorstColumnOfTheKind() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(".chain,.draw,slow,quick,index[1]\n");
        double slow = 0;
        for (int draw = 0; draw < 19_000; draw++) {
            slow = 0.9 * slow + random.nextGaussian();
            text.append(draw / 9500 + "," + draw + "," + slow + "," + random.nextGaussian() + ","
                    + random.nextGaussian() + "\n");
        }
        Answer answer = new Answer(new double[0], 0, Files.writeString(folder.resolve("draws.csv"), text));
        assertThat(answer.effectiveDraws(false)).isBetween(550.0, 1500.0);
        assertThat(answer.effectiveDraws(true)).isBetween(16_000.0, 22_000.0);
    }
}
