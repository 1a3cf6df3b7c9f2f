package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import com.vividsolutions.jump.workbench.model.Layer;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.host.Host;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds our declarations of OpenJUMP against its real jar. A wrong one compiles, and fails only in the host. */
@EnabledIfSystemProperty(named = "openjump.home", matches = ".+")
class SignaturesTest {
    private static URLClassLoader real;

    @BeforeAll
    static void loadTheExtensionOverTheRealJars() throws Exception {
        List<Path> path = new ArrayList<>(Installation.jars());
        path.add(Installation.locationOf(Startup.class));
        path.add(Installation.locationOf(Host.class));
        List<URL> urls = new ArrayList<>();
        for (Path entry : path) {
            urls.add(entry.toUri().toURL());
        }
        real = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    @AfterAll
    static void close() throws Exception {
        real.close();
    }

    private static List<String> classesBeside(Class<?> type) throws Exception {
        Path location = Installation.locationOf(type);
        try (FileSystem jar =
                Files.isDirectory(location) ? null : FileSystems.newFileSystem(location, (ClassLoader) null)) {
            Path root = jar == null ? location : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root)) {
                return files.map(file -> root.relativize(file).toString())
                        .filter(name -> name.endsWith(".class") && !name.contains("-"))
                        .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
                        .collect(Collectors.toList());
            }
        }
    }

    static List<String> declared() throws Exception {
        return classesBeside(Layer.class);
    }

    private static Class<?> actual(String name) throws ClassNotFoundException {
        return Class.forName(name, false, real);
    }

    private static String signature(Executable member) {
        String parameters = Arrays.toString(member.getParameterTypes());
        return member instanceof Method
                ? (Modifier.isStatic(member.getModifiers()) ? "static " : "")
                        + ((Method) member).getReturnType().getName() + " " + member.getName() + parameters
                : "new" + parameters;
    }

    private static String signature(Field field) {
        return Modifier.toString(field.getModifiers()) + " " + field.getType().getName() + " " + field.getName();
    }

    @ParameterizedTest
    @MethodSource("declared")
    void aDeclaredTypeIsAsTheRealOne(String name) throws Exception {
        Class<?> ours = Class.forName(name, false, getClass().getClassLoader());
        Class<?> theirs = actual(name);

        int kind = Modifier.PUBLIC | Modifier.INTERFACE | Modifier.ABSTRACT | Modifier.STATIC;
        assertThat(Modifier.toString(ours.getModifiers() & kind))
                .isEqualTo(Modifier.toString(theirs.getModifiers() & kind));
        assertThat(ours.isEnum()).isEqualTo(theirs.isEnum());
        List<Class<?>> supertypes = new ArrayList<>(List.of(ours.getInterfaces()));
        supertypes.add(ours.isInterface() ? Object.class : ours.getSuperclass());
        for (Class<?> supertype : supertypes) {
            assertThat(actual(supertype.getName())).isAssignableFrom(theirs);
        }
        for (Method method : ours.getDeclaredMethods()) {
            assertThat(Stream.of(theirs.getMethods())
                            .filter(other -> other.getName().equals(method.getName())))
                    .extracting(SignaturesTest::signature)
                    .contains(signature(method));
        }
        // The compiler adds a constructor to every class that declares none, so those count only if we call them.
        for (Constructor<?> constructor : ours.getConstructors()) {
            if (constructor.getParameterCount() > 0 || isMadeWithoutArguments(ours)) {
                assertThat(Stream.of(theirs.getConstructors()).map(SignaturesTest::signature))
                        .contains(signature(constructor));
            }
        }
        assertThat(Stream.of(ours.getDeclaredFields()).map(SignaturesTest::signature))
                .as("constants, whose values the compiler would copy into the extension")
                .isEmpty();
    }

    private static boolean isMadeWithoutArguments(Class<?> type) throws Exception {
        Path sources = Path.of(System.getProperty("catchgrid.root"), "plugin/openjump/src/main/java");
        String call =
                "(?s).*(new (\\w+\\.)?" + type.getSimpleName() + "(<>)?\\(\\)|extends " + type.getSimpleName() + " ).*";
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).collect(Collectors.toList())) {
                if (Files.readString(file).matches(call)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Test
    void theExtensionImplementsAllThatTheRealTypesAskFor() throws Exception {
        List<String> ours = classesBeside(Startup.class);
        assertThat(ours).contains(PlaceTool.class.getName());
        for (String name : ours) {
            Class<?> type = actual(name);
            if (!Modifier.isAbstract(type.getModifiers())) {
                assertThat(type.getMethods()).as(name).noneMatch(method -> Modifier.isAbstract(method.getModifiers()));
            }
        }
    }

    @Test
    void theWordsThatWeSpellOutAreTheRealConstants() throws Exception {
        String workbench = "com.vividsolutions.jump.workbench.";
        assertThat(constant("com.vividsolutions.jump.io.datasource.DataSource", "FILE_KEY"))
                .isEqualTo(LayerOrigin.FILE_KEY);
        assertThat(constant("com.vividsolutions.jump.io.datasource.DataSource", "URI_KEY"))
                .isEqualTo(LayerOrigin.URI_KEY);
        assertThat(constant("com.vividsolutions.jump.io.datasource.DataSource", "COMPRESSED_KEY"))
                .isEqualTo(LayerOrigin.ARCHIVE_KEY);
        assertThat(constant(workbench + "model.Task", "PROJECT_SRS_KEY")).isEqualTo(ProjectSystem.DECLARED);
        assertThat(constant(workbench + "imagery.ImageryLayerDataset", "ATTR_URI"))
                .isEqualTo(RasterView.IMAGE_URI);
        assertThat(constant(workbench + "ui.renderer.style.LabelStyle", "ABOVE_LINE"))
                .isEqualTo(VectorResult.ABOVE);
        assertThat(constant("org.openjump.core.rasterimage.RasterSymbology", "TYPE_INTERVALS"))
                .isEqualTo(RasterResult.INTERVALS);
    }

    private static Object constant(String type, String name) throws Exception {
        return actual(type).getField(name).get(null);
    }
}
