package dev.drivetree.model.file;

import com.fasterxml.jackson.databind.JsonNode;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** A whole model as JSON. docs/model-file.md describes it. */
public final class ModelFile {
    public static final int FORMAT = 1;
    public static final String EXTENSION = ".model.json";

    private ModelFile() {}

    /**
     * @param fileName names the file in a refusal, and the model where it has no name of its own
     * @throws ModelException with the place and the cause
     */
    public static Model read(InputStream content, String fileName) throws IOException {
        byte[] bytes = content.readNBytes(Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw tooLarge(fileName);
        }
        return read(bytes, fileName);
    }

    public static Model read(byte[] bytes, String fileName) {
        String stem = Json.shortened(Names.trim(fileName.replaceFirst("(?i)(\\.model)?\\.json$", "")));
        try {
            return JsonText.read(bytes, json -> ModelFileReader.read(json, stem.isEmpty() ? "Model" : stem));
        } catch (ModelException refusal) {
            throw new ModelException("Cannot open " + fileName + ". " + refusal.getMessage());
        }
    }

    /** One node as the file spells it, ready to be added to this model. */
    public static Node readNode(JsonNode json, Model model) {
        return ModelFileReader.node(json, model);
    }

    public static String write(Model model) {
        return new ModelFileWriter(model).write();
    }

    public static ModelException tooLarge(String fileName) {
        return new ModelException(
                "Cannot open " + fileName + ". The limit for a model file is " + (Limits.FILE_BYTES >> 20) + " MB.");
    }

    /** The file spells a part's page and position its own way: a name, x and y. */
    static List<Field<?>> withoutPlace(List<Field<?>> schema) {
        return schema.stream()
                .filter(field -> !field.equals(Field.PAGE) && !field.equals(Field.POSITION))
                .toList();
    }
}
