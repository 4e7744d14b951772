package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;

/** The Grid, with its rows known by name. */
record GridSheet(Tab tab) {
    /** A node's own, or as in {@code Units{Shop: Leeds}} one under it. */
    Locator row(String address) {
        int brace = address.indexOf('{');
        return tab.page()
                .locator(".dt-sheet-row[data-reference='"
                        + (brace < 0
                                ? address + "']:not([data-pick])"
                                : address.substring(0, brace) + "'][data-pick='" + address.substring(brace) + "']"));
    }

    /** Imports a model file, and goes to its Grid. */
    static GridSheet of(Tab tab, String model) {
        tab.importFile(model);
        tab.link("Grid").click();
        GridSheet grid = new GridSheet(tab);
        assertThat(grid.adder().first()).isVisible();
        return grid;
    }

    void toggle(String address) {
        row(address).locator(".dt-sheet-arrow").click();
    }

    Locator name(String name) {
        return row(name).locator(".dt-sheet-name");
    }

    Locator cell(String name, int column) {
        return row(name).locator("[data-column='" + column + "']");
    }

    Locator column(int column) {
        return tab.page().locator("[data-column-header='" + column + "']");
    }

    Locator adder() {
        return tab.page().locator("[data-role=adder] .dt-sheet-heading");
    }

    /** As fast as the browser takes keys, waiting for nothing. */
    void type(String keys) {
        for (String part : keys.split("(?<=[\t\n])|(?=[\t\n])", -1)) {
            switch (part) {
                case "\t" -> tab.press("Tab");
                case "\n" -> tab.press("Enter");
                default -> tab.page().keyboard().type(part);
            }
        }
    }

    void expect(String name, String... cells) {
        for (int column = 0; column < cells.length; column++) {
            assertThat(cell(name, column)).hasText(cells[column]);
        }
    }

    /** Of all the rows, with the pages' headings but without those that add a row. */
    void expectOrder(String... names) {
        assertThat(tab.page().locator(".dt-sheet-row:not([data-role=adder]) .dt-sheet-name"))
                .hasText(names);
    }

    void expectLook(Locator rowOrColumn, String look) {
        assertThat(rowOrColumn).hasAttribute("data-looks", Pattern.compile(look));
    }

    void editRows(String action) {
        tab.button("Edit rows ▾").click();
        chooseInMenu(action);
    }

    void chooseInMenu(String action) {
        tab.page()
                .locator("vaadin-context-menu-item", new Page.LocatorOptions().setHasText(action))
                .click();
    }
}
