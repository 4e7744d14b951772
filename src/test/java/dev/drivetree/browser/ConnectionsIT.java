package dev.drivetree.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.drivetree.testing.SourceDatabase;
import org.junit.jupiter.api.Test;

class ConnectionsIT extends BrowserTestBase {
    @Test
    void anAdministratorConnectsADatabaseAndAQueryFillsAndRefreshesADatasource() {
        SourceDatabase source = new SourceDatabase();
        tab.link("Data").click();
        tab.link("Connections").click();
        tab.button("New connection").click();
        tab.field("Name").fill("Mine");
        tab.field("Host").fill("127.0.0.1");
        tab.field("Port").fill(String.valueOf(source.port()));
        tab.field("Database").fill(source.name());
        tab.field("User").fill(source.name());
        tab.choose("TLS", "Off");
        tab.button("Test").click();
        assertThat(tab.dialog()).containsText("Cannot connect");
        tab.choose("Secret", "haulage");
        tab.button("Test").click();
        assertThat(tab.dialog()).containsText("Connected to PostgreSQL 17.");
        look("connection");
        tab.button("Save").click();
        assertThat(tab.button("Edit Mine")).isVisible();
        look("connections");

        tab.link("Back to data").click();
        tab.button("From a database").click();
        tab.field("Name of the datasource").fill("Trucked");
        tab.field("Query").fill("delete from haulage");
        tab.button("Preview").click();
        assertThat(tab.dialog()).containsText("A query can only read");
        tab.field("Query").fill("select * from haulage order by pit");
        tab.button("Preview").click();
        assertThat(tab.dialog().locator(tab.cell(1, 1))).hasText("800");
        tab.choose("Refresh", "Every week");
        look("query");
        tab.button("Save").click();
        assertThat(page.locator(".dt-feed")).containsText("From Mine, every Monday at 06:00");

        source.run("update haulage set tonnes = 5");
        tab.button("Refresh now").click();
        assertThat(tab.cell(1, 1)).hasText("5");
        look("data");
        org.assertj.core.api.Assertions.assertThat(page.content() + SERVER.log())
                .doesNotContain("s3cret");
    }
}
