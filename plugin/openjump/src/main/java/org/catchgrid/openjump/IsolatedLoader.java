package org.catchgrid.openjump;

import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.catchgrid.host.Host;

/** Sees the JDK, the host boundary and its own jars in their given order, and nothing of OpenJUMP. */
final class IsolatedLoader extends URLClassLoader {
    private static final String BOUNDARY = Host.class.getPackageName() + ".";

    static {
        registerAsParallelCapable();
    }

    private IsolatedLoader(URL[] jars) {
        super("catchgrid", jars, getPlatformClassLoader());
    }

    static IsolatedLoader over(List<Path> jars) throws MalformedURLException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return new IsolatedLoader(urls);
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        // Class.forName, because OpenJUMP's loadClass returns null for a class that it does not have.
        return name.startsWith(BOUNDARY)
                ? Class.forName(name, false, Host.class.getClassLoader())
                : super.loadClass(name, resolve);
    }
}
