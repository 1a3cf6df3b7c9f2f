package org.catchgrid.desktop;

import java.awt.Component;
import java.awt.Window;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JFrame;
import org.catchgrid.host.FeatureCopy;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.host.TaskProgress;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** A GIS whose layers are a list. */
final class FakeHost implements Host {
    final JFrame frame = new JFrame();
    final List<ProjectLayer> layers = new ArrayList<>();
    final List<StyledLayer> added = new ArrayList<>();
    final List<String> stages = Collections.synchronizedList(new ArrayList<>());
    final List<Component> looks = new ArrayList<>();
    int categories;

    /** The stage in which the user presses Cancel. */
    volatile String cancelAt;

    private final ExecutorService tasks = Background.queue("tasks");

    final FakeProject project = new FakeProject(this);

    /** A layer that exists only in memory. */
    record Unsaved(String name, ProjectLayer.Kind kind, List<String> fields, List<FeatureCopy> features)
            implements ProjectLayer {
        @Override
        public Optional<Path> file() {
            return Optional.empty();
        }

        @Override
        public boolean edited() {
            return true;
        }

        @Override
        public Optional<String> crs() {
            return Optional.of("EPSG:32627");
        }
    }

    void addSets() {
        layers.add(new Unsaved(
                "My sets",
                ProjectLayer.Kind.POINTS,
                List.of("day", "kg", "gear"),
                IntStream.range(0, 120)
                        .mapToObj(i -> new FeatureCopy(
                                new WKBWriter()
                                        .write(new GeometryFactory()
                                                .createPoint(new Coordinate(
                                                        500_000 + i % 11 * 3000, 5_000_000 + i % 7 * 3000))),
                                List.of((2001 + i % 2) + "-06-01", 1.5 + i % 5, i % 3 == 0 ? "pot" : "trap")))
                        .toList()));
    }

    @Override
    public Window window() {
        return frame;
    }

    @Override
    public Optional<Project> activeProject() {
        return Optional.of(project);
    }

    @Override
    public Project project() {
        return project;
    }

    @Override
    public Project emptyProject(String name) {
        layers.clear();
        return project;
    }

    @Override
    public void run(String title, Consumer<TaskProgress> task) {
        tasks.execute(() -> task.accept(new TaskProgress() {
            @Override
            public void report(String stage, double fraction) {
                stages.add(stage);
            }

            @Override
            public boolean cancelled() {
                return cancelAt != null && stages.contains(cancelAt);
            }

            @Override
            public void show(Component look) {
                looks.add(look);
            }
        }));
    }

    /** Waits for the tasks that have been started. */
    void finish() throws InterruptedException, ExecutionException {
        tasks.submit(() -> {}).get();
    }
}
