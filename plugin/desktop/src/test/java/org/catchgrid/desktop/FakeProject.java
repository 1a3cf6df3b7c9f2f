package org.catchgrid.desktop;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.catchgrid.host.FeatureCopy;
import org.catchgrid.host.Project;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.SidePanel;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.study.declare.Kind;

/** The one project of a {@link FakeHost}. Layers change at once, unless they are {@link #held} back. */
final class FakeProject implements Project {
    final List<String> hidden = new ArrayList<>();

    /** If not null, changes wait here until a test runs them, as they wait for a real host to read its files. */
    List<Runnable> held;

    String crs;
    Point2D mark;
    private final FakeHost host;
    private SidePanel panel;

    /** A layer as it was read from a file. Tools read the file, so it need not give its features. */
    record Stored(String name, ProjectLayer.Kind kind, Path path) implements ProjectLayer {
        static Stored of(StyledLayer layer) {
            return new Stored(layer.name(), layer.kind(), layer.file());
        }

        @Override
        public List<String> fields() {
            return kind == Kind.RASTER ? List.of() : VectorFiles.fields(path, null);
        }

        @Override
        public Optional<Path> file() {
            return Optional.of(path);
        }

        @Override
        public boolean edited() {
            return false;
        }

        @Override
        public Optional<String> crs() {
            return Optional.empty();
        }

        @Override
        public List<FeatureCopy> features() {
            return List.of();
        }
    }

    FakeProject(FakeHost host) {
        this.host = host;
    }

    @Override
    public List<ProjectLayer> layers() {
        return host.layers;
    }

    @Override
    public Optional<String> crs() {
        return Optional.ofNullable(crs);
    }

    private CompletableFuture<?> change(List<StyledLayer> results, Runnable change) {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        Runnable work = () -> {
            if (results.stream().allMatch(layer -> Files.exists(layer.file()))) {
                host.added.addAll(results);
                change.run();
                panel().ifPresent(SidePanel::layersChanged);
                done.complete(true);
            } else {
                done.completeExceptionally(new UncheckedIOException("There is no such file", new IOException()));
            }
        };
        if (held == null) {
            work.run();
        } else {
            held.add(work);
        }
        return done;
    }

    @Override
    public CompletableFuture<?> add(String category, List<StyledLayer> results) {
        return change(results, () -> {
            host.categories++;
            host.layers.addAll(0, results.stream().map(Stored::of).toList());
        });
    }

    @Override
    public CompletableFuture<?> addAbove(ProjectLayer other, StyledLayer layer) {
        return change(List.of(layer), () -> host.layers.add(host.layers.indexOf(other), Stored.of(layer)));
    }

    @Override
    public CompletableFuture<?> replace(ProjectLayer old, StyledLayer layer) {
        return change(List.of(layer), () -> host.layers.set(host.layers.indexOf(old), Stored.of(layer)));
    }

    @Override
    public void rename(ProjectLayer layer, String name) {
        host.layers.set(
                host.layers.indexOf(layer),
                new Stored(name, layer.kind(), layer.file().orElseThrow()));
    }

    @Override
    public boolean shows(ProjectLayer layer) {
        return !hidden.contains(layer.name());
    }

    @Override
    public void hide(ProjectLayer layer) {
        hidden.add(layer.name());
    }

    @Override
    public Optional<SidePanel> panel() {
        return Optional.ofNullable(panel);
    }

    @Override
    public void setPanel(SidePanel shown) {
        panel().ifPresent(old -> host.frame.remove(old.component()));
        panel = shown;
        panel().ifPresent(own -> host.frame.add(own.component()));
    }

    @Override
    public void pickPlaces() {}

    @Override
    public void mark(Point2D place) {
        mark = place;
    }
}
