package dev.drivetree.data.text;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.Micros;
import java.time.format.DateTimeFormatter;

/** Dates as ISO text. */
public final class Dates {
    private Dates() {}

    public static boolean hasTimes(DataColumn dates) {
        for (int row = 0; row < dates.size(); row++) {
            if (!dates.isEmpty(row) && dates.whole(row) % Micros.PER_DAY != 0) {
                return true;
            }
        }
        return false;
    }

    public static String text(long micros, boolean withTime) {
        return withTime
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(Micros.moment(micros))
                : Micros.moment(micros).toLocalDate().toString();
    }
}
