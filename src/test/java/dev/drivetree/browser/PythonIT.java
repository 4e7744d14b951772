package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PythonIT extends BrowserTestBase {
    @Test
    void aPythonNodeIsWrittenMendedAndPreviewed() {
        tab.importFile("""
                {"format": 1, "name": "Smelter", "nodes": [
                  {"name": "Tonnes", "kind": "number", "value": 200, "x": 0, "y": 0},
                  {"name": "Grade", "kind": "number", "value": 0.25, "x": 0, "y": 120}],
                 "scenarios": [{"name": "Rich", "overrides": {"Grade": 0.5}}]}""");
        tab.addNode("Python", "Metal", 380, 520);
        tab.drawLink("Grade", "Metal");
        tab.select("Metal");
        tab.editor().fill("def akumen(tonnes, grade):\n    print('weighing', tonnes)\n    return tonnes * grad");
        assertThat(page.locator(".dt-parameter")).hasText(new String[] {"tonnes← Grade", "grade← nothing is linked"});

        tab.drawLink("Tonnes", "Metal");
        tab.select("Metal");
        assertThat(page.locator(".dt-parameter")).hasText(new String[] {"tonnes← Tonnes", "grade← Grade"});
        assertThat(page.locator("dt-formula-editor")).containsText("NameError on line 3");
        assertThat(page.locator("dt-formula-editor .dt-diagnostic-range").first())
                .containsText("return");

        tab.editor().click();
        tab.press("Control+End");
        page.keyboard().type("e");
        assertThat(tab.preview()).hasText("50");
        assertThat(page.locator(".dt-printed")).hasText("weighing 200.0");
        assertThat(page.locator(".dt-runtime")).containsText("in a sandbox");
        tab.press("Control+Enter");
        tab.expectValue("Metal", "50");
        tab.choose("Scenario", "Rich");
        tab.expectValue("Metal", "100");

        tab.editor().fill("def akumen(tonnes, grade):\n    while True: pass");
        tab.press("Control+Enter");
        assertThat(tab.card("Metal")).containsText("Timed out");
    }

    @Test
    void aCalculatorIsBuiltFromItsTreeMendedAndPreviewed() {
        tab.openExample("Truck fuel");
        tab.button("Calculator").click();
        assertThat(tab.field("Name")).hasValue("Calculator");
        tab.button("Edit the calculations (0)").click();
        tab.field("Link an input to the calculator").fill("Log");
        page.locator("vaadin-combo-box-item", new Page.LocatorOptions().setHasText(Pattern.compile("^Log")))
                .click();
        Locator expression = tab.dialog().locator(".cm-content");
        Locator firstCell = tab.dialog().locator(tab.cell(0, 0));

        addCalculation("far");
        tab.dialog().locator("[data-function=km]").dragTo(expression);
        assertThat(expression).hasText("arg['km']");
        expression.click();
        tab.press("End");
        page.keyboard().type(" > limit");
        assertThat(tab.dialog().locator(".dt-calculation")).containsText("NameError");
        expression.fill("arg['km'] > 0");
        assertThat(firstCell).hasText("true");
        tab.press("Enter");

        addCalculation("flag");
        expression.fill("np.where(res['far'], 'long', 'short')");
        tab.press("Enter");
        assertThat(tab.dialog().locator(tab.cell(0, 1))).hasText("long");
        tab.button("Move up").click();
        assertThat(firstCell).hasText("long");
        page.getByLabel("far is in the output").click();
        assertThat(tab.dialog()).containsText("72 rows · 1 column");
        tab.button("Add an attribute").click();
        tab.field("Attribute").fill("unit");
        tab.field("Its value").fill("word");
        tab.button("Apply").click();
        assertThat(tab.button("unit: word")).isVisible();
        tab.button("Remove the calculation").click();
        assertThat(tab.dialog().locator(".dt-calculation")).hasCount(1);
        tab.button("Close").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);

        tab.button("Undo").first().click();
        tab.expectValue("Calculator", "72 rows");
        assertThat(page.locator(".dt-glimpse")).containsText("long");
    }

    private void addCalculation(String name) {
        tab.button("New").click();
        assertThat(tab.field("Column name")).hasValue("New column");
        assertThat(tab.field("Column name")).isFocused();
        tab.field("Column name").fill(name);
        tab.press("Enter");
        assertThat(tab.dialog().locator(".dt-choice[aria-current=true]")).containsText(name);
    }
}
