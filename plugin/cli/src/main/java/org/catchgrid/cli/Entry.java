package org.catchgrid.cli;

/**
 * The jar's main class. It alone is compiled for Java 8, so that it can run on an older Java and tell the user to
 * upgrade.
 */
public final class Entry {
    private static final int OLDEST_JAVA = 17;

    private Entry() {}

    /** Hands over to {@code Main}, by name, since this class must link without it. */
    public static void main(String[] arguments) throws ReflectiveOperationException {
        String version = System.getProperty("java.specification.version").replace("1.8", "8");
        if (Integer.parseInt(version) < OLDEST_JAVA) {
            System.err.println("catchgrid: CatchGrid needs Java " + OLDEST_JAVA + " or later, and this is Java "
                    + version + ", in " + System.getProperty("java.home")
                    + ". Install a newer Java, and point JAVA_HOME at it.");
            System.exit(1);
        }
        Class.forName("org.catchgrid.cli.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) arguments);
    }
}
