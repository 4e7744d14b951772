package dev.drivetree.ui.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.drivetree.model.time.Timeline;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CloseMonthButtonTest {
    @ParameterizedTest
    @CsvSource({
        "2027-01-01T00:00, MONTH, 2027-01-31, 1",
        "2027-01-31T09:00, MONTH, 2027-02-27, 1",
        "2027-01-01T00:00, QUARTER, 2027-03-31, 1",
        "2027-01-01T00:00, DAY, 2027-01-01, 1",
        "2027-01-01T00:00, HOUR, 2027-01-01, 24"
    })
    void eachClosingTakesOneMoreStep(LocalDateTime start, Timeline.Step step, LocalDate firstDay, int periodsEach) {
        Timeline timeline = new Timeline(start, step, 100);
        assertThat(CloseMonthButton.nextLastDay(timeline)).isEqualTo(firstDay);

        for (int closings = 1; closings <= 3; closings++) {
            timeline = timeline.withActualsUntil(Optional.of(CloseMonthButton.nextLastDay(timeline)));
            assertThat(timeline.actualPeriods()).isEqualTo(closings * periodsEach);
        }
    }
}
