package dev.drivetree.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.cli.library.NewLibraryCommand;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.NodeType;
import dev.drivetree.engine.library.Plugin;
import dev.drivetree.python.PythonMode;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.python.library.LibraryInspector;
import dev.drivetree.python.library.NewLibrary;
import dev.drivetree.testing.ApiClient;
import dev.drivetree.testing.Pythons;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class LibraryCommandsTest extends CommandTestBase {
    private static final String SPLIT = """
            from sympathy.api import node
            from sympathy.api.exceptions import SyNodeError, sywarn
            from sympathy.api.nodeconfig import Port, Ports, Tag, Tags
            from pits import limits

            class Split(node.Node):
                name, nodeid, tags = "Split", "test.pits.split", Tags(Tag.Ore.Grades)
                inputs = Ports([Port.Table("Assays", name="in")])
                outputs = Ports([Port.Table("Ore", name="ore"), Port.Table("Waste", name="waste")])
                parameters = node.parameters()
                parameters.set_float("cut", value=limits.CUT)

                def execute(self, context):
                    cut, fe = context.parameters["cut"].value, context.input["in"]["fe"]
                    if cut < 0:
                        raise SyNodeError("the cut-off is negative.")
                    if cut == 13:
                        open(limits.__file__, "w")
                    sywarn("not weighted")
                    context.output["ore"]["fe"] = fe[fe >= cut]
                    context.output["waste"]["fe"] = fe[fe < cut]
            """;

    @BeforeEach
    void writeALibraryInTheOldFormat() throws IOException {
        write(
                "old/Library.ini",
                "[General]\nname = Pits\nidentifier = test.pits\nlibrary_path = Code\ncommon_path = Shared/pits\nmaintainer = Mine office\nhome = https://example.org\n");
        write("old/Shared/pits/__init__.py", """
                from sympathy.api.nodeconfig import GroupTagType, LibraryTags, TagType
                class Own(LibraryTags):
                    class_tags = GroupTagType("pits", [GroupTagType("Ore", [TagType("Grades", "By grade", name="Fe %")])])
                def library_tags():
                    return [Own]
                """);
        write("old/Shared/pits/limits.py", "CUT = 57\n");
        write("old/Code/pits/node_split.py", SPLIT);
        write("assays.csv", "fe\n55\n58\n61\n");
    }

    @Test
    void theOldFormatGivesItsMetadataTagsAndExamples() throws IOException {
        write(
                "old/Examples/a.model.json",
                "{\"format\": 1, \"description\": \"A Node example for *test.pits.split*.\"}");
        write("old/Examples/b.model.json", "{\"format\": 1}");

        Library library = describe("old");

        assertThat(library.problems()).isEmpty();
        assertThat(library.about(Library.About.MAINTAINER)).isEqualTo("Mine office");
        assertThat(library.about(Library.About.HOME_URL)).isEqualTo("https://example.org");
        assertThat(library.nodes().get(0).tags()).containsExactly(new NodeType.Tag("Ore › Fe %", "By grade"));
        assertThat(library.examplesOf("test.pits.split")).containsExactly("Examples/a.model.json");
    }

    @Test
    void aFileThatFailsIsNamedWithItsLineAndTheRestStillRun() throws IOException {
        write("old/Code/node_broken.py", "import math\n\nmath.nothing\n");
        write("new/src/other/__init__.py", "def name(:\n");

        assertThat(split("{}", "--library @new")).isZero();

        assertThat(ApiClient.json(out.toString()).at("/nodes/Split/0/dict/ore/columns/0/values"))
                .hasToString("[58,61]");
        assertThat(err.toString())
                .contains(
                        "Code/node_broken.py, line 3: AttributeError",
                        "src/other/__init__.py, line 1: SyntaxError",
                        "not weighted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'cut': -1}     | the cut-off is negative.
            {'cut': 13}     | in Code/pits/node_split.py, line 18, PermissionError
            {'cut': 'high'} | its setting “cut” does not suit Split
            {'cot': 1}      | its setting “cot” does not suit Split
            """)
    void aNodeThatCannotWorkSaysWhy(String parameters, String reason) throws IOException {
        assertThat(split(parameters, "")).isEqualTo(1);
        assertThat(err.toString()).contains(reason);
    }

    @Test
    void aLibraryThatLacksAFeatureOffersNothing() throws IOException {
        write("new/src/other/__init__.py", "def required_features():\n    return ['numpy', 'no_such_package']\n");
        write("new/src/other/nodes/node_split.py", SPLIT);

        Library library = describe("new");

        assertThat(library.nodes()).isEmpty();
        assertThat(library.problems()).singleElement().asString().contains("requires no_such_package,");
    }

    @Test
    void aNewLibraryPassesItsOwnTestsUntilItIsBroken() throws IOException {
        String create = "library new @made --name O\"re\\'s --identifier test.ore";
        assertThat(run(create + " --preview")).isZero();
        assertThat(folder.resolve("made")).doesNotExist();
        assertThat(run(create)).isZero();
        assertThat(run(create)).isEqualTo(2);

        assertThat(run("tests --library @made")).as(out::toString).isZero();
        assertThat(out.toString()).contains("O\"re\\'s: ", "2 passed, 0 failed");

        write("made/src/ore/amounts.py", "def marked_up(values, percent):\n    return values\n\nshare = None\n");
        assertThat(run("tests --library @made")).isEqualTo(1);
        assertThat(out.toString()).contains("test/test_markup.py, line 12", "0 passed, 2 failed");
    }

    @Test
    void theShippedLibraryPassesItsTests() {
        assertThat(run("tests")).as(out::toString).isZero();
        assertThat(out.toString()).contains("13 passed, 0 failed, 0 skipped");
    }

    @Test
    void aLibraryMayListItsFilesAndANodeMayTakeAnyNumberOfTables() throws IOException {
        write("new/src/other/__init__.py", "nodes = lambda: ['count.py']\nplugins = lambda: ['extra.py']\n");
        write("new/src/other/count.svg", "<svg/>");
        write("new/src/other/count.py", """
                from sympathy.api import node
                from sympathy.api.nodeconfig import Port, Ports

                class Count(node.Node):
                    name, nodeid, icon = "Count", "test.other.count", "count.svg"
                    inputs = Ports([Port.Tables("All", name="all")])
                    outputs = Ports([Port.Table("Counts", name="out")])

                    def execute(self, context):
                        context.output["out"]["rows"] = [each.number_of_rows() for each in context.input["all"]]
                """);
        write("new/src/other/extra.py", """
                from sylib.calculator.plugins import ICalcPlugin

                class Extra(ICalcPlugin):
                    globals_dict = staticmethod(lambda: {"twice": lambda x: 2 * x})
                    gui_dict = staticmethod(lambda *generic: {"Extras": [("Twice", "twice()", "Doubles it")]})
                """);
        write("plan.json", """
                {"format": 1, "datasources": [{"name": "A", "file": "assays.csv"}], "nodes": [
                  {"name": "A", "kind": "datasource", "datasource": "A"},
                  {"name": "B", "kind": "calculator", "calculations": [{"name": "c", "expression": "[twice(1)]"}]},
                  {"name": "Count", "kind": "library", "nodeId": "test.other.count", "inputs": ["A", "B"]}]}""");

        Library library = describe("new");
        assertThat(library.nodes().get(0).icon()).isEqualTo("src/other/count.svg");
        assertThat(library.plugins().get(0).entries())
                .containsExactly(new Plugin.Entry("Extras", "Twice", "twice()", "Doubles it"));
        assertThat(run("eval @plan.json --format json --node Count --library @new"))
                .as(err::toString)
                .isZero();
        assertThat(ApiClient.json(out.toString()).findValue("values")).hasToString("[3,1]");
    }

    @Test
    void theWizardAsksAgainForABadAnswer() {
        String typed = NewLibrary.QUESTIONS.stream()
                .map(question -> question.field() == Library.About.IDENTIFIER ? "not one\ntest.ore\n" : "\n")
                .skip(1)
                .collect(Collectors.joining("", "Ore\n", "y\n"));
        CommandLine wizard = new CommandLine(new NewLibraryCommand(new BufferedReader(new StringReader(typed))));

        assertThat(Main.execute(wizard, new String[] {folder + "/made"}, new PrintWriter(out), new PrintWriter(err)))
                .as(err::toString)
                .isZero();
        assertThat(err.toString()).contains("An identifier is words");
        assertThat(folder.resolve("made/src/ore/__init__.py")).content().contains("test.ore");
    }

    private Library describe(String name) {
        return new LibraryInspector(Pythons.runtime(PythonMode.CPYTHON))
                .describe(LibraryFolder.read(folder.resolve(name), name));
    }

    private int split(String parameters, String options) throws IOException {
        write("plan.json", """
                {'format': 1, 'datasources': [{'name': 'A', 'file': 'assays.csv'}], 'nodes': [
                 {'name': 'A', 'kind': 'datasource', 'datasource': 'A'},
                 {'name': 'Split', 'kind': 'library', 'nodeId': 'test.pits.split', 'inputs': ['A'], 'parameters': %s}]}""".formatted(parameters).replace('\'', '"'));
        return run("eval @plan.json --format json --library @old " + options);
    }
}
