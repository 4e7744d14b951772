package dev.drivetree.ui.dimension;

import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.Part;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.json.Json;
import dev.drivetree.ui.form.TypedDate;
import dev.drivetree.ui.form.TypedNumber;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads lines that each start with an item's name. A line of headings says which column is which, and may bring new ones. */
final class PastedRows {
    private static final Set<String> NAME_HEADINGS = Set.of("name", "item");
    private static final Set<String> TOTALS = Set.of("total", "totals", "grand total");

    private final ListChange change;
    private final Dimension dimension;
    private final Model model;
    private final List<Part> columns;
    private final Locale locale;

    PastedRows(ListChange change, Dimension dimension, Model model, List<Part> columns, Locale locale) {
        this.change = change;
        this.dimension = dimension;
        this.model = model;
        this.columns = columns;
        this.locale = locale;
    }

    /**
     * Returns sentences on what it left out.
     *
     * @throws ModelException with the place, for anything that cannot be read
     */
    List<String> read(List<List<String>> pasted) {
        List<List<String>> lines = pasted.stream()
                .map(line -> line.stream().map(PastedRows::unquoted).toList())
                .filter(line -> !line.stream().allMatch(String::isEmpty))
                .toList();
        boolean headed = !lines.isEmpty() && isHeadings(lines);
        List<List<String>> rows = lines.subList(headed ? 1 : 0, lines.size());
        List<Optional<Part>> targets = headed
                ? named(lines.get(0), rows)
                : columns.stream().map(Optional::of).toList();
        Map<String, List<String>> seen = new HashMap<>();
        Set<String> notes = new LinkedHashSet<>();
        for (List<String> row : rows) {
            String name = row.get(0);
            if (name.isEmpty()) {
                throw new ModelException("The line with "
                        + Spelling.listed(row.stream()
                                .filter(cell -> !cell.isEmpty())
                                .map(Json::shortened)
                                .toList()) + " does not start with an item's name.");
            }
            if (TOTALS.contains(Names.key(name)) && rows.size() > 1 && !isItem(name)) {
                notes.add("The line “" + name + "” was left out, because totals are worked out.");
            } else if (seen.putIfAbsent(Names.key(name), row) == null) {
                put(row, targets);
            } else if (row.size() == 1) {
                notes.add("Names that came twice were added once.");
            } else {
                throw new ModelException(
                        "Two lines are called “" + Json.shortened(name) + "”. Give each item a name of its own.");
            }
        }
        return List.copyOf(notes);
    }

    /** Without the apostrophe that keeps a copied name from being run as a formula. */
    static String unquoted(String cell) {
        return Names.trim(cell).replaceFirst("^'(?=[=+\\-@])", "");
    }

    private void put(List<String> row, List<Optional<Part>> targets) {
        String name = row.get(0);
        change.item(name);
        for (int index = 1; index < row.size(); index++) {
            Part column = index <= targets.size() ? targets.get(index - 1).orElse(null) : null;
            if (column != null) {
                try {
                    change.put(name, column, row.get(index), false);
                } catch (ModelException refusal) {
                    throw new ModelException(
                            column.get(Field.NAME) + " of “" + Json.shortened(name) + "”: " + refusal.getMessage());
                }
            } else if (!row.get(index).isEmpty()) {
                throw new ModelException("The list has no column for “" + Json.shortened(row.get(index))
                        + "”. Copy a line of headings too, with “" + dimension.name()
                        + "” over the names, or add the column first.");
            }
        }
    }

    private boolean isHeadings(List<List<String>> lines) {
        List<String> first = lines.get(0);
        String corner = Names.key(first.get(0));
        if (isItem(corner)) {
            return false;
        }
        boolean overNames = corner.equals(Names.key(dimension.name())) || NAME_HEADINGS.contains(corner);
        return (overNames && (lines.size() > 1 || first.size() > 1))
                || IntStream.range(1, first.size())
                        .anyMatch(index -> existing(first.get(index)).isPresent()
                                || (first.size() > columns.size() + 1
                                        && !first.get(index).isEmpty()
                                        && styleOf(List.of(first.get(index))).isEmpty()
                                        && lines.size() > 1
                                        && !filled(lines.subList(1, lines.size()), index)
                                                .isEmpty()
                                        && styleOf(filled(lines.subList(1, lines.size()), index))
                                                .isPresent()));
    }

    private List<Optional<Part>> named(List<String> headings, List<List<String>> rows) {
        List<Optional<Part>> targets = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int index = 1; index < headings.size(); index++) {
            String heading = headings.get(index);
            if (!heading.isEmpty() && !seen.add(Names.key(heading))) {
                throw new ModelException("Two columns are called “" + Json.shortened(heading) + "”.");
            }
            List<String> cells = filled(rows, index);
            targets.add(
                    heading.isEmpty()
                            ? Optional.empty()
                            : existing(heading).or(() -> Optional.of(added(heading, cells))));
        }
        return targets;
    }

    /** Most of its cells decide, so that one slip among numbers is refused and does not turn them into names. */
    private Part added(String heading, List<String> cells) {
        Optional<NumberStyle> style = model.dimensions().find(heading).isPresent() ? Optional.empty() : styleOf(cells);
        if (style.isPresent() && model.node(heading).isPresent()) {
            throw new ModelException("There is a node " + Names.reference(heading)
                    + " already, and it is not a number by " + dimension.name() + " alone. Break it down by "
                    + dimension.name() + ", or give the column another heading.");
        }
        Part column = style.<Part>map(found -> withUnit(ListColumn.number(heading, found, model), cells))
                .orElseGet(() -> ListColumn.parent(heading, model));
        change.addColumn(column);
        return column;
    }

    private Node withUnit(Node node, List<String> cells) {
        return node.with(
                Field.UNIT,
                cells.stream()
                        .limit(1)
                        .flatMap(cell -> number(cell).stream())
                        .map(TypedNumber::currency)
                        .findFirst()
                        .orElse(""));
    }

    /** Empty for names. */
    private Optional<NumberStyle> styleOf(List<String> cells) {
        List<TypedNumber> numbers =
                cells.stream().flatMap(cell -> number(cell).stream()).toList();
        if (numbers.size() * 2 >= cells.size()) {
            return Optional.of(
                    !numbers.isEmpty() && numbers.stream().allMatch(TypedNumber::perCent)
                            ? NumberStyle.PERCENT
                            : NumberStyle.AUTO);
        }
        return cells.stream().filter(this::isDate).count() * 2 >= cells.size()
                ? Optional.of(NumberStyle.DATE)
                : Optional.empty();
    }

    private Optional<TypedNumber> number(String cell) {
        try {
            return Optional.of(TypedNumber.parse(cell, locale));
        } catch (ModelException somethingElse) {
            return Optional.empty();
        }
    }

    private boolean isDate(String cell) {
        try {
            TypedDate.parse(cell, locale);
            return true;
        } catch (ModelException noSuchDay) {
            return TypedDate.looksLikeOne(cell, locale);
        }
    }

    private boolean isItem(String name) {
        return model.dimensions().item(dimension.id(), name).isPresent();
    }

    private Optional<Part> existing(String heading) {
        return columns.stream()
                .filter(column -> Names.key(column.get(Field.NAME)).equals(Names.key(heading)))
                .findFirst();
    }

    private static List<String> filled(List<List<String>> rows, int column) {
        return rows.stream()
                .filter(row -> column < row.size() && !row.get(column).isEmpty())
                .map(row -> row.get(column))
                .toList();
    }
}
