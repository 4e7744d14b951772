package dev.drivetree.data.read;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.drivetree.data.DataException;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/** The parts of a workbook's zip. All of them together may unpack to only so much. */
final class XlsxPackage implements Closeable {
    private static final long MOST_UNPACKED = 1_500_000_000;
    private static final long ALWAYS_ALLOWED = 32_000_000;
    /** Sheets pack by a factor of 5 to 30. */
    private static final int HIGHEST_RATIO = 100;

    private static final int MOST_LINKS = 10_000;

    private final XMLInputFactory factory = new InputFactoryImpl();
    private final ZipFile zip;
    private final long allowance;
    private long unpacked;

    /** @param type the last word of the relationship's type, such as "worksheet" */
    record Link(String type, String part) {}

    XlsxPackage(Path file) throws IOException {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        allowance = Math.min(MOST_UNPACKED, Math.max(ALWAYS_ALLOWED, HIGHEST_RATIO * Files.size(file)));
        zip = new ZipFile(file.toFile());
    }

    static Optional<String> partOfType(Map<String, Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(Link::part)
                .findFirst();
    }

    boolean has(String part) {
        return entry(part).isPresent();
    }

    XmlPart open(String part) throws IOException, XMLStreamException {
        ZipEntry entry = entry(part).orElseThrow(() -> new XMLStreamException("There is no part " + part));
        // The stated size refuses most at once. It may lie, so the bytes are counted too.
        requireAllowed(unpacked + entry.getSize());
        return new XmlPart(factory, zip.getInputStream(entry), entry.getSize(), count -> {
            unpacked += count;
            requireAllowed(unpacked);
        });
    }

    /** What a part refers to, by id. The package's own links belong to the part "". */
    Map<String, Link> links(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (!has(list)) {
            return links;
        }
        try (XmlPart xml = open(list)) {
            while (xml.nextElement()) {
                if (xml.is("Relationship") && !xml.attribute("TargetMode").equals("External")) {
                    String type = xml.attribute("Type");
                    String target = xml.attribute("Target").replace('\\', '/').replace(" ", "%20");
                    String path = URI.create("/" + folder).resolve(target).getPath();
                    links.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    String.valueOf(path).replaceFirst("^/", "")));
                    ReadLimits.require(links.size(), MOST_LINKS, "parts");
                }
            }
        }
        return links;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private Optional<ZipEntry> entry(String part) {
        return Optional.ofNullable(zip.getEntry(part))
                .or(() -> zip.stream()
                        .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                        .findFirst());
    }

    private void requireAllowed(long bytes) {
        if (bytes > allowance) {
            throw new DataException("The workbook is too large: it unpacks to more than " + allowance / 1_000_000
                    + " MB, the limit for a file of its size. Save the sheet as CSV.");
        }
    }
}
