package dev.drivetree.data.read;

import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Guesses the code page of text that is not Unicode. */
final class CodePages {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String AT_HOME_IN_WORDS = "’‘´–—…·\u00A0\u00AD°×";
    private static final String RARE = "¤¦¨¬¯¸ˆ˜‡ƒ\uFFFD";

    private CodePages() {}

    static Charset guess(byte[] sample) {
        // The detector knows other scripts well, but takes a few accents among Latin letters for almost anything.
        if (isAnotherScript(sample)) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(sample);
            detector.dataEnd();
            String name = detector.getDetectedCharset();
            if (name != null && Charset.isSupported(name) && !name.startsWith("UTF")) {
                return Charset.forName(name);
            }
        }
        return Stream.of("windows-1252", "ISO-8859-15", "windows-1250", "x-MacRoman", "IBM850")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .min(Comparator.comparingInt(charset -> oddities(new String(sample, charset))))
                .orElse(WESTERN);
    }

    /** There, whole words are outside ASCII. */
    private static boolean isAnotherScript(byte[] sample) {
        int high = 0;
        int inRuns = 0;
        for (int at = 0; at < sample.length; at++) {
            high += sample[at] < 0 ? 1 : 0;
            inRuns += at >= 2 && sample[at] < 0 && sample[at - 1] < 0 && sample[at - 2] < 0 ? 1 : 0;
        }
        return inRuns * 4 > high;
    }

    /** Counts what a wrong code page leaves behind: rare signs, and signs or capitals inside words. */
    private static int oddities(String text) {
        int count = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c < 0x80) {
                continue;
            }
            char before = at > 0 ? text.charAt(at - 1) : ' ';
            char after = at + 1 < text.length() ? text.charAt(at + 1) : ' ';
            boolean signInWord = !Character.isLetter(c)
                    && Character.isLetter(before)
                    && Character.isLetter(after)
                    && AT_HOME_IN_WORDS.indexOf(c) < 0;
            boolean capitalInWord = Character.isUpperCase(c) && Character.isLowerCase(before);
            if (signInWord || capitalInWord || Character.isISOControl(c) || RARE.indexOf(c) >= 0) {
                count++;
            }
        }
        return count;
    }
}
