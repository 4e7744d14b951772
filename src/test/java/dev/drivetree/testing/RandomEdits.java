package dev.drivetree.testing;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.rollup.InferredCells;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Note;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Settings;
import dev.drivetree.model.Study;
import dev.drivetree.model.datasource.Comparison;
import dev.drivetree.model.datasource.RowFilter;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.dimension.Shape;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.edit.TranslatedEdit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Fill;
import dev.drivetree.model.field.InitialValue;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.field.RollUp;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.field.Slider;
import dev.drivetree.model.field.Total;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.layout.AutoLayout;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.model.time.LastActualDay;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Edits of every kind, over so few names that loops, cycles, clashes and missing nodes are common. */
public final class RandomEdits {
    private static final List<String> NAMES =
            List.of("A", "A1", "b", "Cost [net]", "É \"q\" \\", "<i>", "SEED", "Z 😀");
    private static final List<String> SHAPES = List.of(
            "@ + @",
            "@ - @ * @",
            "@ / @",
            "(@) ^ 2",
            "if(@ > @, @, @)",
            "iferror(@, @)",
            "min(@, @)",
            "(@ && @)",
            "sqrt(@)",
            "prior(@)",
            "prior(@, @)",
            "prior(@) + @",
            "offset(@, -1)",
            "offset(@, @)",
            "cumulative(@)",
            "total(@)",
            "iferror(total(@), 1)",
            "once(@)",
            "movingaverage(@, 2)",
            "npv(@, @)",
            "normal(@, 1)",
            "sum() + @",
            "array(@, @)",
            "arraysum(array() * @)",
            "array(nodegroup(), nodegroup())",
            "arraysetrownames(@)",
            "arraysum(arraycalculatedcolumn(array(1, 2), 'c', '[0] + [A1]'), 1) + @");

    private static final List<String> DIMENSIONS = List.of("Shop", "Region", "a}b");
    private static final List<String> ITEMS = List.of("x", "=y", "z: 1");
    private static final List<String> SHAPES_BY_ITEM = List.of(
            "sumover(@)",
            "sumover(@, {Shop})",
            "maxover(@, {Region})",
            "sumby(@, {Region})",
            "(@){Shop: x}",
            "(@){Region: =y}",
            "if({Shop: =y}, @, @)",
            "@ + itemindex({a}}b})",
            "previousitem(@, {Shop}, @)",
            "previousitem(prior(@), {a}}b})");

    private final Random random;
    private final boolean withDimensions;

    public RandomEdits(long seed) {
        this(seed, false);
    }

    public RandomEdits(long seed, boolean withDimensions) {
        this.random = new Random(seed);
        this.withDimensions = withDimensions;
    }

    public Model model(int edits) {
        Model model = Models.model(4).withTimeline(Models.months(4).withActualsUntil(lastActualDay()));
        for (int count = 0; count < edits; count++) {
            model = applyOne(model).model();
        }
        return model;
    }

    public TranslatedEdit applyOne(Model model) {
        return EditTranslator.translate(model, List.of(next(model)));
    }

    /** One that the model accepts, and that changes it. */
    public Edit next(Model model) {
        while (true) {
            try {
                Edit edit = model.nodes().size() < 4 || random.nextInt(12) == 0
                        ? addition(model)
                        : withDimensions && random.nextBoolean() ? byItem(model) : change(model);
                if (!EditTranslator.translate(model, List.of(edit)).changes().isEmpty()) {
                    return edit;
                }
            } catch (ModelException refused) {
                // Such as a name that is taken. Another draw will do.
            }
        }
    }

