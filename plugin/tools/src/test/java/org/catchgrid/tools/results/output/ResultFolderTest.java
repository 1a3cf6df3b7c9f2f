package org.catchgrid.tools.results.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultFolderTest {
    @TempDir
    Path folder;

    private static String[] names(Path folder) {
        return folder.toFile().list();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFullDiskLeavesEarlierResultsWholeAndNoPartOfTheNewOnes(boolean madeBeforehand) throws IOException {
        Path earlier = Files.writeString(
                Files.createDirectory(folder.resolve("earlier")).resolve("index.csv"), "whole");
        Path out = madeBeforehand ? Files.createDirectory(folder.resolve("out")) : folder.resolve("out");

        assertThatThrownBy(() -> new ResultFolder(out).write(aside -> {
                    Files.writeString(
                            Files.createDirectory(aside.resolve("rasters")).resolve("a.tif"), "half");
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("No space left", "disk has room");

        assertThat(earlier).hasContent("whole");
        try (Stream<Path> all = Files.walk(folder)) {
            assertThat(all.count()).isEqualTo(madeBeforehand ? 4 : 3);
        }
    }

    @Test
    void aFolderThatGainsFilesDuringTheRunIsLeftAlone() throws IOException {
        ResultFolder results = new ResultFolder(folder);
        Path mine = Files.writeString(folder.resolve("index.csv"), "mine");

        assertThatThrownBy(() -> results.write(aside -> Files.writeString(aside.resolve("index.csv"), "new")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("never overwritten");
        assertThat(mine).hasContent("mine");
    }

    /** What the killed run leaves is hidden, so the folder would look empty and yet be refused. */
    @Test
    void aFolderInWhichARunWasKilledCanBeUsedAgain() throws IOException {
        List<String> left = new ArrayList<>();
        new ResultFolder(folder).write(aside -> left.add(String.valueOf(aside.getFileName())));
        Files.writeString(Files.createDirectory(folder.resolve(left.get(0))).resolve("index.csv"), "half");

        new ResultFolder(folder).write(aside -> Files.writeString(aside.resolve("index.csv"), "whole"));

        assertThat(folder.resolve("index.csv")).hasContent("whole");
        assertThat(names(folder)).containsExactlyInAnyOrder("index.csv", left.get(0));
    }
}
