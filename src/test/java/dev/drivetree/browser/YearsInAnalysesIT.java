package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The Scenarios and Analyse screens on a budget with a July year, two closed months and a date among its inputs. */
class YearsInAnalysesIT extends BrowserTestBase {
    private static final int PRICE = 0;
    private static final int RENT = 1;
    private static final int UNITS = 3;
    private static final int PROFIT = 4;
    private static final int MARGIN = 5;
    private static final int STAFF = 6;
    private static final int DEAR = 1;

    @BeforeEach
    void openTheBudget() {
        tab.importFile("""
                {"format": 1, "timeline": {"start": "2026-07-01", "step": "month", "periods": 18, "yearStart": 7,
                  "actualsUntil": "2026-08-31"}, "nodes": [
                  {"name": "Price", "kind": "number", "value": 50, "unit": "$/unit", "x": 0, "y": 0},
                  {"name": "Rent", "kind": "number", "value": 9000, "unit": "$", "actuals": "9500", "x": 0, "y": 110},
                  {"name": "Hire starts", "kind": "number", "value": 46388, "format": "date", "x": 0, "y": 220},
                  {"name": "Units", "kind": "series", "values": [1000, 1000, 1000, 1000, 1000, 1000, 2000], "fill": "forward",
                   "x": 0, "y": 330},
                  {"name": "Profit", "kind": "formula", "unit": "$", "publish": true, "x": 260, "y": 0,
                   "formula": "[Price] * [Units] - [Rent] - 3100 * activeshare([Hire starts])"},
                  {"name": "Margin", "kind": "formula", "format": "percent", "publish": true, "x": 260, "y": 110,
                   "formula": "[Profit] / ([Price] * [Units])"},
                  {"name": "Staff", "kind": "formula", "formula": "4 + period()", "publish": true, "x": 260, "y": 330},
                  {"name": "Risky", "kind": "formula", "formula": "[Profit] * normal(1, 0.1)", "x": 260, "y": 220}],
                 "scenarios": [{"name": "Dear", "overrides": {"Price": 60}}, {"name": "Cheap", "overrides": {"Price": 40}}]}""");
    }

    @Test
    void scenariosAreComparedForAYearThatTheAddressKeeps() {
        tab.link("Scenarios").click();
        tab.choose("Read by", "Year");

        assertThat(tab.cell(PROFIT, 0)).hasText("$772,400");
        assertThat(tab.cell(PROFIT, DEAR)).hasText("▲ 23%$952,400");
        assertThat(tab.cell(MARGIN, 0)).hasText(Pattern.compile("^85.82?%"));
        assertThat(page.getByRole(AriaRole.ROWHEADER).nth(RENT)).hasText("Rentsum");
        assertThat(page.getByRole(AriaRole.ROWHEADER).nth(STAFF)).containsText("?");
        assertThat(page.getByText("A roll-up marked with ? is a guess")).isVisible();
        assertThat(page).hasURL(Pattern.compile("per=year"));
        BoundingBox cell = tab.cell(PROFIT, DEAR).boundingBox();
        Assertions.assertThat(tab.cell(PROFIT, DEAR).locator(".dt-sheet-aside").boundingBox().x)
                .as("the change stands beside its own number")
                .isGreaterThan(cell.x + cell.width / 5);
        look("scenarios-by-year");

        pickPeriod("FY28 (part)");
        assertThat(tab.cell(RENT, 0)).hasText("$54,000");
        assertThat(page).hasURL(Pattern.compile("period=17"));
        page.reload();
        assertThat(tab.cell(RENT, 0)).hasText("$54,000");
        tab.choose("Read by", "Whole timeline");
        assertThat(tab.cell(RENT, 0)).hasText("$163,000");
    }

    @Test
    void typingOnARolledUpFigureSetsOnlyWhatItWillShow() {
        tab.link("Scenarios").click();
        tab.choose("Read by", "Year");
        assertThat(tab.cell(UNITS, DEAR)).hasText("18,000");

        type(UNITS, "20000");
        assertThat(page.getByText("[Units] is rolled up to FY27 here")).isVisible();
        tab.press("Escape");
        assertThat(tab.cell(UNITS, DEAR)).hasText("18,000");
        type(UNITS, "+10%");
        assertThat(tab.cell(UNITS, DEAR)).hasText("▲ 10%19,800");
        assertThat(tab.cell(UNITS, DEAR)).hasAttribute("title", Pattern.compile("^10% above what it inherits"));
        type(PRICE, "55");
        assertThat(tab.cell(PRICE, DEAR)).hasText("▲ 10%$55");

        tab.choose("Read by", "Month");
        assertThat(tab.cell(RENT, DEAR)).hasText("$9,500");
        assertThat(tab.cell(RENT, DEAR)).hasAttribute("data-looks", "shaded");
        type(RENT, "1");
        assertThat(page.getByText("[Rent] shows actuals in Jul 2026")).isVisible();
        tab.press("Escape");
        type(PROFIT, "82000");
        assertThat(tab.cell(PROFIT, DEAR)).hasAttribute("title", Pattern.compile("^Typed over its formula here"));
        assertThat(tab.cell(PROFIT, DEAR)).containsText("$82,000");
        type(2, "1 Mar 2027");
        assertThat(tab.cell(2, DEAR)).hasText("▲ 59 days1 Mar 2027");
        look("scenarios-in-an-actual-month");
    }

