package dev.drivetree.data.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The words in dates, in lower case. They are listed here because the JDK's abbreviations change between versions. */
final class DateWords {
    private static final int SHORTEST = 3;
    private static final List<String> YEARS = List.of(
            "january february march april may june july august september october november december",
            "januar februar märz april mai juni juli august september oktober november dezember",
            "jänner feber mrz april mai juni juli august september oktober november dezember",
            "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
            "janvier fevrier maerz avril mai juin juillet aout septembre octobre novembre decembre",
            "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
            "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
            "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
            "januari februari maart april mei juni juli augustus september oktober november december",
            "januari februari mrt april maj juni juli augusti september oktober november desember",
            "januar februar marts april maj juni juli august september oktober november december",
            "styczeń luty marzec kwiecień maj czerwiec lipiec sierpień wrzesień październik listopad grudzień",
            "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia");
    private static final Set<String> FILLERS = Set.of(("t st nd rd th er of the at de del um à kl den le 年 月 日"
                    + " monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri"
                    + " sat sun montag dienstag mittwoch donnerstag freitag samstag sonntag mo di mi do fr sa so"
                    + " lundi mardi mercredi jeudi vendredi samedi dimanche"
                    + " lunes martes miércoles jueves viernes sábado domingo"
                    + " maandag dinsdag woensdag donderdag vrijdag zaterdag zondag")
            .split(" ", -1));
    private static final Set<String> ZONES = Set.of(
            "z", "utc", "gmt", "bst", "cet", "cest", "mez", "mesz", "eet", "eest", "wet", "west", "est", "edt", "cst",
            "cdt", "mst", "mdt", "pst", "pdt", "ist", "jst", "aest", "aedt", "acst", "awst", "nzst", "nzdt");
    private static final Map<String, Integer> MONTHS = months();

    private DateWords() {}

    /** From 1, or 0 where the word is neither a month nor the start of only one. */
    static int month(String word) {
        return MONTHS.getOrDefault(word, 0);
    }

    /** Weekdays, the endings of ordinals, and joining words. */
    static boolean isFiller(String word) {
        return FILLERS.contains(word);
    }

    static boolean isZone(String word) {
        return ZONES.contains(word);
    }

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>();
        for (String year : YEARS) {
            String[] names = year.split(" ", -1);
            for (int month = 1; month <= names.length; month++) {
                String name = names[month - 1];
                for (int length : new int[] {SHORTEST, SHORTEST + 1, name.length()}) {
                    String start = name.substring(0, Math.min(length, name.length()));
                    months.merge(start, month, (one, other) -> one.equals(other) ? one : 0);
                }
            }
        }
        months.put("juill", 7);
        return Map.copyOf(months);
    }
}
