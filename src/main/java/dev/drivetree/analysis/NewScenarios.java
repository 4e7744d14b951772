package dev.drivetree.analysis;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.display.NumberDisplay;
import dev.drivetree.engine.value.Decimals;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Layers;
import dev.drivetree.model.Limits;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeOverride;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Study;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.LayerCells;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.NumberStyle;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.LastActualDay;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The edits that keep values of some inputs as scenarios.
 *
 * @param parent the scenario that the analysis started from
 */
public record NewScenarios(String parent, List<NamedResult> inputs) {
    public static final int MOST = 200;

    private static final int ROOM_FOR_A_COUNT = 10;

    public List<Edit> one(Model model, String name, List<Double> values) {
        return scenario(model, Field.NAME.check(name), values, now -> Optional.empty(), List.of());
    }

    /** Each is named after its values. The study is made unless the person has one of that name. */
    public List<Edit> inStudy(Model model, String studyName, List<List<Double>> rows) {
        String key = Names.key(Field.NAME.check(studyName));
        Optional<Long> existing = model.layers().studies().stream()
                .filter(study -> Names.key(study.get(Field.NAME)).equals(key))
                .map(Study::id)
                .findFirst();
        List<Edit> edits = new ArrayList<>();
        if (existing.isEmpty()) {
            edits.add(new Edit.Add(new Study(0, Fields.named(Field.NAME.check(studyName)))));
        }
        Set<String> taken = model.layers().all().stream()
                .map(layer -> Names.key(layer.get(Field.NAME)))
                .collect(Collectors.toCollection(HashSet::new));
        List<Edit> pins = pins(model, existing);
        for (List<Double> values : rows) {
            String wanted = IntStream.range(0, inputs.size())
                    .mapToObj(input -> Json.shortened(inputs.get(input).name()) + " "
                            + inName(values.get(input), inputs.get(input)))
                    .collect(Collectors.joining(", "));
            String stem = wanted.length() > Limits.NAME_LENGTH - ROOM_FOR_A_COUNT ? Json.shortened(wanted) : wanted;
            // Not FreeNames, which would count on from the last value.
            String name = stem;
            for (int copy = 2; !taken.add(Names.key(name)); copy++) {
                name = stem + " (" + copy + ")";
            }
            edits.addAll(scenario(
                    model,
                    name,
                    values,
                    now -> existing.or(
                            () -> now.layers().studies().stream().map(Study::id).max(Long::compare)),
                    pins));
        }
        return edits;
    }

    /** A scenario's own study takes the place of its parent's. These keep it as it was analysed, whatever either study changes. */
    private List<Edit> pins(Model model, Optional<Long> study) {
        Layers layers = model.layers();
        long from = layers.scenarioNamed(parent);
        Model analysed = model.resolved(from);
        List<Layer> studies = Stream.concat(
                        layers.find(from).flatMap(layers::studyOf).stream(), study.map(layers::require).stream())
                .toList();
        Shapes shapes = Shapes.of(analysed);
        List<Edit> pins = studies.stream()
                .flatMap(each -> model.overridesIn(each.id()).stream())
                .map(NodeOverride::address)
                .flatMap(address -> analysed.node(address.node()).orElseThrow().definitions().stream()
                                .anyMatch(Node::differsByCell)
                        ? shapes.addressesIn(address).stream()
                        : Stream.of(address.whole()))
                .distinct()
                .filter(address -> inputs.stream()
                        .map(NamedResult::address)
                        .noneMatch(input -> input.node() == address.node()
                                && model.dimensions().isWithin(address.items(), input.items())))
                .map(address -> {
                    Node node = analysed.node(address.node()).orElseThrow();
                    return override(
                            address,
                            shapes.of(node.id()).isSingle()
                                    ? Replacement.of(node)
                                    : LayerCells.pinned(model, node, address.items()));
                })
                .collect(Collectors.toCollection(ArrayList::new));
        if (studies.stream().anyMatch(each -> each.start().isPresent())) {
            pins.add(new Edit.Deferred(now -> new Edit.SetField<>(
                    now.layers().byId().lastKey(),
                    Field.START,
                    Optional.of(analysed.timeline().start()))));
        }
        if (studies.stream().anyMatch(each -> each.actualsUntil().isPresent())) {
            pins.add(new Edit.Deferred(now -> new Edit.SetField<>(
                    now.layers().byId().lastKey(),
                    Field.ACTUALS_UNTIL,
                    Optional.of(new LastActualDay(analysed.timeline().actualsUntil())))));
        }
        return pins;
    }

    /** In the scenario that was added last. */
    private static Edit override(ResultAddress address, Replacement value) {
        return new Edit.Deferred(
                now -> new Edit.SetOverride(now.layers().byId().lastKey(), address, Optional.of(value)));
    }

    private List<Edit> scenario(
            Model model, String name, List<Double> values, Function<Model, Optional<Long>> study, List<Edit> pins) {
        Optional<Long> above = Optional.of(model.layers().scenarioNamed(parent)).filter(id -> id != Layer.BASELINE);
        List<Edit> edits = new ArrayList<>();
        edits.add(new Edit.Deferred(now -> new Edit.Add(
                new Scenario(0, Fields.named(name).with(Field.PARENT, above).with(Field.STUDY, study.apply(now))))));
        edits.addAll(pins);
        // A cell that repeats what it inherits is kept only if a wider override is there already.
        for (int input : model.dimensions()
                .widestFirst(inputs.stream().map(NamedResult::address).toList())) {
            edits.add(override(inputs.get(input).address(), new Replacement.ByNumber(values.get(input))));
        }
        return edits;
    }

    private static String inName(double value, NamedResult input) {
        return input.node().get(Field.FORMAT) == NumberStyle.DATE
                ? new NumberDisplay(Locale.ROOT).unrounded(value, input.node())
                : Decimals.plain(value);
    }
}
