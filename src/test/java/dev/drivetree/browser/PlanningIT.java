package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Fiscal years, actuals, adjustments and warnings, on Build. */
class PlanningIT extends BrowserTestBase {
    @BeforeEach
    void openABudget() {
        tab.importFile("""
                {"format": 1, "timeline": {"start": "2026-07-01", "periods": 12, "yearStart": 7}, "nodes": [
                  {"name": "Price", "kind": "number", "value": 4, "unit": "$/loaf", "x": 0, "y": 0},
                  {"name": "Loaves", "kind": "series", "values": [100, 200, 300], "fill": "forward", "x": 0, "y": 110},
                  {"name": "Booked", "kind": "series", "values": [390, 0], "x": 0, "y": 220},
                  {"name": "Headcount", "kind": "series", "values": [2, 3], "fill": "forward", "publish": true, "x": 0, "y": 330},
                  {"name": "Sales", "kind": "formula", "formula": "[Price] * [Loaves]", "values": [null, null, null, 50, 60],
                   "unit": "$", "publish": true, "x": 250, "y": 50},
                  {"name": "Cash", "kind": "formula", "formula": "prior([Cash], 0) + [Sales]", "unit": "$", "publish": true, "x": 500, "y": 50}],
                 "scenarios": [{"name": "Low"}]}
                """);
        tab.expectValue("Sales", "$400");
    }

    @Test
    void monthsAreClosedInTurnAndAScenarioCanShowThePlanAlone() {
        tab.select("Sales");
        assertThat(page.locator(".dt-close-month")).isHidden();
        tab.button("Actuals").click();
        actuals().fill("[Bookd]");
        assertThat(page.locator(".dt-actuals .dt-diagnostic-range")).hasText("[Bookd]");
        assertThat(page.locator(".dt-diagnostic-range")).hasCount(1);
        actuals().fill("[Booked] * [Booked] / [Booked]");
        tab.press("Enter");

        tab.button("Close Jul 2026").dblclick();
        assertThat(tab.toast("Closed Jul 2026, with no new warnings.")).isVisible();
        tab.expectValue("Cash", "$390");
        assertThat(page.locator(".dt-period-phase")).hasText("Actual");
        assertThat(page.locator(".dt-actuals-preview")).hasText("Jul 2026: $390. Used until Jul 2026.");
        page.locator(".dt-actuals-preview").scrollIntoViewIfNeeded();
        look("actuals");

        tab.button("Close Aug 2026").click();
        assertThat(tab.dialog()).containsText("Sales, in its actuals");
        look("close-month");
        tab.button("Reopen Aug 2026").click();
        assertThat(tab.button("No problems")).isVisible();

        tab.choose("Scenario", "Low");
        tab.link("Scenarios").click();
        tab.button("Edit").click();
        tab.field("Own actuals until").fill("none");
        look("scenario-actuals");
        tab.button("Apply").click();
        assertThat(page.locator(".dt-layer-actions")).containsText("No actuals: the plan alone.");
        tab.link("Build").click();
        tab.expectValue("Cash", "$400");
        tab.link("Scenarios").click();
        tab.button("Reset all").click();
        assertThat(tab.button("Reset all")).isHidden();
        tab.link("Build").click();
        tab.expectValue("Cash", "$390");
    }

    @Test
    void theSettingsKeepTheYearAndTheActualsAndRefuseADateThatIsNone() {
        tab.button("12 months").click();
        tab.field("Actuals until").fill("31 Sep 2026");
        tab.button("Apply").click();
        assertThat(tab.dialog()).containsText("September 2026 has no day 31");
        look("settings-with-actuals");
        tab.field("Actuals until").fill("30 Sep 2026");
        tab.button("Apply").click();
        assertThat(page.locator(".dt-period-phase")).hasText("Actual");

        tab.button("12 months").click();
        tab.field("Periods").fill("24");
        tab.button("Apply").click();
        tab.button("24 months").click();
        assertThat(tab.field("Actuals until")).hasValue("2026-09-30");
        assertThat(tab.dialog().locator("vaadin-select-value-button").last()).hasText("July");
        tab.choose("Year starts in", "April");
        tab.button("Apply").click();
        assertThat(tab.dialog()).hasCount(0);
        tab.choose("Key results for", "Q2 FY27");
        assertThat(keyResults()).containsText(new String[] {"$2,400"});
    }

