package dev.drivetree.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The dimensions by whose items a tornado or a variance bridge takes its drivers apart. */
public record Split(List<String> dimensions) {
    public static final Split NONE = new Split(List.of());
    static final String KEY = "split";

    /**
     * Some cells of one driver.
     *
     * @param isSlice false for the cells that have no parent to go by, and so no address of their own
     */
    public record Piece(NamedResult driver, List<ResultAddress> cells, boolean isSlice) {}

    public static Split read(JsonNode question) {
        return new Split(Json.optional(question, KEY, list -> Json.list(list, Json::text), List.of()));
    }

    public ObjectNode addedTo(ObjectNode question) {
        if (!dimensions.isEmpty()) {
            dimensions.forEach(question.putArray(KEY)::add);
        }
        return question;
    }

    /** To follow a title. */
    public String words() {
        return dimensions.isEmpty() ? "" : ", by " + String.join(" and ", dimensions);
    }

    /** @throws ModelException for an unknown name */
    public List<Dimension> in(Model model) {
        return dimensions.stream().map(model.dimensions()::require).toList();
    }

    /** Each cell is in one of them, and none is empty. A node that is by none of the dimensions is one piece. */
    public static List<Piece> pieces(Node node, List<Dimension> by, Shapes shapes) {
        NamedResult whole = NamedResult.of(node);
        List<NamedResult> slices = shapes.split(whole, by);
        Set<ResultAddress> left = new LinkedHashSet<>(shapes.addressesIn(whole.address()));
        List<Piece> pieces = new ArrayList<>();
        for (NamedResult slice : slices.isEmpty() ? List.of(whole) : slices) {
            List<ResultAddress> cells = shapes.addressesIn(slice.address());
            cells.forEach(left::remove);
            pieces.add(new Piece(slice, cells, true));
        }
        pieces.add(new Piece(
                new NamedResult(whole.address(), node.name() + " (other items)", node), List.copyOf(left), false));
        return pieces.stream().filter(piece -> !piece.cells().isEmpty()).toList();
    }

    /** Says so where no driver is by one of the dimensions. */
    public static List<String> notes(List<Dimension> by, List<Node> drivers, Shapes shapes) {
        return by.stream()
                .filter(dimension -> !drivers.isEmpty()
                        && drivers.stream()
                                .noneMatch(node -> shapes.of(node.id())
                                        .decides(shapes.dimensions().axis(dimension.id()))))
                .map(dimension -> "None of these is by " + dimension.name() + ", so none is split by it.")
                .toList();
    }
}
