package dev.drivetree.ui.widget;

import dev.drivetree.model.ModelException;
import dev.drivetree.ui.widget.SheetWidget.Range;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a sheet that builds says beyond any other. The browser holds back keys until some of it is answered, so that always is. */
final class BuildingEvents {
    private final SheetWidget sheet;
    private final RowBuilding content;

    private record AtCell(int row, int column, String text) {}

    private record Movement(Range rows, boolean down, int before) {}

    private record Filling(Range source, Range target) {}

    private record Done(@Nullable Integer added) {}

    BuildingEvents(SheetWidget sheet, RowBuilding content) {
        this.sheet = sheet;
        this.content = content;
    }

    void listen() {
        sheet.on("name", AtCell.class, this::name);
        sheet.on("remove", Range.class, rows -> answering(() -> content.remove(inside(rows))));
        sheet.on("step", Movement.class, step -> answering(() -> content.step(inside(step.rows()), step.down())));
        sheet.on("move", Movement.class, move -> answering(() -> content.move(inside(move.rows()), move.before())));
        sheet.onFold(content::fold);
        sheet.on("fill", Filling.class, fill -> content.fill(inside(fill.source()), inside(fill.target())));
        sheet.on("choose", AtCell.class, choice -> content.choose(choice.row(), choice.text()));
        sheet.on("select", AtCell.class, cell -> content.select(cell.row(), cell.column()));
        sheet.on("formula", AtCell.class, this::beginFormula);
    }

    private void name(AtCell typed) {
        OptionalInt added = OptionalInt.empty();
        try {
            added = content.name(typed.row(), typed.text());
        } catch (ModelException refusal) {
            sheet.refuse(typed.row(), RowBuilding.NAMES, typed.text(), refusal);
        } finally {
            sheet.send("done", new Done(added.isPresent() ? added.getAsInt() : null));
        }
    }

    private void beginFormula(AtCell cell) {
        boolean ready = false;
        try {
            ready = content.select(cell.row(), cell.column());
        } finally {
            sheet.send("formulaReady", Map.of("ready", ready));
        }
    }

    private void answering(Runnable change) {
        try {
            change.run();
        } finally {
            sheet.send("done");
        }
    }

    private Range inside(Range range) {
        return range.within(content.shape());
    }
}
