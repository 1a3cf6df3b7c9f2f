package org.catchgrid.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;
import org.junit.jupiter.api.Test;

/** What users' programs can name goes on being there, and nothing joins it by accident. */
class ReleasedTest {
    private static final Path MODULE = Path.of(System.getProperty("catchgrid.root"), "architecture");

    private static Stream<String> withChoices(String name, Parameter<?> parameter) {
        return parameter.kind().control() instanceof Control.Options options
                ? options.words().stream().map(word -> name + " " + word)
                : Stream.of(name);
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ReleasedTest::isPublic).orElse(true);
    }

    private static String signature(JavaMember member) {
        String whole = member.getFullName()
                + (member instanceof JavaCodeUnit code
                        ? " " + code.getRawReturnType().getName()
                        : "");
        return whole.replaceAll("org\\.catchgrid\\.engine\\.|java\\.(lang|util)\\.", "");
    }

    private static Stream<String> engine() {
        return new ClassFileImporter()
                .importPackages("org.catchgrid.engine").stream()
                        .filter(type -> isPublic(type) && !type.getPackageName().endsWith(".internal"))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member -> !member.getName().matches("equals|hashCode|toString"))
                        .map(ReleasedTest::signature);
    }

    @Test
    void theCommandsTheKeysAndTheEngineAreThoseListed() throws IOException {
        Stream<String> flags = Toolbox.tools().stream()
                .flatMap(tool -> tool.parameters().stream()
                        .flatMap(flag -> withChoices("catchgrid " + tool.id() + " " + flag.name(), flag)));
        Stream<String> keys = AnalysisFile.KEYS.stream().flatMap(key -> withChoices("key " + key.name(), key));
        List<String> now = Stream.concat(Stream.concat(flags, keys).sorted(), engine().sorted())
                .toList();
        Path written =
                Files.write(Files.createDirectories(MODULE.resolve("target")).resolve("released.txt"), now);
        List<String> listed = Files.readAllLines(MODULE.resolve("src/test/resources/released.txt"));

        assertThat(listed.stream().filter(line -> !now.contains(line)))
                .as("These were released, and must stay")
                .isEmpty();
        assertThat(now.stream().filter(line -> !listed.contains(line)))
                .as("If these are meant to last, copy %s over the list", written)
                .isEmpty();
    }
}
