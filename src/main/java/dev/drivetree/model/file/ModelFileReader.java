package dev.drivetree.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Change;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Note;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.Settings;
import dev.drivetree.model.TypedCell;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Builds a model from a model file's JSON. */
final class ModelFileReader {
    private static final List<String> KEYS = List.of(
            "format",
            "name",
            "description",
            "timeline",
            "pages",
            "dimensions",
            "nodes",
            "notes",
            "datasources",
            "studies",
            "scenarios");

    private Model model;

    private ModelFileReader(Model model) {
        this.model = model;
    }

    static Model read(JsonNode file, String nameIfNone) {
        Json.required(Json.object(file), "format", ModelFileReader::requireKnownFormat);
        Json.object(file, KEYS);

        Fields fields = Fields.read(file, Settings.SCHEMA);
        Settings settings = new Settings(fields.has(Field.NAME) ? fields : fields.with(Field.NAME, nameIfNone));
        Model.requireRoom(file.path("nodes").size(), settings.get(Field.TIMELINE));

        ModelFileReader reader = new ModelFileReader(DimensionsJson.read(
                file, Json.at("pages", () -> withPages(settings, file.path("pages")))));
        reader.addEach(file, "nodes", ModelFileReader::node);
        reader.addEach(file, "notes", ModelFileReader::note);
        return LayersJson.read(file, reader.model);
    }

    private static long requireKnownFormat(JsonNode json) {
        long format = Json.wholeNumber(json);
        if (format > ModelFile.FORMAT) {
            throw new ModelException("The file has format " + format + ", which is newer than this version's format "
                    + ModelFile.FORMAT + ". Upgrade Drivetree to open it.");
        }
        if (format < 1) {
            throw new ModelException("There is no format " + format + ". Use " + ModelFile.FORMAT + ".");
        }
        return format;
    }

    private static Model withPages(Settings settings, JsonNode json) {
        if (json.isMissingNode() || json.isNull() || (json.isArray() && json.isEmpty())) {
            return Model.of(settings, List.of(new Page(1, Fields.named(Page.FIRST_NAME))), 2);
        }
        Limits.require(json.size(), Limits.PAGES, "pages");
        List<String> names = Json.list(
                json, page -> Json.required(Json.object(page, List.of("name", "parent")), "name", Field.NAME::read));
        List<Page> pages = new ArrayList<>();
        Json.list(json, page -> {
            Optional<Long> parent = Json.optional(
                    page, "parent", name -> Optional.of(pageId(Json.text(name), names)), Optional.empty());
            return pages.add(new Page(
                    pages.size() + 1, Fields.named(names.get(pages.size())).with(Field.PARENT, parent)));
        });
        return Model.of(settings, pages, pages.size() + 1);
    }

    private static long pageId(String name, List<String> names) {
        int index = names.stream().map(Names::key).toList().indexOf(Names.key(name));
        if (index < 0) {
            throw Json.unknown("page", name, names);
        }
        return index + 1L;
    }

    private void addEach(JsonNode file, String key, BiFunction<JsonNode, Model, Part> read) {
        Json.optional(file, key, list -> Json.list(list, json -> add(read.apply(json, model))), List.of());
    }

    private Part add(Part part) {
        model = model.apply(new Change.Put(part instanceof Node node ? node.uniform() : part));
        for (TypedCell cell : part.get(Field.CELLS).all()) {
            model = model.apply(new Change.Put(cell.copy(model.nextId(), cell.fields())));
        }
        return part;
    }

    /** A node as the file spells it, ready to be added to the model. */
    static Node node(JsonNode json, Model model) {
        if (!Json.object(json).has("kind")) {
            // A misspelt "kind" is better reported as that than as a missing field.
            Json.object(
                    json, keys(Stream.of(NodeKind.values()).flatMap(kind -> kind.schema().stream()), "kind", "cells"));
        }
        NodeKind kind = Json.required(json, "kind", word -> Json.choice(word, NodeKind.class));
        Json.object(
                json,
                kind.own().contains(Field.BY)
                        ? keys(kind.schema().stream(), "kind", "cells")
                        : keys(kind.schema().stream(), "kind"));
        Json.required(json, "name", Json::text);
        if (kind != NodeKind.CALCULATOR) {
            Json.required(json, kind.essential().name(), value -> value);
        }
        return CellsJson.read(
                json, new Node(model.nextId(), kind, placed(json, kind.schema(), model)), model.dimensions());
    }

    private static Note note(JsonNode json, Model model) {
        Json.required(Json.object(json, keys(Note.SCHEMA.stream())), "text", Json::text);
        return new Note(model.nextId(), placed(json, Note.SCHEMA, model));
    }

    private static List<String> keys(Stream<Field<?>> schema, String... more) {
        Stream<String> names =
                schema.filter(field -> !field.equals(Field.POSITION)).map(Field::name);
        return Stream.of(Stream.of(more), names, Stream.of("x", "y"))
                .flatMap(keys -> keys)
                .distinct()
                .toList();
    }

    private static Fields placed(JsonNode json, List<Field<?>> schema, Model model) {
        Page page = Json.optional(json, "page", name -> page(Json.text(name), model), model.firstPage());
        Fields fields = Fields.read(json, ModelFile.withoutPlace(schema)).with(Field.PAGE, page.id());
        if (!json.hasNonNull("x") && !json.hasNonNull("y")) {
            return fields;
        }
        Position position =
                new Position(Json.optional(json, "x", Json::number, 0.0), Json.optional(json, "y", Json::number, 0.0));
        return fields.with(Field.POSITION, Optional.of(position));
    }

    private static Page page(String name, Model model) {
        return model.page(name)
                .orElseThrow(() -> Json.unknown(
                        "page", name, model.pages().stream().map(Page::name).toList()));
    }
}
