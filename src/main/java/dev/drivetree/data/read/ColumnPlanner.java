package dev.drivetree.data.read;

import static dev.drivetree.data.read.ReadNotes.counted;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.read.ColumnSurvey.Trait;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.data.text.DateScanner;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Settles each column's type, decimal mark and date order from its survey, and says what it had to assume. */
final class ColumnPlanner {
    private final ReadSettings settings;
    private final ReadNotes findings;
    private final boolean fileHasPoints;
    private final boolean fileHasCommas;
    private final boolean fileHasDottedDates;

    ColumnPlanner(ReadSettings settings, List<ColumnSurvey> surveys, ReadNotes findings) {
        this.settings = settings;
        this.findings = findings;
        fileHasPoints = anyShows(surveys, CellKind.NUMBER, Trait.DECIMAL_POINT);
        fileHasCommas = anyShows(surveys, CellKind.NUMBER, Trait.DECIMAL_COMMA);
        fileHasDottedDates = anyShows(surveys, CellKind.DATE, Trait.DOTTED);
    }

    ColumnPlan plan(ColumnSurvey survey, @Nullable ColumnType given) {
        ColumnType type = given == null ? evidentType(survey) : given;
        ColumnPlan plan = switch (type) {
            case INTEGER, FLOAT -> planNumbers(survey, given);
            case DATETIME -> planDates(survey);
            default -> ColumnPlan.of(type);
        };
        if (plan.type() != ColumnType.TEXT && survey.has(Trait.ERROR)) {
            findings.note("Emptied " + counted(survey.count(Trait.ERROR), "failed calculation") + " in "
                    + survey.column().mention() + "; the first is " + survey.cite(Trait.ERROR) + ".");
        }
        return plan;
    }

    private static boolean anyShows(List<ColumnSurvey> surveys, CellKind kind, Trait trait) {
        return surveys.stream()
                .anyMatch(survey -> survey.has(trait)
                        && survey.count(kind) == survey.valueCount()
                        && !survey.has(Trait.LEADING_ZERO));
    }

    private ColumnType evidentType(ColumnSurvey survey) {
        int values = survey.valueCount();
        if (survey.has(Trait.BOTH_COMPLEX_PARTS)
                && survey.count(CellKind.COMPLEX) + survey.count(CellKind.NUMBER) == values) {
            return ColumnType.COMPLEX;
        }
        for (CellKind kind : List.of(CellKind.NUMBER, CellKind.DATE, CellKind.BOOL, CellKind.DURATION)) {
            ColumnType type = typeOf(kind, survey);
            if (values > 0 && survey.count(kind) == values) {
                // Where many have one, they are plainly codes.
                if (survey.has(Trait.LEADING_ZERO) && survey.count(Trait.LEADING_ZERO) * 10L < values) {
                    noteText(survey, survey.cite(Trait.LEADING_ZERO) + " starts with a zero");
                }
                return type;
            }
            if (values > 0 && survey.count(kind) * 2L >= values && type != ColumnType.TEXT) {
                noteText(
                        survey,
                        survey.citeOtherThan(kind) + " is not a " + kind.name().toLowerCase(Locale.ROOT));
                break;
            }
        }
        return ColumnType.TEXT;
    }

    private static ColumnType typeOf(CellKind kind, ColumnSurvey survey) {
        return switch (kind) {
            case NUMBER -> survey.has(Trait.LEADING_ZERO) ? ColumnType.TEXT : ColumnType.FLOAT;
            case DATE -> ColumnType.DATETIME;
            case BOOL -> ColumnType.BOOL;
            default -> survey.has(Trait.PLAIN_DURATION) ? ColumnType.TIMEDELTA : ColumnType.TEXT;
        };
    }

    private ColumnPlan planNumbers(ColumnSurvey survey, @Nullable ColumnType given) {
        Character mark = decimalMark(survey);
        boolean comma = mark != null && mark == ',';
        Trait contrary = comma ? Trait.DECIMAL_POINT : Trait.DECIMAL_COMMA;
        boolean fractions = survey.has(Trait.FRACTION) || survey.has(comma ? Trait.LONE_COMMA : Trait.LONE_POINT);
        if (given == null && survey.has(contrary)) {
            noteText(survey, survey.cite(contrary) + " is not a number with a decimal " + (comma ? "comma" : "point"));
            return ColumnPlan.of(ColumnType.TEXT);
        }
        if (given == null && survey.has(Trait.TOO_MANY_DIGITS) && !fractions) {
            noteText(survey, survey.cite(Trait.TOO_MANY_DIGITS) + " has too many digits for an integer");
            return ColumnPlan.of(ColumnType.TEXT);
        }
        if (survey.has(Trait.OTHER_CURRENCY)) {
            findings.note("The " + survey.column().mention() + " mixes currencies, starting with "
                    + survey.cite(Trait.OTHER_CURRENCY) + ". The amounts are not converted.");
        }
        ColumnType type = Objects.requireNonNullElse(given, fractions ? ColumnType.FLOAT : ColumnType.INTEGER);
        return new ColumnPlan(type, mark, null, false);
    }

