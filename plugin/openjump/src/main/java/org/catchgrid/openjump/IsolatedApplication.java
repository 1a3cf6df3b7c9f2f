package org.catchgrid.openjump;

import java.util.List;
import java.util.ServiceLoader;
import org.catchgrid.host.Application;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;

/** The carried application, with its own loader as the thread's context loader during every call. */
final class IsolatedApplication implements Application {
    private final ClassLoader loader;
    private final Application application;
    private final List<String> titles;

    private IsolatedApplication(ClassLoader loader) {
        this.loader = loader;
        this.application = ServiceLoader.load(Application.class, loader)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No carried jar provides an Application"));
        this.titles = List.copyOf(application.titles());
    }

    /** Creates the application and asks for its titles, so that whatever can fail at start-up fails here. */
    static IsolatedApplication find(ClassLoader loader) {
        return ContextLoader.get(loader, () -> new IsolatedApplication(loader));
    }

    ClassLoader loader() {
        return loader;
    }

    @Override
    public List<String> titles() {
        return titles;
    }

    @Override
    public void open(String title, Host host) {
        ContextLoader.run(loader, () -> application.open(title, host));
    }

    @Override
    public void openSample(Host host) {
        ContextLoader.run(loader, () -> application.openSample(host));
    }

    @Override
    public void showResults(Host host) {
        ContextLoader.run(loader, () -> application.showResults(host));
    }

    @Override
    public void reopened(Project project) {
        ContextLoader.run(loader, () -> application.reopened(project));
    }
}
