package dev.drivetree.workspace.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.env.MockEnvironment;

class SecretsAndSchedulesTest {
    @Test
    void aSecretMayBeSpelledAsJson() {
        Credentials credentials = new Credentials(new MockEnvironment()
                .withProperty(Credentials.PREFIX_PROPERTY, "P")
                .withProperty("P[\"secret\",\"Mine\"]", "{\"secret\":\"a b\"}")
                .withProperty("P[\"secret\",\"bad\"]", "hunter2"));

        assertThat(credentials.secret("mine")).isEqualTo("a b");
        assertThatThrownBy(() -> credentials.secret("bad"))
                .hasMessageContaining("must hold JSON")
                .hasMessageNotContaining("hunter2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DRIVETREE", "DRIVETREE_", "DRIVETREE_DATABASE", "DRIVETREE_OIDC_CLIENT"})
    void theServersOwnSecretsCannotBeOffered(String prefix) {
        assertThatThrownBy(
                        () -> new Credentials(new MockEnvironment().withProperty(Credentials.PREFIX_PROPERTY, prefix)))
                .hasMessageContaining("own settings");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            QUARTER_HOURLY, 2027-03-27T10:15:00Z, 2027-03-27T10:30:00Z
            HOURLY,         2027-03-27T10:15:00Z, 2027-03-27T11:00:00Z
            DAILY,          2027-03-27T01:30:00Z, 2027-03-28T01:30:00Z
            DAILY,          2027-03-28T01:30:00Z, 2027-03-29T00:30:00Z
            WEEKLY,         2027-03-27T10:15:00Z, 2027-03-30T00:30:00Z
            """)
    void aScheduleKeepsItsLocalTimeOverAChangeOfClocks(Schedule.Frequency frequency, Instant now, Instant next) {
        assertThat(new Schedule(frequency, DayOfWeek.TUESDAY, LocalTime.of(2, 30), ZoneId.of("Europe/Berlin"))
                        .nextAfter(now))
                .contains(next);
    }
}
