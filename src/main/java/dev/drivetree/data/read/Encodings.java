package dev.drivetree.data.read;

import dev.drivetree.data.DataException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Encodings by their Java or Python names. */
public final class Encodings {
    /** The ones to offer in a list. Any other can be typed. */
    public static final List<String> COMMON = List.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "ISO-8859-1",
            "ISO-8859-15",
            "windows-1250",
            "ISO-8859-2",
            "windows-1251",
            "windows-1253",
            "windows-1254",
            "windows-1255",
            "windows-1256",
            "windows-1257",
            "x-MacRoman",
            "IBM850",
            "Shift_JIS",
            "GB18030",
            "Big5",
            "EUC-KR");

    /** Python's names that Java lacks, or gives to IBM's code page of that number and not to Microsoft's. */
    private static final Map<String, String> PYTHON_NAMES = Map.ofEntries(
            Map.entry("utf8sig", "UTF-8"),
            Map.entry("u8", "UTF-8"),
            Map.entry("utf", "UTF-8"),
            Map.entry("cp65001", "UTF-8"),
            Map.entry("u16", "UTF-16"),
            Map.entry("u32", "UTF-32"),
            Map.entry("latin", "ISO-8859-1"),
            Map.entry("8859", "ISO-8859-1"),
            Map.entry("latin7", "ISO-8859-13"),
            Map.entry("macintosh", "x-MacRoman"),
            Map.entry("maclatin2", "x-MacCentralEurope"),
            Map.entry("cp874", "x-windows-874"),
            Map.entry("cp932", "windows-31j"),
            Map.entry("cp949", "x-windows-949"),
            Map.entry("cp950", "x-windows-950"));

    private Encodings() {}

    /** @throws DataException for an unknown name */
    public static Charset charset(String name) {
        String javaName = PYTHON_NAMES.getOrDefault(key(name), name.strip());
        try {
            return Charset.forName(javaName);
        } catch (IllegalArgumentException speltOtherwise) {
            Charset charset = byKey().get(key(name));
            if (charset == null) {
                throw new DataException("There is no encoding " + ReadNotes.quoted(name)
                        + ". Use a Java or Python name, such as utf-8, utf-16, cp1252 or iso-8859-15.");
            }
            return charset;
        }
    }

    private static Map<String, Charset> byKey() {
        Map<String, Charset> charsets = new HashMap<>();
        for (Charset charset : Charset.availableCharsets().values()) {
            charsets.put(key(charset.name()), charset);
            charset.aliases().forEach(alias -> charsets.putIfAbsent(key(alias), charset));
        }
        return charsets;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_\\s]", "");
    }
}
