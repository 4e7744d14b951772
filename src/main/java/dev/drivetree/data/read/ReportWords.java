package dev.drivetree.data.read;

import java.util.Locale;
import java.util.regex.Pattern;

/** The words by which an accounting report marks its totals, its results and its columns of other figures. */
public final class ReportWords {
    private static final String TOTALS = "(?:grand |sub-? ?|sous-)?totals?|totale[sn]?|totaal|subtotaal|totalt|totaux"
            + "|sum|summe|zwischensumme|gesamtsumme|gesamt|insgesamt|summa|suma|somme|razem|ogółem|i alt";
    private static final Pattern TOTAL = Pattern.compile("^gesamt|^(?:" + TOTALS
            + ")(?!\\p{L})(?: (?:for|of|des|de|der|du|für)(?!\\p{L}))?|(?<!\\p{L})(?:" + TOTALS + ")\\W*$");
    private static final Pattern RESULT = Pattern.compile("(?<!\\p{L})(?:net|gross|profit|loss|margin|contribution"
            + "|surplus|deficit|earnings|ebit(?:da|a)?|ebt|pbt|noi|operating income|income (?:before|after|from op)"
            + "|marge|marg[ei]n[e]?|margem|bénéfice|excédent|beneficio|utilidad|utile|lucro|zysk|wynik)(?!\\p{L})"
            + "|r[eé]sult|risultato|ergebnis|gewinn|überschuss|rohertrag|deckungsbeitrag|winst|vinst"
            + "|brutto|overskud");
    private static final Pattern ACTUAL = words("actuals?|act|ist|réel|réalisé|real|werkelijk|utfall|consuntivo");
    private static final Pattern NEUTRAL = words("amount|betrag|montant|importe|month|period|week|ended|ending|end"
            + "|as (?:at|of)|mtd|usd|eur|gbp|chf|aud|cad|nzd|\\p{Sc}");
    private static final Pattern COMPARISON = words("budget(?:ed)?|bud|plan|forecast|fcst|fc|target|var|variance|diff"
            + "|difference|change|ytd|qtd|year[ -]to[ -]date|cumulative|py|ly|pp|(?:prior|previous|last) year|average"
            + "|soll|abweichung|vorjahr|kumuliert|écart|cumul|presupuesto|acumulado|begroting|%|" + TOTALS);
    private static final Pattern LEAD_IN = Pattern.compile("^(?:less|plus|add)(?!\\p{L})");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]+");

    private ReportWords() {}

    /** As in Total Income, Total for Rent and Expenses total. */
    public static boolean isTotal(String label) {
        return TOTAL.matcher(lower(label)).find();
    }

    /** As in Gross profit. Accounts have such names too, so it proves nothing alone. */
    static boolean isResult(String label) {
        return RESULT.matcher(lower(label)).find();
    }

    /** What a heading and its total have in common: "cost of sales" for Less Cost of Sales and Total Cost of Sales. */
    static String subject(String label) {
        String rest = TOTAL.matcher(lower(label)).replaceFirst("").strip();
        return PUNCTUATION
                .matcher(LEAD_IN.matcher(rest).replaceFirst(""))
                .replaceAll(" ")
                .strip();
    }

    static boolean saysActual(String heading) {
        return ACTUAL.matcher(heading).find();
    }

    /** A budget, a variance, a total or the like. */
    static boolean saysComparison(String heading) {
        return COMPARISON.matcher(heading).find();
    }

    /** Jan 2027 for "Budget (Jan 2027)". */
    public static String withoutKind(String heading) {
        String rest = heading;
        for (Pattern kind : new Pattern[] {COMPARISON, ACTUAL, NEUTRAL}) {
            rest = kind.matcher(rest).replaceAll(" ");
        }
        return rest.replaceAll("[()\\[\\]:_\\s]+", " ").replaceAll("^[ ,.–-]+|[ ,–-]+$", "");
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + choices + ")(?!\\p{L})");
    }

    private static String lower(String label) {
        return label.toLowerCase(Locale.ROOT).replace('\u00A0', ' ');
    }
}
