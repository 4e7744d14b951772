package dev.drivetree.data.text;

import dev.drivetree.data.Micros;
import java.util.Locale;

/** A place in a text, with the steps that dates and durations are read by. */
final class Cursor {
    private static final int MOST_DIGITS = 15;

    private final String text;
    private int at;

    Cursor(String text) {
        this.text = text;
    }

    int place() {
        return at;
    }

    void moveTo(int place) {
        at = place;
    }

    boolean isAtEnd() {
        return at >= text.length();
    }

    /** Zero at the end. */
    char peek() {
        return isAtEnd() ? 0 : text.charAt(at);
    }

    boolean isAtDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    void skipSpaces() {
        while (Character.isSpaceChar(peek())) {
            at++;
        }
    }

    /** A run of digits, or -1 where there are none or too many. */
    long number() {
        int start = at;
        long number = 0;
        while (isAtDigit()) {
            number = number * 10 + (text.charAt(at++) - '0');
        }
        return at == start || at - start > MOST_DIGITS ? -1 : number;
    }

    /** A run of letters, in lower case. */
    String word() {
        int start = at;
        while (Character.isLetter(peek())) {
            at++;
        }
        return text.substring(start, at).toLowerCase(Locale.ROOT);
    }

    /** What follows the hour in 8:30 or 8:30:15.25, as microseconds, or -1. */
    long minutesAndSeconds() {
        long minutes = take(':') ? belowSixty() : -1;
        if (minutes < 0 || !take(':')) {
            return minutes < 0 ? -1 : minutes * 60 * Micros.PER_SECOND;
        }
        long seconds = belowSixty();
        long micros = (minutes * 60 + seconds) * Micros.PER_SECOND;
        if (take('.') || take(',')) {
            for (long worth = Micros.PER_SECOND / 10; isAtDigit(); worth /= 10) {
                micros += worth * (text.charAt(at++) - '0');
            }
        }
        return seconds < 0 ? -1 : micros;
    }

    /** Takes any AM or PM, and gives the hour of 24, or -1 where there is no such hour. */
    long hourOfDay(long hour) {
        int start = at;
        skipSpaces();
        char half = Character.toLowerCase(peek());
        if (half == 'a' || half == 'p') {
            at++;
            take('.');
            skipSpaces();
            if (word().equals("m")) {
                take('.');
                return hour > 12 ? -1 : hour % 12 + (half == 'p' ? 12 : 0);
            }
        }
        at = start;
        return hour;
    }

    private long belowSixty() {
        int start = at;
        long number = number();
        return at - start == 2 && number < 60 ? number : -1;
    }
}
