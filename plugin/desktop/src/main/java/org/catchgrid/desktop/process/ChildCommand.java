package org.catchgrid.desktop.process;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How the child process is started: with the GIS's own Java, our jars, and flags like those of the command line's
 * launchers.
 */
final class ChildCommand {
    /** The environment variable with the user's own options for Java. */
    static final String OPTIONS = "CATCHGRID_JAVA_OPTS";

    private static final String VECTORS = "jdk.incubator.vector";

    /** From this version on, Java warns of a native library, such as SQLite, unless it is declared. */
    private static final int DECLARES_NATIVE = 24;

    /** These are explained in docs/architecture.md, and a test keeps them in step with the launcher. */
    private static final List<String> COMPILER = List.of(
            "-XX:Tier4InvocationThreshold=200000",
            "-XX:Tier4MinInvocationThreshold=30000",
            "-XX:Tier4CompileThreshold=1000000",
            "-XX:Tier4BackEdgeThreshold=1000000",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=CompileThresholdScaling,*Products::*,0.02");

    /**
     * The launchers' parallel collector is a few percent quicker, but keeps gigabytes of an idle heap. G1 gives them
     * back. The second flag spares the inner loops the checks by which G1 keeps its pauses short.
     */
    private static final List<String> COLLECTOR = List.of("-XX:+UseG1GC", "-XX:-UseCountedLoopSafepoints");

    private ChildCommand() {}

    /** Returns the command that runs a main class of ours, given the GIS's environment. */
    static ProcessBuilder of(Class<?> main, Map<String, String> environment) {
        String own = environment.getOrDefault(OPTIONS, "");
        String given = String.join(
                " ",
                own,
                environment.getOrDefault("JAVA_TOOL_OPTIONS", ""),
                environment.getOrDefault("JDK_JAVA_OPTIONS", ""));
        List<String> words = new ArrayList<>(List.of(java().toString()));
        if (!Pattern.compile("-Xmx|-XX:MaxRAM|-XX:MaxHeapSize").matcher(given).find()) {
            words.add("-XX:MaxRAMPercentage=70.0");
        }
        if (!Pattern.compile("-XX:\\+Use\\w+GC\\b").matcher(given).find()) {
            words.addAll(COLLECTOR);
        }
        words.addAll(COMPILER);
        // A Java that was cut down for one program may lack the module, and would then refuse to start.
        ModuleFinder.ofSystem().find(VECTORS).ifPresent(module -> words.add("--add-modules=" + VECTORS));
        if (Runtime.version().feature() >= DECLARES_NATIVE) {
            words.add("--enable-native-access=ALL-UNNAMED");
        }
        String temporary = System.getProperty("java.io.tmpdir");
        words.addAll(List.of(
                "-XX:-UsePerfData",
                "-XX:+DisplayVMOutputToStderr",
                "-XX:ErrorFile=" + Path.of(temporary, "catchgrid-crash-%p.log"),
                "-Djava.awt.headless=true",
                "-Djava.io.tmpdir=" + temporary,
                "-Duser.home=" + System.getProperty("user.home")));
        Pattern.compile("\\s+")
                .splitAsStream(own)
                .filter(word -> !word.isEmpty())
                .forEach(words::add);
        words.add(main.getName());
        ProcessBuilder command = new ProcessBuilder(words);
        // There the jars need no quoting, and do not count towards Windows' limit on the length of a command.
        command.environment().put("CLASSPATH", classPath(main.getClassLoader()));
        return command;
    }

    private static Path java() {
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        return bin.resolve(Files.exists(bin.resolve("java.exe")) ? "java.exe" : "java");
    }

    /** In a GIS our jars are those of a loader of their own, and not on Java's class path. */
    static String classPath(ClassLoader loader) {
        return loader instanceof URLClassLoader jars
                ? Arrays.stream(jars.getURLs()).map(ChildCommand::file).collect(Collectors.joining(File.pathSeparator))
                : System.getProperty("java.class.path");
    }

    private static String file(URL jar) {
        try {
            return Path.of(jar.toURI()).toString();
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