    public String formula(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return random.nextInt(3) > 0
                    ? Names.reference(pick(NAMES))
                    : pick(List.of("0", "1", "2.5", "period()", "sum()", "1", "3", "'text'"));
        }
        StringBuilder text = new StringBuilder();
        pick(withDimensions && random.nextInt(3) == 0 ? SHAPES_BY_ITEM : SHAPES)
                .chars()
                .forEach(c -> text.append(c == '@' ? formula(depth - 1) : Character.toString(c)));
        return text.toString();
    }

    private Edit addition(Model model) {
        Node node = switch (random.nextInt(7)) {
            case 0 -> Models.number(pick(NAMES), number());
            case 1 -> Models.series(pick(NAMES), number(), Series.BLANK, number());
            case 2 -> Models.prior(pick(NAMES), pick(NAMES));
            default -> Models.formula(pick(NAMES), formula(2), pick(NAMES), pick(NAMES));
        };
        return new Edit.Add(node.with(Field.PAGE, pick(model.pages()).id()));
    }

    private Edit change(Model model) {
        Node node = pick(model.nodes());
        long id = node.id();
        long page = pick(model.pages()).id();
        return switch (random.nextInt(38)) {
            case 0, 1 -> new Edit.SetField<>(id, Field.NAME, pick(NAMES));
            case 2 -> new Edit.Delete(Set.of(pick(model.parts().toList()).id()));
            case 3, 4 -> new Edit.Move(Map.of(id, position()));
            case 5 -> new Edit.Link(pick(model.nodes()).id(), id);
            case 6 -> new Edit.Unlink(pick(model.nodes()).id(), id);
            case 7 -> new Edit.ChangeKind(id, pick(List.of(NodeKind.values())));
            case 8 -> new Edit.Paste(List.<Part>of(node), page, position());
            case 9 ->
                new Edit.SetField<>(
                        Settings.ID,
                        Field.TIMELINE,
                        Models.months(1 + random.nextInt(6))
                                .withYearStart(1 + random.nextInt(3))
                                .withActualsUntil(lastActualDay()));
            case 10 -> new Edit.Add(new Page(0, Fields.named(pick(NAMES))));
            case 11 ->
                new Edit.SetField<>(
                        page, Field.PARENT, Optional.of(pick(model.pages()).id()));
            case 12 -> new Edit.MoveToPage(Set.of(id), page);
            case 13 ->
                new Edit.Add(new Note(0, Fields.NONE.with(Field.PAGE, page).with(Field.TEXT, pick(NAMES) + "\n")));
            case 14 -> AutoLayout.tidy(model, page);
            case 15 -> appearance(id);
            case 16, 17, 18, 19, 20, 21, 22 -> scenario(model, node);
            case 23, 24 -> new Edit.SetField<>(id, Field.ACTUALS, formula(1));
            case 25 -> new Edit.EnterValues(id, random.nextInt(4), List.of(number()));
            default -> logic(node);
        };
    }

    private Edit scenario(Model model, Node node) {
        if (model.layers().scenarios().isEmpty()) {
            return new Edit.Add(new Scenario(0, Fields.named(pick(NAMES))));
        }
        long layer = pick(model.layers().all()).id();
        long scenario = pick(model.layers().scenarios()).id();
        return switch (random.nextInt(17)) {
            case 0 ->
                new Edit.Add(new Scenario(0, Fields.named(pick(NAMES)).with(Field.PARENT, Optional.of(scenario))));
            case 1 -> new Edit.Add(new Study(0, Fields.named(pick(NAMES))));
            case 2 -> new Edit.SetField<>(scenario, pick(List.of(Field.STUDY, Field.PARENT)), Optional.of(layer));
            case 3 ->
                new Edit.SetField<>(
                        layer, Field.START, Optional.of(Models.months(1).startOf(random.nextInt(3))));
            case 4 -> new Edit.CopyLayer(layer, pick(NAMES));
            case 5 -> new Edit.ApplyToParent(scenario, InferredCells::new);
            case 6 -> new Edit.SetOverride(layer, node.address(), Optional.empty());
            case 7, 8, 9 ->
                new Edit.SetOverride(layer, node.address(), Optional.of(new Replacement.ByFormula(formula(1))));
            case 10, 11 ->
                new Edit.SetOverride(
                        layer,
                        node.address(),
                        Optional.of(
                                new Replacement.ByFormula(node.label() + pick(List.of(" * 0.9", " + " + formula(1))))));
            case 12 -> new Edit.SetField<>(layer, Field.ACTUALS_UNTIL, Optional.of(new LastActualDay(lastActualDay())));
            default ->
                new Edit.InLayer(
                        layer, logic(model.resolved(layer).node(node.id()).orElseThrow()));
        };
    }

    private Edit byItem(Model model) {
        Dimensions all = model.dimensions();
        List<Item> items = all.all().stream()
                .flatMap(dimension -> all.axis(dimension.id()).items().stream())
                .toList();
        int choice = random.nextInt(20);
        if (all.isEmpty() || choice < 2) {
            return new Edit.Add(Dimension.named(pick(DIMENSIONS)));
        }
        if (items.size() < 2 || choice < 5) {
            return new Edit.Add(Item.of(pick(all.all()).id(), pick(ITEMS), ItemSet.NONE));
        }
        Node node = pick(model.nodes());
        Item item = pick(items);
        Shape shape = Shapes.of(model).of(node.id());
        ResultAddress cell = new ResultAddress(
                node.id(), shape.cells() == 0 ? ItemSet.NONE : shape.itemSetAt(random.nextInt(shape.cells())));
        return switch (choice) {
            case 5 -> new Edit.SetField<>(item.id(), Field.NAME, pick(ITEMS));
            case 6 -> new Edit.SetField<>(item.dimension(), Field.NAME, pick(DIMENSIONS));
            case 7, 8 ->
                new Edit.SetField<>(item.id(), Field.IN, ItemSet.of(pick(items).id()));
            case 9 ->
                random.nextBoolean()
                        ? new Edit.MoveItem(item.id(), random.nextInt(3))
                        : new Edit.Delete(Set.of(random.nextInt(4) == 0 ? item.dimension() : item.id()));
            case 10, 11, 12 ->
                new Edit.BreakDown(
                        node.id(),
                        all.all().stream()
                                .map(Dimension::name)
                                .filter(name -> random.nextBoolean())
                                .toList(),
                        random.nextBoolean());
            case 13, 14 ->
                new Edit.SetCell(cell, random.nextInt(4) == 0 ? OptionalDouble.empty() : OptionalDouble.of(number()));
            case 15 -> new Edit.EnterCellValues(cell, random.nextInt(3), List.of(number()));
            case 16 -> new Edit.SetField<>(node.id(), Field.TOTAL, pick(List.of(Total.values())));
            default ->
                model.layers().all().isEmpty()
                        ? scenario(model, node)
                        : new Edit.SetOverride(
                                pick(model.layers().all()).id(),
                                random.nextBoolean() ? cell : new ResultAddress(node.id(), ItemSet.of(item.id())),
                                Optional.of(pick(List.of(
                                        new Replacement.ByNumber(number()),
                                        new Replacement.ByFormula(node.label() + " * 2"),
                                        new Replacement.ByFormula(formula(1)),
                                        new Replacement.TypedOver(Series.of(Series.BLANK, 3))))));
        };
    }

    private Edit appearance(long id) {
        return pick(List.of(
                new Edit.SetField<>(id, Field.UNIT, pick(NAMES)),
                new Edit.SetField<>(id, Field.ROW, Optional.of(pick(List.of(1L, 2L, 3L)))),
                new Edit.SetField<>(id, Field.DESCRIPTION, pick(NAMES)),
                new Edit.SetField<>(id, Field.FORMAT, NumberStyle.PERCENT),
                new Edit.SetField<>(id, Field.DECIMALS, Optional.of(2L)),
                new Edit.SetField<>(id, Field.ROLL_UP, RollUp.LAST),
                new Edit.SetField<>(id, Field.PUBLISH, true),
                new Edit.SetField<>(id, Field.SLIDER, Optional.of(Slider.over(0, number())))));
    }

    private Edit logic(Node node) {
        boolean either = random.nextBoolean();
        return switch (node.kind()) {
            case LIBRARY ->
                either
                        ? new Edit.SetField<>(node.id(), Field.NODE_ID, pick(NAMES))
                        : new Edit.SetField<>(node.id(), Field.PARAMETERS, Map.of(pick(NAMES), Json.of(number())));
            case CALCULATOR ->
                new Edit.SetField<>(
                        node.id(),
                        Field.CALCULATIONS,
                        List.of(new Calculation(pick(NAMES), "arg", either, Map.of("unit", pick(NAMES)))));
            case DATASOURCE ->
                new Edit.SetField<>(
                        node.id(), Field.FILTERS, List.of(new RowFilter(pick(NAMES), Comparison.LESS, "1")));
            case NUMBER -> new Edit.SetField<>(node.id(), Field.VALUE, number());
            case SERIES ->
                either
                        ? new Edit.EnterValues(
                                node.id(),
                                random.nextInt(5),
                                Stream.generate(this::number).limit(2).toList())
                        : new Edit.SetField<>(node.id(), Field.FILL, pick(List.of(Fill.values())));
            case PRIOR ->
                either
                        ? new Edit.SetField<>(node.id(), Field.OF, pick(NAMES))
                        : new Edit.SetField<>(
                                node.id(),
                                Field.INITIAL,
                                pick(List.of(
                                        new InitialValue.FromNode(pick(NAMES)), new InitialValue.Constant(number()))));
            case FORMULA ->
                new Edit.SetField<>(
                        node.id(),
                        Field.FORMULA,
                        either ? formula(2) : node.get(Field.FORMULA) + pick(List.of(" + 1", " * 0", " - 2", " (")));
        };
    }

    private Optional<LocalDate> lastActualDay() {
        return Optional.of(LocalDate.of(2027, 1 + random.nextInt(3), 28)).filter(day -> random.nextInt(3) > 0);
    }

    private double number() {
        return pick(List.of(
                0.0,
                -0.0,
                1.0,
                -1.0,
                2.0,
                0.1,
                1e16,
                1e308,
                Double.MIN_VALUE,
                random.nextGaussian(),
                random.nextDouble()));
    }

    private Position position() {
        return new Position(random.nextInt(3) * 100, random.nextInt(3) * 100.5);
    }

    private <T> T pick(Collection<T> options) {
        return List.copyOf(options).get(random.nextInt(options.size()));
    }
}
