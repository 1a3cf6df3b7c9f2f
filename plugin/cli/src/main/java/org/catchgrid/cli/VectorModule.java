package org.catchgrid.cli;

/**
 * Brings in the JDK's Vector API, which the engine uses where it finds it.
 *
 * <p>The flag {@code --add-modules} would do the same, but Java then prints a warning that nothing turns off. This is
 * the call by which Java loads modules for its own agents, and the jar's manifest exports it. The module lands in a
 * layer of its own, so it is found by {@link Class#forName}, and not in {@link ModuleLayer#boot}.
 */
final class VectorModule {
    private VectorModule() {}

    /** Returns whether the module is now there. Without it a fit is slower, but gives the same results to rounding. */
    static boolean load() {
        String name = "jdk.incubator.vector";
        try {
            if (ModuleLayer.boot().findModule(name).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, name);
            }
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
