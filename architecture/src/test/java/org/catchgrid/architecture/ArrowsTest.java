package org.catchgrid.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Dependencies point one way. A rule that matches no class fails, so none of these can pass by accident. */
class ArrowsTest {
    private static final JavaClasses ALL = new ClassFileImporter().importPackages("org.catchgrid");
    private static final List<String> GROUPS =
            List.of("base", "gis", "study", "results", "present", "commands", "guide");

    private static void onlyUses(String module, String... others) {
        String[] allowed = Stream.concat(
                        Stream.of("org.catchgrid." + module + "..", "org.jspecify..", "java.lang..", "java.util.."),
                        Stream.of(others))
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("org.catchgrid." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(ALL);
    }

    private static void neverUses(String module, String... others) {
        noClasses()
                .that()
                .resideInAPackage("org.catchgrid." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(ALL);
    }

    @Test
    void theEngineKnowsNoFilesMapsOrWindows() {
        onlyUses(
                "engine",
                "org.ejml..",
                "org.apache.commons.math3..",
                "org.apache.commons.rng..",
                "jdk.incubator.vector",
                "com.sun.management");
    }

    @Test
    void theHostBoundaryHoldsOnlyJdkTypes() {
        onlyUses("host", "java..");
    }

    @Test
    void theExtensionReachesTheRestOnlyThroughTheHostBoundary() {
        onlyUses(
                "openjump",
                "org.catchgrid.host..",
                "java..",
                "javax..",
                "com.vividsolutions.jump..",
                "org.openjump..",
                "org.locationtech.jts..");
    }

    @Test
    void theToolsKnowNoFrontEnd() {
        neverUses(
                "tools",
                "org.catchgrid.cli..",
                "org.catchgrid.desktop..",
                "org.catchgrid.host..",
                "org.catchgrid.openjump..",
                "javax.swing..",
                "picocli..");
    }

    @ParameterizedTest
    @CsvSource({"cli,desktop", "desktop,cli"})
    void aFrontEndOnlyRunsTools(String frontEnd, String other) {
        neverUses(
                frontEnd,
                "org.catchgrid." + other + "..",
                "org.catchgrid.openjump..",
                "com.vividsolutions..",
                "org.openjump..",
                "org.catchgrid.tools.results.model..",
                "org.catchgrid.tools.study.domain..",
                "org.catchgrid.tools.study.records..",
                "org.catchgrid.engine.method..");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.catchgrid.engine.(*)..")
                .should()
                .beFreeOfCycles()
                .check(ALL);
        slices().matching("org.catchgrid.tools.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void eachGroupOfTheToolsUsesOnlyThoseBeforeIt() {
        for (int g = 0; g < GROUPS.size() - 1; g++) {
            Stream<String> later = GROUPS.stream().skip(g + 1L).map(group -> "org.catchgrid.tools." + group + "..");
            // The toolbox lists the commands, so only the guides may know it.
            Stream<String> toolbox = Stream.of("org.catchgrid.tools");
            neverUses("tools." + GROUPS.get(g), Stream.concat(later, toolbox).toArray(String[]::new));
        }
    }

    @Test
    void everyClassOfTheToolsIsInAGroup() {
        classes()
                .that()
                .resideInAPackage("org.catchgrid.tools.*..")
                .should()
                .resideInAnyPackage(GROUPS.stream()
                        .map(group -> "org.catchgrid.tools." + group + "..")
                        .toArray(String[]::new))
                .check(ALL);
    }

    @Test
    void noCommandUsesAnother() {
        slices().matching("org.catchgrid.tools.commands.(*)..")
                .should()
                .notDependOnEachOther()
                .check(ALL);
    }

    /** A search for a name then finds one thing. Each program's entry point is a Main. */
    @Test
    void noTwoClassesShareAName() {
        assertThat(ALL.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("Main") && !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void onlyTheCommandLinePrints() {
        noClasses()
                .that()
                .resideInAnyPackage("org.catchgrid.engine..", "org.catchgrid.tools..", "org.catchgrid.desktop..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .check(ALL);
    }

    /** Reading it would run code that a file chooses, and it ties files to the classes of one release. */
    @Test
    void nothingUsesJavaSerialisation() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.io\\.Object(In|Out)putStream")
                .check(ALL);
    }
}
