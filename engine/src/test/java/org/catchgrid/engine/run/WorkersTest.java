package org.catchgrid.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void workIsDoneUnderTheClassLoaderOfWhoeverMadeTheWorkers() {
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        ClassLoader isolated = new ClassLoader(null) {};
        Thread.currentThread().setContextClassLoader(isolated);
        try (Workers workers = new Workers(2)) {
            assertThat(workers.map(8, piece -> Thread.currentThread().getContextClassLoader()))
                    .containsOnly(isolated);
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
