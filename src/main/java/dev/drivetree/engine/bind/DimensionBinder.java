package dev.drivetree.engine.bind;

import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Definition;
import dev.drivetree.engine.function.Trait;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.TextValue;
import dev.drivetree.formula.Braces;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.Expression.FunctionCall;
import dev.drivetree.formula.FormulaException;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Resolves the dimensions and items in one node's formula. */
final class DimensionBinder {
    private final Dimensions dimensions;
    private final Scope scope;

    DimensionBinder(Dimensions dimensions, Scope scope) {
        this.dimensions = dimensions;
        this.scope = scope;
    }

    BoundExpression alone(Braces braces) {
        return unlessUnknown(List.of(braces), () -> {
            Axis axis = axis(braces);
            if (!braces.hasItem()) {
                return new ByItems.ItemValue(
                        axis, place -> new TextValue(axis.items().get(place).name()), braces.span());
            }
            int wanted = axis.placeOf(item(braces).id());
            return new ByItems.ItemValue(axis, place -> new NumberValue(place == wanted ? 1 : 0), braces.span());
        });
    }

    BoundExpression pick(BoundExpression operand, Expression.Pick pick) {
        return unlessUnknown(
                pick.items(),
                () -> new ByItems.Pick(
                        operand, pick.items().stream().map(this::item).toList(), pick.span()));
    }

    /** @param binder binds the argument at an index */
    BoundExpression call(CallSite site, FunctionCall call, IntFunction<BoundExpression> binder) {
        Definition function = site.function();
        int count = call.arguments().size();
        if (function.is(Trait.PLACE_OF_ITEM)) {
            List<Braces> named = dimensionsAmong(call, 0, 1);
            return unlessUnknown(named, () -> new ByItems.ItemValue(axis(named.get(0)), NumberValue::new, call.span()));
        }
        BoundExpression operand = binder.apply(0);
        if (function.is(Trait.PREVIOUS_ITEM)) {
            List<Braces> named = dimensionsAmong(call, 1, 2);
            BoundExpression otherwise =
                    count > 2 ? binder.apply(2) : new BoundExpression.Constant(new NumberValue(0), call.span());
            return unlessUnknown(
                    named, () -> new ByItems.PreviousItem(operand, axis(named.get(0)), otherwise, call.span()));
        }
        List<Braces> named = dimensionsAmong(call, 1, count);
        return unlessUnknown(
                named,
                () -> new ByItems.Aggregate(
                        site, operand, named.stream().map(this::axis).toList()));
    }

    private static List<Braces> dimensionsAmong(FunctionCall call, int first, int end) {
        List<Braces> named = new ArrayList<>();
        for (Expression argument : call.arguments().subList(first, end)) {
            if (!(argument instanceof Expression.ItemMention mention)
                    || mention.braces().hasItem()) {
                throw FormulaException.syntax(
                        call.function().text()
                                + " needs a dimension here, in braces and without an item, as in {Shop}.",
                        argument.span());
            }
            named.add(mention.braces());
        }
        return named;
    }

    private BoundExpression unlessUnknown(List<Braces> mentions, Supplier<BoundExpression> bound) {
        for (Braces braces : mentions) {
            Dimension dimension = dimensions.find(braces.dimension()).orElse(null);
            if (dimension == null) {
                return unknown(
                        "there is no dimension " + Braces.dimension(Json.shortened(braces.dimension())) + ".",
                        braces,
                        Spelling.closest(
                                        braces.dimension(),
                                        dimensions.all().stream()
                                                .map(Dimension::name)
                                                .toList())
                                .map(near -> new Braces(near, braces.item(), braces.span())));
            }
            if (braces.hasItem()
                    && dimensions.item(dimension.id(), braces.item()).isEmpty()) {
                return unknown(
                        dimension.name() + " has no item “" + Json.shortened(braces.item()) + "”.",
                        braces,
                        Spelling.closest(braces.item(), axis(braces).names())
                                .map(near -> new Braces(dimension.name(), near, braces.span())));
            }
        }
        return bound.get();
    }

    private BoundExpression unknown(String cause, Braces braces, Optional<Braces> near) {
        return new BoundExpression.Constant(
                scope.unknownName(cause, braces.span(), null, near.map(Braces::written)), braces.span());
    }

    private Axis axis(Braces braces) {
        return dimensions.axis(dimensions.require(braces.dimension()).id());
    }

    private Item item(Braces braces) {
        return dimensions.requireItem(dimensions.require(braces.dimension()), braces.item());
    }
}
