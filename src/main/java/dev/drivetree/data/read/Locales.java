package dev.drivetree.data.read;

import dev.drivetree.data.DataException;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.model.json.Json;
import java.text.DecimalFormatSymbols;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;

/** What a locale says about dates and numbers. */
public final class Locales {
    private Locales() {}

    /** Takes en-AU, en_AU or en_AU.UTF-8. An unknown one is refused, since Java would quietly treat it as American. */
    public static Locale named(String name) {
        Locale locale =
                Locale.forLanguageTag(name.strip().replaceFirst("[.@].*", "").replace('_', '-'));
        boolean known = List.of(Locale.getISOLanguages()).contains(locale.getLanguage())
                && (locale.getCountry().length() != 2
                        || List.of(Locale.getISOCountries()).contains(locale.getCountry()));
        if (!known) {
            throw new DataException(
                    "There is no locale “" + Json.shortened(name) + "”. Use one such as en-GB, en-US or de-DE.");
        }
        return locale;
    }

    static DateOrder dateOrder(Locale locale) {
        // The short form would not do: in Sweden it is ISO's, though 3/4 is the third of April there.
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.LONG, null, IsoChronology.INSTANCE, locale)
                .replaceAll("'[^']*'", "");
        return pattern.indexOf('d') < pattern.indexOf('M') ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    static char decimalMark(Locale locale) {
        return DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
    }
}
