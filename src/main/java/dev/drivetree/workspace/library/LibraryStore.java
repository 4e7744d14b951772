package dev.drivetree.workspace.library;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.python.library.LibraryFolder;
import dev.drivetree.python.library.ShippedLibrary;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The installed libraries in PostgreSQL. Each version is unpacked once on a server. Every method needs a transaction. */
@Component
public class LibraryStore {
    private static final ObjectMapper MAPPER = new ObjectMapper();

    private final JdbcClient jdbc;
    private final Map<String, Library> byFingerprint = new ConcurrentHashMap<>();

    private record Row(String identifier, boolean enabled, String folder, String fingerprint) {}

    LibraryStore(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** What models can use now. */
    public Libraries enabled() {
        return new Libraries(all().stream()
                .filter(InstalledLibrary::enabled)
                .map(InstalledLibrary::library)
                .toList());
    }

    /** The shipped one first, then oldest first, so that a newcomer never takes a node's id from another. */
    List<InstalledLibrary> all() {
        List<Row> rows = jdbc.sql(
                        "select identifier, enabled, folder, fingerprint from node_library order by installed_at, identifier")
                .query((row, index) -> new Row(row.getString(1), row.getBoolean(2), row.getString(3), row.getString(4)))
                .list();
        byFingerprint.keySet().retainAll(rows.stream().map(Row::fingerprint).toList());
        Library shipped = ShippedLibrary.TABLES;
        List<InstalledLibrary> all = new ArrayList<>();
        all.add(new InstalledLibrary(
                shipped,
                rows.stream().noneMatch(row -> row.identifier().equals(shipped.identifier()) && !row.enabled()),
                ""));
        for (Row row : rows) {
            if (!row.fingerprint().isEmpty()) {
                Optional.ofNullable(byFingerprint.get(row.fingerprint()))
                        .or(() -> load(row.identifier()))
                        .ifPresent(library -> all.add(new InstalledLibrary(library, row.enabled(), row.folder())));
            }
        }
        return all;
    }

    /** A new version of one that is disabled stays disabled. */
    void put(Library library, String folder) {
        jdbc.sql("""
                insert into node_library (identifier, enabled, folder, fingerprint, description, archive)
                values (?, true, ?, ?, ?, ?)
                on conflict (identifier) do update set folder = excluded.folder, fingerprint = excluded.fingerprint,
                    description = excluded.description, archive = excluded.archive""")
                .params(
                        library.identifier(),
                        folder,
                        library.fingerprint(),
                        library.description().toString(),
                        LibraryFolder.pack(library.files()))
                .update();
    }

    void setEnabled(String identifier, boolean enabled) {
        jdbc.sql("""
                insert into node_library (identifier, enabled, folder, fingerprint) values (?, ?, '', '')
                on conflict (identifier) do update set enabled = excluded.enabled""").params(identifier, enabled).update();
    }

    void remove(String identifier) {
        jdbc.sql("delete from node_library where identifier = ?")
                .param(identifier)
                .update();
    }

    /** Keeps other administrators out until the transaction ends. Readers go on. */
    void lock() {
        jdbc.sql("lock table node_library in share row exclusive mode").update();
    }

    private Optional<Library> load(String identifier) {
        Optional<Library> found = jdbc.sql("select archive, description from node_library where identifier = ?")
                .param(identifier)
                .query((row, index) -> new Library(LibraryFolder.unpack(row.getBytes(1)), parse(row.getString(2))))
                .optional();
        found.ifPresent(library -> byFingerprint.put(library.fingerprint(), library));
        return found;
    }

    private static JsonNode parse(String description) {
        try {
            return MAPPER.readTree(description);
        } catch (JsonProcessingException notWhatWasStored) {
            throw new UncheckedIOException(notWhatWasStored);
        }
    }
}