    @Test
    void movingTheStartKeepsValuesOnTheirDatesUnlessAskedNotTo() {
        moveTheStartToAugust();
        assertThat(tab.dialog().last()).containsText("1 value of [Loaves]");
        look("move-the-start");
        tab.button("Move the start").click();
        tab.expectValue("Loaves", "200");
        assertThat(tab.dialog()).hasCount(0);

        tab.button("Undo").click();
        assertThat(page.locator(".dt-period")).hasText("Jul 2026");
        moveTheStartToAugust();
        tab.field("Keep typed values on their dates").uncheck();
        tab.button("Move the start").click();
        assertThat(page.locator(".dt-period")).hasText("Aug 2026");
        tab.expectValue("Loaves", "100");
    }

    @Test
    void anAdjustedInputSaysWhatItIsStaysTypeableAndIsReset() {
        tab.choose("Scenario", "Low");
        tab.enterValue("Price", "-10%");
        tab.expectValue("Sales", "$360");
        assertThat(page.locator(".dt-override-note")).containsText("10% below Baseline");
        assertThat(tab.field("Value")).hasValue("3.6");
        look("adjusted-input");
        tab.enterValue("Price", "5");
        tab.expectValue("Sales", "$500");
        tab.enterValue("Price", "+50%");
        tab.expectValue("Sales", "$600");
        tab.button("Reset").click();
        tab.expectValue("Sales", "$400");

        tab.select("Loaves");
        tab.cell(0, 0).click();
        tab.typeAndEnter("+10%");
        tab.expectValue("Sales", "$440");
        tab.cell(0, 0).click();
        tab.typeAndEnter("50");
        tab.expectValue("Sales", "$200");
        assertThat(tab.cell(1, 0)).hasText("220");

        tab.select("Sales");
        tab.editor().fill("[Sales] * 0.5");
        assertThat(tab.preview()).hasText("$100");
    }

    @Test
    void keyResultsAreReadByQuarterAndYearAndAGuessIsSettled() {
        tab.choose("Key results for", "Q1 FY27");
        assertThat(keyResults()).hasText(new String[] {"Headcountsum?8", "Salessum$2,400", "Cashlast$2,400"});
        look("key-results");

        tab.select("Headcount");
        tab.button("Description, unit and format").click();
        assertThat(page.locator(".dt-inspector")).containsText("Automatic: sum?");
        tab.button("Use last value").scrollIntoViewIfNeeded();
        look("roll-up-guess");
        tab.button("Use last value").click();
        assertThat(tab.button("Use last value")).isHidden();

        page.locator(".react-flow").press("Escape");
        tab.choose("Key results for", "FY27");
        assertThat(keyResults()).hasText(new String[] {"Headcountlast3", "Salessum$10,910", "Cashlast$10,910"});
    }

    @Test
    void aNewModelIsGivenItsFiscalYear() {
        page.navigate(SERVER.url());
        tab.button("New model").click();
        tab.field("Model name").fill("Budget");
        tab.choose("Year starts in", "July");
        tab.button("Create").click();

        tab.button("24 months").click();
        assertThat(tab.dialog().locator("vaadin-select-value-button").last()).hasText("July");
    }

    @Test
    void typedOverValuesAreListedAndCleared() {
        tab.select("Sales");
        Locator typedOver = page.locator(".dt-typed-over .dt-list-jump");
        assertThat(typedOver).hasText(new String[] {"Oct 2026$50", "Nov 2026$60"});
        typedOver.first().click();
        tab.expectValue("Sales", "$50");
        look("typed-over");

        tab.button("Clear Oct 2026").click();
        tab.expectValue("Sales", "$1,200");
        tab.button("Clear all").click();
        assertThat(page.locator(".dt-typed-over")).isHidden();
    }

    @Test
    void aWarningMarksItsCardAndIsMendedFromTheProblems() {
        tab.enterFormula("Cash", "if(perioddate() >= 2026-10-01, 1, 0)");
        tab.expectValue("Cash", "$1");
        assertThat(tab.card("Cash").locator(".dt-card-warning")).isVisible();
        assertThat(page.locator(".dt-diagnostic-range")).hasText("2026-10-01");
        tab.button("⚠ 1 warning").click();
        look("warning");

        page.locator(".dt-problems")
                .locator(tab.button("Use date(2026, 10, 1)"))
                .click();
        tab.expectValue("Cash", "$0");
        assertThat(tab.button("No problems")).isVisible();
        assertThat(tab.card("Cash").locator(".dt-card-warning")).hasCount(0);
    }

    private void moveTheStartToAugust() {
        tab.button("12 months").click();
        tab.field("Start").fill("2026-08-01");
        tab.button("Apply").click();
    }

    private Locator actuals() {
        return page.locator(".dt-actuals .cm-content");
    }

    private Locator keyResults() {
        return page.locator(".dt-key-results .dt-list-row");
    }
}
