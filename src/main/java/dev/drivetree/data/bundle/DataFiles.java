package dev.drivetree.data.bundle;

import dev.drivetree.data.DataException;
import dev.drivetree.data.DataLimits;
import dev.drivetree.data.DataTable;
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
        DataTable withFile(String path, Function<Path, DataTable> read) throws IOException;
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
                    DataTable table = folder.withFile(file.path(), path -> read(path, file.path(), link));
                    cells += (long) table.rowCount() * table.columns().size();
                    Limits.require(cells, MOST_CELLS, "cells in a model's files");
                    loads.add(new Loads.Load(file.load(), table));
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

    private DataTable read(Path file, String name, DatasourceLink link) {
        if (name.endsWith(TABLE_EXTENSION)) {
            return TableFile.read(file);
        }
        ReadSettings settings = link.read().map(ReadSettings::fromJson).orElse(ReadSettings.DETECT);
        if (settings.locale() == null && locale != null) {
            settings = settings.withLocale(locale);
        }
        return accept.apply(TableReader.read(file, name, settings, share -> {}));
    }

    private static DataException refusal(DatasourceLink link, DatasourceLink.LoadFile file, String reason) {
        return new DataException("Cannot load " + file.path() + " for the datasource " + link.name() + ". " + reason);
    }
}
