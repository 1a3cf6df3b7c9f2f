package org.catchgrid.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.Toml;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual agrees with the tools' declarations, in both directions. */
class ManualTest {
    private static final Page KEYS = Page.of("docs/analysis-file.md");
    private static final Page COMMANDS = Page.of("docs/commands.md");
    private static final String FLAG = "(?<![\\w-])(--[a-z][a-z-]*)";

    static List<Page> pages() throws IOException {
        return Page.all();
    }

    static List<String> commands() {
        return Toolbox.tools().stream().map(Tool::id).toList();
    }

    private static Tool tool(String command) {
        return Toolbox.tools().get(commands().indexOf(command));
    }

    /** Groups the keys by their section. One whose names the user chooses is its own only key. */
    private static Map<String, List<Parameter<?>>> keys() {
        return AnalysisFile.KEYS.stream()
                .collect(Collectors.groupingBy(key -> key.name().replaceAll("\\..*", "")));
    }

    static Stream<String> sectionsWithKeys() {
        return keys().keySet().stream()
                .filter(section -> !keys().get(section).get(0).name().equals(section));
    }

    private static List<String> choices(Parameter<?> parameter) {
        Control control = parameter.kind().control();
        if (control instanceof Control.Options options && !parameter.kind().equals(Kind.FLAG)) {
            return options.words();
        }
        return control instanceof Control.Layer layer ? layer.words() : List.of();
    }

    /** Returns the words that are set as code on the lines that name something. */
    private static List<String> wordsBeside(String name, String text) {
        return text.lines()
                .filter(line -> line.contains("`" + name + "`"))
                .flatMap(line -> Page.find("`\"?([^`\"]*)[^`]*`", line).stream())
                .toList();
    }

    private static List<String> flags(Tool tool) {
        return Stream.concat(tool.parameters().stream().skip(1).map(Parameter::name), Stream.of("help"))
                .map(name -> "--" + name)
                .toList();
    }

    private static Page pageOf(String command) {
        List<String> linked = Page.find("\\| \\[`" + command + "`]\\(([^)#]+)", COMMANDS.text());
        assertThat(linked).as("the row of %s in %s", command, COMMANDS).hasSize(1);
        return Page.of("docs/" + linked.get(0));
    }

    @Test
    void theSectionsAreThoseOfTheFile() {
        String headings = String.join(" ", Page.find("(?m)^## (.*)", KEYS.text()));
        assertThat(Page.find("`\\[(\\w+)]`", headings)).containsExactlyInAnyOrderElementsOf(keys().keySet());
    }

    @ParameterizedTest
    @MethodSource("sectionsWithKeys")
    void aSectionListsItsKeysWithTheirChoices(String section) {
        Page prepare = Page.of("docs/prepare.md");
        Page page = section.equals("prepare")
                ? new Page(
                        prepare.file(),
                        prepare.section("Rows that are not sets").text()
                                + prepare.section("Columns that are made").text()
                                + prepare.section("Filters").text().replaceAll("(?s)\n###.*", "")
                                + prepare.section("Pooling").text())
                : KEYS.section("`[" + section + "]`");
        List<String> names = new ArrayList<>();
        for (Parameter<?> key : keys().get(section)) {
            String name = key.name().substring(section.length() + 1);
            names.add(name);
            if (!key.equals(ModelKeys.FAMILY) && !choices(key).isEmpty()) {
                assertThat(wordsBeside(name, page.text())).as(key.name()).containsAll(choices(key));
            }
        }
        assertThat(page.names()).containsExactlyInAnyOrderElementsOf(names);
    }

    @Test
    void theFamiliesAreThoseThatCanBeNamed() {
        assertThat(Page.of("docs/models.md").section("Families").names())
                .containsExactlyInAnyOrderElementsOf(choices(ModelKeys.FAMILY));
    }

    @Test
    void theCommandsAreTheTools() {
        assertThat(Page.find("\\| \\[`(\\w+)`]", COMMANDS.text())).containsExactlyInAnyOrderElementsOf(commands());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandsPageGivesItsFlagsWithTheirChoicesAndNoOthers(String command) {
        Page page = pageOf(command);
        String text = page.text() + COMMANDS.text();
        assertThat(Page.find("`" + FLAG, text)).containsAll(flags(tool(command)));
        for (Parameter<?> parameter : tool(command).parameters()) {
            if (!choices(parameter).isEmpty()) {
                assertThat(wordsBeside("--" + parameter.name(), text))
                        .as(parameter.name())
                        .containsAll(choices(parameter));
            }
        }
        assertThat(Page.find(FLAG, page.text()))
                .isSubsetOf(commands().stream()
                        .filter(other -> pageOf(other).equals(page) || other.equals("fit"))
                        .flatMap(other -> flags(tool(other)).stream())
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesUseOnlyCommandsAndFlagsThatExist(Page page) {
        String shell = String.join("", page.blocks("sh")).replace("\\\n", " ");
        for (String line : Page.find("(?m)^(?:\\./)?catchgrid ([a-z].*)", shell)) {
            String command = line.replaceAll(" .*", "");
            assertThat(command).isIn(commands());
            assertThat(Page.find(FLAG, line)).as(line).isSubsetOf(flags(tool(command)));
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void analysisFilesAreRead(Page page) {
        for (String block : page.blocks("toml")) {
            String whole = block.contains("[records]\n")
                    ? block
                    : block + "\n[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = 'kg'\n";
            assertThatCode(() -> AnalysisFile.of(Toml.parse(whole), page.toString(), Path.of("")))
                    .as(block)
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksResolve(Page page) {
        for (String link : page.links()) {
            URI uri = URI.create(link);
            if (!uri.isAbsolute()) {
                Path target =
                        uri.getPath().isEmpty() ? page.file() : page.file().resolveSibling(uri.getPath());
                assertThat(target).as(link).exists();
                if (uri.getFragment() != null) {
                    assertThat(Page.read(target).anchors()).as(link).contains(uri.getFragment());
                }
            }
        }
    }
}
