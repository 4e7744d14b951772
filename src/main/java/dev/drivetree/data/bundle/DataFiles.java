package dev.drivetree.data.bundle;

import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.LoadedPeriods;
import dev.drivetree.data.Loads;
import dev.drivetree.data.Schema;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.TableReader;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.datasource.DatasourceLink;
import dev.drivetree.model.field.Field;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the files that a model's datasources name, wherever they are kept. */
public final class DataFiles {
    public static final String TABLE_EXTENSION = ".table.json";

    private static final long MOST_CELLS = 2 * DataLimits.CELLS;

    private final @Nullable Locale locale;
    private final Function<ReadResult, DataTable> accept;

    /** Lends a file by the path that the model has for it. */
    public interface Folder {
        Loads.Load withFile(String path, Function<Path, Loads.Load> read) throws IOException;
    }

    /**
     * @param locale for the datasources that name none
     * @param accept refuses a reading that has an obstacle, in the words of its caller
     */
    public DataFiles(@Nullable Locale locale, Function<ReadResult, DataTable> accept) {
        this.locale = locale;
        this.accept = accept;
    }

    /** @throws DataException naming the datasource and its file */
    public Bundle read(Model model, Folder folder) {
        Map<String, Loads> data = new HashMap<>();
        long cells = 0;
        for (DatasourceLink link : model.settings().get(Field.DATASOURCES)) {
            List<Loads.Load> loads = new ArrayList<>();
            for (DatasourceLink.LoadFile file : link.files()) {
                try {
                    Loads.Load load = folder.withFile(file.path(), path -> read(path, file, link));
                    DataTable table = load.table();
                    cells += (long) table.rowCount() * table.columns().size();
                    Limits.require(cells, MOST_CELLS, "cells in a model's files");
                    loads.add(notingRepeats(load, loads));
                    Schema.of(loads.get(0).table()).joinedBy(Schema.of(table));
                } catch (NoSuchFileException missing) {
                    throw refusal(link, file, "There is no such file.");
                } catch (IOException | UncheckedIOException | InvalidPathException unreadable) {
                    throw refusal(link, file, "It cannot be read: " + unreadable.getMessage() + ".");
                } catch (ModelException refused) {
                    throw refusal(link, file, String.valueOf(refused.getMessage()));
                }
            }
            if (!loads.isEmpty()) {
                data.put(Names.key(link.name()), Loads.of(loads));
            }
        }
        return new Bundle(model, data);
    }

    private Loads.Load read(Path file, DatasourceLink.LoadFile named, DatasourceLink link) {
        String name = named.path();
        if (name.endsWith(TABLE_EXTENSION)) {
            return new Loads.Load(named.load(), TableFile.read(file));
        }
        ReadSettings settings = link.read().map(ReadSettings::fromJson).orElse(ReadSettings.DETECT);
        if (settings.locale() == null && locale != null) {
            settings = settings.withLocale(locale);
        }
        ReadResult reading = TableReader.read(file, name, settings, share -> {});
        return new Loads.Load(named.load(), accept.apply(reading), reading.origin(name));
    }

    private static Loads.Load notingRepeats(Loads.Load load, List<Loads.Load> earlier) {
        if (load.origin().periodMonths().isEmpty()) {
            return load;
        }
        List<String> repeated = new LoadedPeriods(load.table(), load.origin())
                .sharedWith(earlier.stream()
                        .map(other -> new LoadedPeriods(other.table(), other.origin()))
                        .toList());
        return repeated.isEmpty()
                ? load
                : new Loads.Load(load.id(), load.table(), load.origin().repeating(repeated));
    }

    private static DataException refusal(DatasourceLink link, DatasourceLink.LoadFile file, String reason) {
        return new DataException("Cannot load " + file.path() + " for the datasource " + link.name() + ". " + reason);
    }
}