    @Nullable
    Character decimalMark(ColumnSurvey survey) {
        if (settings.decimalMark() != null) {
            return settings.decimalMark();
        }
        if (survey.has(Trait.DECIMAL_POINT) || survey.has(Trait.DECIMAL_COMMA)) {
            return survey.count(Trait.DECIMAL_COMMA) > survey.count(Trait.DECIMAL_POINT) ? ',' : '.';
        }
        if (!survey.has(Trait.LONE_POINT) && !survey.has(Trait.LONE_COMMA)) {
            return null;
        }
        char mark = assumedMark(survey);
        // Three decimals after a point, in a file that hints at nothing else, are too usual to remark on.
        if (mark == ',' || survey.has(Trait.LONE_COMMA) || hasSemicolons()) {
            Trait lone = survey.has(Trait.LONE_COMMA) ? Trait.LONE_COMMA : Trait.LONE_POINT;
            boolean decimal = (mark == ',') == (lone == Trait.LONE_COMMA);
            findings.note("In " + survey.column().mention() + ", the " + (lone == Trait.LONE_COMMA ? "comma" : "point")
                    + " of " + survey.cite(lone) + " is taken "
                    + (decimal ? "as the decimal mark" : "to group thousands")
                    + ". If that is wrong, choose the decimal mark.");
        }
        return mark;
    }

    private char assumedMark(ColumnSurvey survey) {
        if (fileHasPoints != fileHasCommas) {
            return fileHasCommas ? ',' : '.';
        }
        if (settings.locale() != null) {
            return Locales.decimalMark(settings.locale());
        }
        // Semicolons suggest a decimal comma, but many such files have points, so 1.234 needs a second hint.
        boolean secondHint = survey.has(Trait.LONE_COMMA) || survey.has(Trait.BARE_WHOLE) || fileHasDottedDates;
        return hasSemicolons() && secondHint ? ',' : '.';
    }

    private boolean hasSemicolons() {
        return Objects.equals(settings.separator(), ';');
    }

    private ColumnPlan planDates(ColumnSurvey survey) {
        DateOrder chosen = settings.dateOrder();
        DateOrder order = chosen == null && settings.locale() != null ? Locales.dateOrder(settings.locale()) : chosen;
        if (survey.has(Trait.DAY_FIRST) != survey.has(Trait.MONTH_FIRST)) {
            order = survey.has(Trait.DAY_FIRST) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        } else if (survey.has(Trait.DAY_FIRST)) {
            if (chosen == null) {
                return askForOrder(
                        survey,
                        survey.cite(Trait.DAY_FIRST) + " has its day first, but " + survey.cite(Trait.MONTH_FIRST)
                                + " has its month first");
            }
        } else if (!survey.has(Trait.EITHER_ORDER)) {
            order = survey.has(Trait.EITHER_ORDER_DOTTED)
                    ? Objects.requireNonNullElse(chosen, DateOrder.DAY_FIRST)
                    : null;
        } else if (order == null) {
            return askForOrder(
                    survey,
                    survey.cite(Trait.EITHER_ORDER)
                            + " could have its day or its month first, and no other date there tells");
        }
        if (survey.has(Trait.SHORT_YEAR)) {
            int first = 1900 + DateScanner.FIRST_YEAR_OF_LAST_CENTURY;
            findings.note("In " + survey.column().mention() + ", the last two digits of dates such as "
                    + survey.cite(Trait.SHORT_YEAR) + " are taken as a year from " + first + " to " + (first + 99)
                    + ".");
        }
        if (survey.has(Trait.ZONE)) {
            findings.note("In " + survey.column().mention() + ", times such as " + survey.cite(Trait.ZONE)
                    + " are kept as written, without their time zone.");
        }
        return new ColumnPlan(ColumnType.DATETIME, null, order, false);
    }

    private ColumnPlan askForOrder(ColumnSurvey survey, String cause) {
        findings.obstruct(
                Obstacle.Kind.DATE_ORDER,
                "In " + survey.column().mention() + ", " + cause + ". Choose the date order.");
        return ColumnPlan.DOUBTFUL;
    }

    private void noteText(ColumnSurvey survey, String cause) {
        findings.note("The " + survey.column().mention() + " is text, because " + cause + ".");
    }
}
