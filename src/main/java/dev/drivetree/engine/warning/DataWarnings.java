package dev.drivetree.engine.warning;

import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataException;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.LoadOrigin;
import dev.drivetree.data.Loads;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.engine.value.Warning;
import dev.drivetree.engine.warning.NearestValues.Diagnosis;
import dev.drivetree.formula.FormulaText;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Where data does not reach a node as it was probably meant to: rows that are missed, missing or counted twice. */
final class DataWarnings {
    private static final int MOST_FILES = 3;

    private DataWarnings() {}

    static List<Warning> of(Node node, Evaluation evaluation) {
        List<Warning> found = new ArrayList<>();
        if (node.kind() == NodeKind.DATASOURCE) {
            evaluation.context().loads(node.get(Field.DATASOURCE)).ifPresent(loads -> {
                add(found, () -> filteredToNothing(node, loads, evaluation));
                add(found, () -> ActualsGaps.unmatched(node, loads, evaluation));
                found.addAll(readerNotes(node, loads));
            });
        }
        if (!node.get(Field.DATE_COLUMN).isEmpty()) {
            add(found, () -> undated(node, evaluation));
        }
        for (TableRead read : TableRead.by(node, evaluation)) {
            add(found, () -> matchingNothing(read));
            add(found, () -> Miscounts.periodsAsText(read));
            add(found, () -> Miscounts.totalsAmongRows(read));
        }
        for (TableRead read : ActualsGaps.readsBehindActuals(node, evaluation)) {
            add(
                    found,
                    () -> ActualsGaps.withoutRows(read, node, evaluation.model().timeline())
                            .or(() -> ActualsGaps.itemsWithoutRows(
                                    read, node, evaluation.model().timeline())));
        }
        found.addAll(ItemGaps.of(node, evaluation));
        return found.stream().distinct().toList();
    }

    static Warning about(Node node, String cause) {
        return new Warning(new Origin(node.id(), node.name()), cause, Span.NONE, null);
    }

    /** An unknown column or a value of the wrong type is an error already, and needs no warning. */
    static void add(List<Warning> found, Supplier<Optional<Warning>> check) {
        try {
            check.get().ifPresent(found::add);
        } catch (DataException shownAsAnError) {
            // The node's problems have it.
        }
    }

    private static Optional<Warning> matchingNothing(TableRead read) {
        DataTable table = read.source().table();
        RowQuery query = read.query(0).orElse(null);
        if (query == null
                || query.filters().isEmpty()
                || !read.hasFixedFilters()
                || table.rowCount() == 0
                || !query.rowsIn(table).isEmpty()) {
            return Optional.empty();
        }
        Diagnosis diagnosis = NearestValues.of(query, table);
        BoundExpression value = read.call().arguments().get(read.sharedFilters().get(diagnosis.filter()) + 1);
        String nearest = value instanceof BoundExpression.Constant ? diagnosis.nearest() : null;
        return Optional.of(new Warning(
                read.origin(),
                "no row has " + query.words() + ". " + diagnosis.wayOut(),
                value.span(),
                nearest == null ? null : FormulaText.quoted(nearest)));
    }

    private static Optional<Warning> filteredToNothing(Node node, Loads loads, Evaluation evaluation) {
        RowQuery query = ActualsGaps.filtersOf(node);
        boolean empty = evaluation.values(node.address()).get(0) instanceof TableValue rows
                && rows.table().rowCount() == 0;
        if (query.filters().isEmpty() || !empty) {
            return Optional.empty();
        }
        String wayOut = query.rowsIn(loads.table()).isEmpty()
                ? NearestValues.of(query, loads.table()).wayOut()
                : "Only the loads that it leaves out have such rows.";
        return Optional.of(about(node, "no row has " + query.words() + ". " + wayOut));
    }

    private static Optional<Warning> undated(Node node, Evaluation evaluation) {
        DataColumn dates = evaluation.values(node.address()).get(0) instanceof TableValue table
                ? table.dates().orElse(null)
                : null;
        int count = dates == null ? 0 : dates.size() - dates.dateIndex().size();
        return count == 0
                ? Optional.empty()
                : Optional.of(about(
                        node,
                        "no period gets the " + Wording.count(count, "row") + " without a date in “"
                                + node.get(Field.DATE_COLUMN) + "”. Fill the dates in, or filter such rows out."));
    }

    /** Monthly files mostly have the same notes, so each set of them is given once, and the newest first. */
    private static List<Warning> readerNotes(Node node, Loads loads) {
        Map<List<String>, List<String>> filesByNotes = new LinkedHashMap<>();
        List<LoadOrigin> origins = loads.origins(node.get(Field.LOADS));
        for (int index = origins.size() - 1; index >= 0; index--) {
            LoadOrigin origin = origins.get(index);
            if (!origin.doubts().isEmpty()) {
                filesByNotes
                        .computeIfAbsent(origin.doubts(), notes -> new ArrayList<>())
                        .add(origin.file());
            }
        }
        List<Warning> found = new ArrayList<>();
        filesByNotes.forEach((notes, files) -> {
            String others = files.size() == 1 ? "" : " and " + Wording.count(files.size() - 1L, "other file");
            found.add(about(
                    node,
                    "check how " + files.get(0) + others + (files.size() == 1 ? " was" : " were") + " read. "
                            + String.join(" ", notes)));
        });
        if (found.size() > MOST_FILES + 1) {
            found.subList(MOST_FILES, found.size()).clear();
            found.add(about(node, "older files have notes too. The Data screen shows them beside each load."));
        }
        return found;
    }
}
