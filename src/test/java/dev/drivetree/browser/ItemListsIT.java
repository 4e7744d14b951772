package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.KeyboardModifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ItemListsIT extends BrowserTestBase {
    private static final String BLANK_PLAN = """
{"format": 1, "name": "Staff plan", "timeline": {"start": "2027-01-01", "periods": 3},
 "nodes": [{"name": "Payroll", "kind": "formula", "formula": "sumover([Salary])", "x": 300, "y": 0}]}""";
    private static final String SHOPS = """
{"format": 1, "name": "Shops", "timeline": {"start": "2027-01-01", "periods": 3},
 "dimensions": [{"name": "Region", "items": ["North", "South"]},
  {"name": "Shop", "items": [{"name": "Leeds", "in": {"Region": "North"}}, {"name": "York", "in": {"Region": "North"}}, {"name": "Bath", "in": {"Region": "South"}}]},
  {"name": "Product", "items": ["Tea", "Cake"]}],
 "nodes": [{"name": "Rent", "kind": "number", "value": 900, "by": ["Shop"], "total": "sum", "cells": [{"at": ["Leeds"], "value": 1200}], "x": 0, "y": 0},
  {"name": "Sales", "kind": "series", "values": [50], "by": ["Shop", "Product"], "total": "sum", "x": 0, "y": 140},
  {"name": "Flagship", "kind": "formula", "formula": "[Rent]{Shop: Leeds}", "x": 300, "y": 0}]}""";
    private static final String STAFF = """
Name	Team	Salary	Start date
Ann Baker	Bakery	£31,000	2027-01-04
Bo Chen	Bakery	£27,500	2027-02-01
Cy Okafor	Deliveries	£24,000	2027-03-15
""";

    @Test
    void aStaffListIsTypedAndPastedFromNothing() {
        tab.importFile(BLANK_PLAN);
        openLists();
        look("no-dimensions");
        tab.button("New dimension").click();
        tab.nameInDialog("Employee");
        GridSheet sheet = new GridSheet(tab);
        sheet.adder().click();
        sheet.type("Di Novak\nEd Ward\n");
        sheet.expectOrder("Di Novak", "Ed Ward");
        look("item-list-of-names");

        sheet.adder().click();
        tab.paste(STAFF);
        assertThat(tab.dialog()).containsText("“Bakery”, “Deliveries”, as new items of Team");
        look("item-list-question");
        tab.button("Cancel").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
        sheet.expectOrder("Di Novak", "Ed Ward");
        name(0).click();
        tab.paste(STAFF);
        tab.button("Add").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
        sheet.expectOrder("Di Novak", "Ed Ward", "Ann Baker", "Bo Chen", "Cy Okafor");
        assertThat(tab.cell(3, 1)).hasText("£27,500");
        assertThat(tab.cell(3, 2)).containsText("Feb 2027");

        tab.cell(0, 0).click();
        sheet.type("bakery\tplenty\n");
        assertThat(page.locator("dt-sheet")).containsText("“plenty” is not a number");
        tab.press("Control+a");
        sheet.type("20k\n");
        assertThat(tab.cell(0, 0)).hasText("Bakery");
        assertThat(tab.cell(0, 1)).hasText("£20,000");
        tab.button("Add a column").click();
        tab.choose("It holds", "Per cents");
        tab.nameInDialog("Bonus");
        tab.cell(0, 3).click();
        sheet.type("5\n");
        assertThat(tab.cell(0, 3)).hasText("5%");
        tab.cell(0, 3).click();
        tab.drag(page.locator(".dt-sheet-fill-handle"), tab.cell(3, 3));
        assertThat(tab.cell(3, 3)).hasText("5%");
        tab.cell(1, 3).click();
        tab.press("Delete");
        assertThat(tab.cell(1, 3)).hasText("0%");
        look("item-list");

        page.reload();
        assertThat(tab.cell(0, 3)).hasText("5%");
        tab.cell(0, 1).click();
        sheet.editRows("Open this column");
        assertThat(tab.field("Name")).hasValue("Salary");
        tab.expectValue("Payroll", "103k");
    }

    @Test
    void itemsAreRenamedMovedAndDeletedAndUndoBringsThemBack() {
        GridSheet sheet = openShops();
        name(0).click();
        sheet.type("<b>Leeds</b> {1}\n");
        sheet.expectOrder("<b>Leeds</b> {1}", "York", "Bath");
        name(0).click();
        tab.press("Alt+ArrowDown");
        sheet.expectOrder("York", "<b>Leeds</b> {1}", "Bath");
        name(2).click(new Locator.ClickOptions().setModifiers(List.of(KeyboardModifier.SHIFT)));
        tab.press("Alt+ArrowUp");
        sheet.expectOrder("<b>Leeds</b> {1}", "Bath", "York");
        tab.field("Find an item").fill("north");
        sheet.expectOrder("<b>Leeds</b> {1}", "York");
        tab.cell(1, 1).click();
        name(0).click();
        tab.press("Delete");
        assertThat(tab.dialog()).containsText("will fail: “Flagship”");
        look("delete-an-item");
        tab.button("Delete").click();
        sheet.expectOrder("York");
        tab.button("Undo").click();
        assertThat(tab.cell(0, 1)).hasText("1,200");

        tab.button("Name and parents").click();
        tab.field("Is in Region").uncheck();
        tab.nameInDialog("Branch");
        assertThat(sheet.column(0)).hasText("Rent");
        tab.button("Delete the dimension").click();
        assertThat(tab.dialog()).containsText("no longer broken down by it");
        tab.button("Delete").click();
        sheet.expectOrder("North", "South");
        tab.button("Undo").click();
        assertThat(choice("Branch")).containsText("3 items");
        tab.link("Build").click();
        tab.expectValue("Flagship", "1,200");
    }

    @Test
    void aPlannerSeesNewItemsAndChangesOnlyNumbersInAScenario() {
        GridSheet sheet = openShops();
        Tab planner = signedInAs("lena");
        tab.share("lena", "Planner");
        planner.page().navigate(page.url());
        GridSheet theirs = new GridSheet(planner);
        theirs.expectOrder("Leeds", "York", "Bath");
        sheet.adder().click();
        sheet.type("Hull\nNorth\t700\n");
        assertThat(planner.cell(3, 1)).hasText("700");
        assertThat(theirs.adder()).hasCount(0);
        assertThat(planner.button("Add a column")).hasCount(0);

        planner.cell(3, 1).click();
        theirs.type("1");
        assertThat(planner.toast("you change inputs in a scenario")).isVisible();
        planner.button("New scenario").click();
        planner.nameInDialog("Dearer");
        assertThat(planner.cell(2, 1)).hasAttribute("aria-readonly", "false");
        planner.cell(2, 1).click();
        theirs.type("950\n+10%\n");
        assertThat(planner.cell(2, 1)).hasText("950");
        assertThat(planner.cell(3, 1)).hasText("770");
        planner.cell(0, 0).click();
        planner.paste("South");
        assertThat(planner.toast("but not items or their parents")).isVisible();
        assertThat(tab.cell(2, 1)).hasText("900");
    }

    @Test
    void tenThousandRowsArePastedAndOnlyThoseInViewAreSent() {
        GridSheet sheet = openShops();
        name(0).click();
        tab.paste(IntStream.range(0, 10_000)
                .mapToObj(row -> "Kiosk " + row + "\tSouth\t" + row)
                .collect(Collectors.joining("\n")));
        assertThat(choice("Shop"))
                .containsText("10,003 items", new LocatorAssertions.ContainsTextOptions().setTimeout(120_000));
        tab.cell(0, 1).click();
        tab.press("Control+ArrowDown");
        assertThat(tab.cell(10_002, 1)).hasText("9,999");
        assertThat(tab.cell(0, 1)).hasCount(0);
        tab.field("Find an item").fill("kiosk 7777");
        sheet.expectOrder("Kiosk 7777");
        tab.cell(0, 1).click();
        sheet.type("1k\n");
        assertThat(tab.cell(0, 1)).hasText("1,000");
        name(0).click();
        sheet.type("Kiosk 7777 b\n");
        sheet.expectOrder("Kiosk 7777 b");
    }

    @Test
    void aDimensionIsMadeFromAColumnAndALaterLoadOffersItsNewItems() {
        tab.importFile("""
{"format": 1, "name": "Tills", "timeline": {"start": "2027-01-01", "periods": 3},
 "nodes": [{"name": "Cups", "kind": "formula", "x": 300, "y": 0, "formula": "datasource([Till rolls], 'cups', 'sum', 'zero', 'outlet', {Shop})"}]}""");
        load("Till rolls", "date,outlet,region,cups\n2027-01-04,Leeds,North,5\n2027-01-05,Bath,South,7\n");
        tab.button("Make a dimension").click();
        assertThat(tab.dialog()).containsText("2 labels: “Leeds”, “Bath”.");
        tab.choose("They are grouped by", "region");
        look("make-a-dimension");
        tab.nameInDialog("Shop");
        GridSheet sheet = new GridSheet(tab);
        sheet.expectOrder("Leeds", "Bath");
        assertThat(tab.cell(1, 0)).hasText("South");

        tab.button("Datasources").click();
        tab.upload(
                "Load a file",
                "more.csv",
                "date,outlet,region,cups\n2027-01-06,Hull,North,100\n2027-01-06,Test,North,1000\n"
                        .getBytes(StandardCharsets.UTF_8));
        tab.button("Load").click();
        assertThat(page.locator(".dt-new-items")).containsText("2 labels that Shop lacks: “Hull”, “Test”.");
        look("new-items");
        tab.button("Add to Shop…").click();
        tab.field("Test").uncheck();
        tab.button("Add").click();
        tab.button("Dimensions").click();
        sheet.expectOrder("Leeds", "Bath", "Hull");
        assertThat(tab.cell(2, 0)).hasText("North");
        tab.link("Build").click();
        tab.expectValue("Cups", "112");
        page.locator(".dt-warns").click();
        assertThat(page.getByText("no item of Shop takes outlet “Test” (1 row)").first())
                .isVisible();
    }

    @Test
    void accountsAreMatchedToTheCellsOfTheirNodes() {
        tab.importFile(SHOPS);
        load("Shop journal", """
Date,Account,Branch,Amount
2027-01-04,Tea sales,Leeds,1
2027-01-04,Tea sales,York,2
2027-01-05,Pastries,Bath,10
2027-01-06,Rent,Leeds,1000
2027-01-06,Rent,Bath,2000
""");
        tab.button("Match accounts").click();
        tab.button("Use 2 suggestions").click();
        assertThat(tab.field("Product for Tea sales")).hasValue("Tea");
        assertThat(tab.dialog()).containsText("Without an account, “Cake” gets 0.");
        pick("Node for Pastries", "Sales");
        tab.button("Save matches").click();
        assertThat(tab.dialog()).containsText("Choose the Product of “Pastries”");
        pick("Product for Pastries", "Cake");
        look("match-accounts-by-item");
        tab.button("Save matches").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
        tab.button("Match accounts").click();
        assertThat(tab.field("Product for Pastries")).hasValue("Cake");
        tab.button("Cancel").click();

        tab.link("Build").click();
        tab.button("Close Jan 2027").click();
        tab.expectValue("Sales", "13");
        tab.expectValue("Flagship", "1,000");
    }

    @Test
    void theBakerysStaffListIsReachedFromANode() {
        tab.openExample("Bakery budget");
        openLists();
        choice("Employee").click();
        assertThat(name(0)).hasText("Head baker");
        assertThat(page.locator(".dt-new-items")).isEmpty();
        tab.cell(0, 1).click();
        new GridSheet(tab).editRows("Open this column");
        tab.button("Open the list of Employee").scrollIntoViewIfNeeded();
        look("link-to-a-list");
        tab.button("Open the list of Employee").click();
        assertThat(name(0)).hasText("Head baker");
    }

    private void pick(String field, String option) {
        tab.field(field).fill(option);
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
    }

    private void load(String datasource, String rows) {
        tab.link("Data").and(page.locator("[href^=models]")).click();
        tab.upload("New datasource", datasource + ".csv", rows.getBytes(StandardCharsets.UTF_8));
        tab.button("Load").click();
        assertThat(page.locator(".dt-loads")).containsText(datasource + ".csv");
        assertThat(page.locator(".dt-load")).hasCount(1);
    }

    private GridSheet openShops() {
        tab.importFile(SHOPS);
        openLists();
        choice("Shop").click();
        GridSheet sheet = new GridSheet(tab);
        sheet.expectOrder("Leeds", "York", "Bath");
        return sheet;
    }

    private void openLists() {
        tab.link("Data").and(page.locator("[href^=models]")).click();
        tab.button("Dimensions").click();
        assertThat(tab.button("New dimension")).isVisible();
    }

    private Locator choice(String name) {
        return page.locator(".dt-choice", new Page.LocatorOptions().setHasText(Pattern.compile("^" + name)));
    }

    private Locator name(int row) {
        return page.locator("[data-row-header='" + row + "']");
    }
}