    @Test
    void aGoalSeekForAYearSpeaksInItsNodesFormatsAndComesBackWithItsQuestion() {
        ask("Profit", "What would it take?");
        tab.choose("Read by", "Year");
        pickPeriod("FY27");
        tab.field("At most").fill("100");
        tab.field("Target").fill("1.2m");
        tab.button("Run").click();

        assertThat(page.locator(".dt-statistic")).hasText(new String[] {"$73.76", "$1,200,000"});
        assertThat(page.locator(".dt-run h1")).hasText("Bring Profit to $1,200,000");
        assertThat(page.locator(".dt-run")).containsText("Baseline · FY27");
        look("goal-seek-by-year");
        page.reload();
        assertThat(tab.field("Period")).hasValue("FY27");

        tab.button("Tornado").click();
        tab.button("Run").click();
        assertThat(tab.cell(0, 1)).hasText("$772,400");
        tab.button("Variance").click();
        tab.choose("Read by", "Whole timeline");
        tab.button("Run").click();
        assertThat(page.locator(".dt-run")).containsText("Profit is $300,000 higher in Dear.");
    }

    @Test
    void aDateIsSweptAsDatesInStepsOfDays() {
        ask("Profit", "What if?");
        tab.choose("Read by", "Quarter");
        pickPeriod("Q3 FY27");
        tab.field("Input").fill("Hire starts");
        page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName("Hire starts"))
                .click();
        assertThat(tab.field("From")).hasValue("2026-11-06");
        tab.field("From").fill("31 Feb 2027");
        tab.button("Run").click();
        assertThat(page.locator(".dt-ask .dt-refusal")).containsText("February 2027 has no day 31");
        assertThat(tab.field("From")).hasValue("31 Feb 2027");

        tab.field("From").fill("1 Jan 2027");
        tab.field("Step in days").fill("10");
        tab.button("Run").click();
        assertThat(page.getByRole(AriaRole.ROWHEADER).nth(1)).hasText("11 Jan 2027");
        assertThat(tab.cell(1, 0)).hasText("$264,700");
        look("sweep-of-a-date");
    }

    @Test
    void chartsOverTimeShadeTheActualsAndAScenarioKeepsItsColour() {
        tab.select("Profit");
        assertThat(tab.card("Profit").locator(".dt-spark rect")).isVisible();
        assertThat(page.getByLabel("Chart of Profit by period"))
                .hasAttribute("aria-valuetext", Pattern.compile("^Jul 2026 · actual"));
        tab.choose("Scenario", "Cheap");
        tab.expectValue("Price", "$40");
        look("actuals-on-build");
        ask("Risky", "How likely?");
        assertThat(page.getByLabel("Fan chart of Risky, with actuals to Aug 2026"))
                .isVisible();
        String inFan = page.locator(".dt-figure-key i").getAttribute("style");
        look("fan-with-actuals");

        tab.button("Study").click();
        tab.button("Run").click();
        assertThat(page.getByLabel("Chart of Profit by scenario, with actuals to Aug 2026"))
                .isVisible();
        assertThat(page.locator(".dt-figure-key span")
                        .filter(new Locator.FilterOptions().setHasText("Cheap"))
                        .locator("i"))
                .hasAttribute("style", inFan);
        look("study-with-actuals");
        tab.choose("Read by", "Year");
        tab.button("Run").click();
        assertThat(tab.cell(0, 0)).hasText("FY27");
        assertThat(tab.cell(0, 1)).hasText("$772,400");
    }

    private void type(int row, String text) {
        tab.cell(row, DEAR).click();
        tab.typeAndEnter(text);
    }

    private void pickPeriod(String label) {
        page.locator(".dt-range-picker vaadin-combo-box:visible input").click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(label).setExact(true))
                .click();
    }

    private void ask(String node, String question) {
        tab.select(node);
        tab.button(question).click();
        assertThat(tab.field("Result")).hasValue(node);
    }
}
