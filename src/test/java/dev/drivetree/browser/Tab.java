package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The app's screens, in the words that a person would use for them. */
record Tab(Page page) {
    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator link(String name) {
        return page.getByRole(
                AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
                .and(page.locator("input:visible, textarea:visible"));
    }

    Locator dialog() {
        return page.locator("vaadin-dialog-overlay[opened]");
    }

    Locator toast(String words) {
        return page.locator("vaadin-notification-card").filter(new Locator.FilterOptions().setHasText(words));
    }

    Locator card(String name) {
        return page.locator("[data-card-name='" + name + "']");
    }

    Locator editor() {
        return page.locator("dt-formula-editor:not([data-label=Actuals]) .cm-content");
    }

    Locator preview() {
        return page.locator(".dt-preview-value");
    }

    Locator cell(int row, int column) {
        return page.locator("[data-row='" + row + "'][data-column='" + column + "']");
    }

    void expectValue(String card, String value) {
        assertThat(card(card).locator(".dt-card-value")).hasText(value);
    }

    void select(String name) {
        card(name).locator(".dt-card-name").click();
        assertThat(field("Name")).hasValue(name);
    }

    void enterValue(String node, String text) {
        select(node);
        field("Value").fill(text);
        press("Enter");
    }

    void enterFormula(String node, String text) {
        select(node);
        editor().fill(text);
        press("Enter");
    }

    void nameInDialog(String name) {
        dialog().locator(field("Name")).fill(name);
        press("Enter");
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
    }

    /** Until the server has answered all that the page has asked. */
    void awaitQuiet() {
        page.waitForFunction("Object.values(Vaadin.Flow.clients).every(client => !client.isActive?.())");
    }

    void press(String keys) {
        page.keyboard().press(keys);
    }

    void typeAndEnter(String text) {
        page.keyboard().type(text);
        press("Enter");
    }

    void choose(String label, String option) {
        (dialog().count() > 0 ? dialog() : page.locator("body"))
                .locator("vaadin-select:visible")
                .filter(new Locator.FilterOptions().setHas(page.getByLabel(label)))
                .locator("vaadin-select-value-button")
                .click();
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(option).setExact(true))
                .click();
    }

    /** Drags from the palette, names the node, and leaves the cursor in its value. */
    void addNode(String kind, String name, int x, int y) {
        button(kind).dragTo(page.locator("dt-canvas"), new Locator.DragToOptions().setTargetPosition(x, y));
        assertThat(field("Name")).hasValue(kind);
        assertThat(field("Name")).isFocused();
        typeAndEnter(name);
        assertThat(card(name)).isVisible();
        assertThat(page.locator(".dt-node-input :focus, dt-formula-editor :focus"))
                .hasCount(1);
    }

    void drag(Locator from, Locator to) {
        BoundingBox target = to.boundingBox();
        from.hover();
        page.mouse().down();
        page.mouse()
                .move(target.x + target.width / 2, target.y + target.height / 2, new Mouse.MoveOptions().setSteps(8));
        page.mouse().up();
    }

    void drawLink(String from, String to) {
        card(from).hover();
        drag(
                page.locator(".react-flow__node", new Page.LocatorOptions().setHas(card(from)))
                        .locator(".react-flow__handle.source"),
                card(to));
    }

    void paste(String text) {
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        page.evaluate("text => navigator.clipboard.writeText(text)", text);
        press("Control+v");
    }

    String copy() {
        page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
        press("Control+c");
        assertThat(page.locator(".dt-sheet-notice")).hasText("Copied");
        return (String) page.evaluate("navigator.clipboard.readText()");
    }

    void share(String username, String role) {
        button("Share").click();
        field("Add a person").fill(username);
        page.getByRole(
                        AriaRole.OPTION,
                        new Page.GetByRoleOptions().setName(username).setExact(true))
                .click();
        choose("Role of the new person", role);
        button("Add").click();
        assertThat(button("Remove " + username)).isVisible();
        button("Close").click();
        assertThat(page.locator("vaadin-dialog-overlay")).hasCount(0);
    }

    void importFile(String json) {
        assertThat(button("Import")).isVisible();
        page.locator("input[type=file]")
                .setInputFiles(
                        new FilePayload("plan.model.json", "application/json", json.getBytes(StandardCharsets.UTF_8)));
    }

    void upload(String button, String name, byte[] content) {
        page.waitForFileChooser(() -> button(button).click()).setFiles(new FilePayload(name, "text/csv", content));
    }

    Download export(String kind) {
        button("Export").click();
        Download download = page.waitForDownload(() -> link(kind).click());
        press("Escape");
        return download;
    }

    void openExample(String name) {
        page.locator(".dt-example", new Page.LocatorOptions().setHasText(name)).click();
        assertThat(page.locator(".dt-model-name")).containsText(name);
    }
}
