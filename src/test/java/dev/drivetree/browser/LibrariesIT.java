package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.FilePayload;
import dev.drivetree.engine.library.Library;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.python.library.NewLibrary;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LibrariesIT extends BrowserTestBase {
    @Test
    void theWizardsLibraryIsInstalledAndAColleagueUsesItsNodeFlowAndExample() {
        page.navigate(SERVER.url() + "libraries");
        tab.button("New library").click();
        tab.field("Name").fill("<b>Pricing");
        tab.field("Identifier").fill("not one");
        tab.button("Next").click();
        assertThat(tab.dialog()).containsText("An identifier is words");
        tab.field("Identifier").fill("test.pricing");
        tab.button("Next").click();
        assertThat(tab.dialog()).containsText("nodeid = \"test.pricing.markup\"");
        look("library-wizard");
        tab.button("Install").click();
        assertThat(tab.toast("<b>Pricing is installed")).isVisible();
        look("libraries");

        Tab colleague = signedInAs("colleague");
        colleague.importFile("""
                {"format": 1, "nodes": [{"name": "Costs", "kind": "calculator", "x": 0, "y": 0,
                  "calculations": [{"name": "Cost", "expression": "[200.0, 600.0]"}]}]}""");
        colleague.addNode("Markup", "Prices", 560, 120);
        colleague.drawLink("Costs", "Prices");
        colleague.select("Prices");
        colleague.field("Per cent").fill("lots");
        colleague.press("Enter");
        assertThat(colleague.field("Per cent")).hasAttribute("aria-invalid", "true");
        colleague.field("Per cent").fill("25");
        colleague.press("Enter");
        assertThat(colleague.page().locator(".dt-glimpse")).containsText("750");
        look(colleague, "library-node");

        tab.button("Disable: <b>Pricing").click();
        assertThat(colleague.card("Prices")).containsText("Library missing");
        tab.button("Enable: <b>Pricing").click();
        assertThat(colleague.field("Per cent")).hasValue("25");

        colleague.button("Margin").click();
        colleague.expectValue("Margin", "20%");
        colleague.button("Undo").click();
        colleague.select("Prices");
        colleague.button("Help").click();
        colleague.button("Open the example “Markup”").click();
        colleague.expectValue("Shares", "2 rows");

        tab.button("Remove: <b>Pricing").click();
        tab.button("Remove").click();
        assertThat(colleague.card("Prices")).containsText("Library missing");
    }

    @Test
    void aZipThatIsNoLibraryIsRefusedAndOthersAreKeptOut() {
        page.navigate(SERVER.url() + "libraries");
        page.waitForFileChooser(() -> tab.button("Install from a zip").click())
                .setFiles(new FilePayload("notes.zip", "application/zip", new byte[] {1, 2, 3}));
        assertThat(tab.dialog()).containsText("Cannot load notes.zip. It is no zip");
        tab.button("Close").click();
        byte[] zip = LibraryFolder.pack(NewLibrary.files(
                Map.of(Library.About.NAME, "Zipped", Library.About.IDENTIFIER, "test.zipped"), "zipped"));
        page.waitForFileChooser(() -> tab.button("Install from a zip").click())
                .setFiles(new FilePayload("zipped.zip", "application/zip", zip));
        tab.button("Reload: Zipped").click();
        assertThat(tab.toast("Zipped is reloaded")).isVisible();
        tab.button("Remove: Zipped").click();
        tab.button("Remove").click();
        assertThat(tab.button("Reload: Zipped")).hasCount(0);

        Tab colleague = signedInAs("colleague", SERVER.url() + "libraries");
        assertThat(colleague.page().locator("main")).containsText("Only an administrator");
    }
}
