package dev.drivetree.engine.rollup;

import dev.drivetree.engine.bind.ByItems;
import dev.drivetree.engine.rollup.Quantity.Kind;

/** What kind of quantity a pick, an aggregate or another part that names items is. */
record ItemKinds(ExpressionKinds parts) implements ByItems.Kinds<Quantity> {
    @Override
    public Quantity cellTest(ByItems.CellTest test) {
        return Quantity.LITERAL;
    }

    @Override
    public Quantity itemValue(ByItems.ItemValue value) {
        return Quantity.LITERAL;
    }

    @Override
    public Quantity pick(ByItems.Pick pick) {
        Quantity whole = parts.of(pick.operand());
        return whole.ratio() == null
                ? whole
                : new Quantity(whole.kind(), whole.certain(), new Ratio.Picked(whole.ratio(), pick));
    }

    /** The best month of one shop and that of another add up to nothing that happened, so extremes of flows are guesses. */
    @Override
    public Quantity aggregate(ByItems.Aggregate aggregate) {
        Quantity each = withoutRatio(parts.of(aggregate.operand()));
        return aggregate.adds() || !each.is(Kind.FLOW) ? each : Quantity.guess(Kind.FLOW);
    }

    @Override
    public Quantity previousItem(ByItems.PreviousItem previous) {
        Quantity moved = parts.of(previous.operand());
        return withoutRatio(moved.is(Kind.LITERAL) ? parts.of(previous.otherwise()) : moved);
    }

    private static Quantity withoutRatio(Quantity kind) {
        return kind.is(Kind.RATIO) ? Quantity.guess(Kind.RATE) : new Quantity(kind.kind(), kind.certain(), null);
    }
}
