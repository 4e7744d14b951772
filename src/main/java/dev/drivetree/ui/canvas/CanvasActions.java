package dev.drivetree.ui.canvas;

import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.VaadinSession;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.library.NodeType;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Note;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.edit.CopiedParts;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.layout.AutoLayout;
import dev.drivetree.ui.calculator.CalculatorDialog;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.values.ValuesDialog;
import dev.drivetree.ui.widget.CanvasWidget;
import dev.drivetree.ui.widget.CanvasWidget.ItemMove;
import dev.drivetree.ui.widget.CanvasWidget.LinkEnds;
import dev.drivetree.ui.workbench.CellEntry;
import dev.drivetree.ui.workbench.DeleteAction;
import dev.drivetree.ui.workbench.EditContext;
import dev.drivetree.ui.workbench.Focus.Request;
import dev.drivetree.ui.workbench.KindLabels;
import dev.drivetree.ui.workbench.Workbench;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Turns gestures on the canvas into edits. */
final class CanvasActions implements CanvasWidget.Listener {
    private static final String FIRST_PYTHON = "def akumen():\n    return 0";

    private final Workbench workbench;
    private final CanvasWidget canvas;
    private final Consumer<Set<Long>> onBrowserSelection;
    private EditContext noteContext;

    /** Kept in the session, so that nodes can be pasted into another model or tab. */
    private record Clipboard(UUID model, CopiedParts copied) {}

    CanvasActions(Workbench workbench, CanvasWidget canvas, Consumer<Set<Long>> onBrowserSelection) {
        this.workbench = workbench;
        this.canvas = canvas;
        this.noteContext = workbench.editContext();
        this.onBrowserSelection = onBrowserSelection;
    }

    @Override
    public void select(Set<Long> ids) {
        onBrowserSelection.accept(ids);
        workbench.focus().select(ids, Request.NONE);
    }

    @Override
    public void move(List<ItemMove> moves) {
        Map<Long, Position> positions = new HashMap<>();
        moves.forEach(move -> positions.put(move.id(), new Position(move.x(), move.y())));
        snappingBack(() -> workbench.enter(List.of(new Edit.Move(positions))));
    }

    @Override
    public void add(String kind, double x, double y) {
        Fields placed = Fields.NONE.with(Field.PAGE, page()).with(Field.POSITION, Optional.of(new Position(x, y)));
        Part part;
        if (kind.equals("note")) {
            part = new Note(0, placed);
        } else if (kind.startsWith(KindLabels.LIBRARY_PREFIX)) {
            NodeType type = workbench
                    .libraries()
                    .find(kind.substring(KindLabels.LIBRARY_PREFIX.length()))
                    .orElseThrow(() -> new ModelException("That node's library has been disabled or removed."))
                    .type();
            part = new Node(
                    0,
                    NodeKind.LIBRARY,
                    placed.with(Field.NAME, workbench.freeName(type.name())).with(Field.NODE_ID, type.id()));
        } else {
            boolean python = kind.equals("python");
            NodeKind nodeKind = python ? NodeKind.FORMULA : Json.choice(Json.NODES.textNode(kind), NodeKind.class);
            String name = workbench.freeName(python ? KindLabels.PYTHON : KindLabels.label(nodeKind));
            part = new Node(0, nodeKind, placed.with(Field.NAME, name).with(Field.FORMULA, python ? FIRST_PYTHON : ""));
        }
        long id = workbench.edit(new Edit.Add(part)).added().get(0);
        if (part instanceof Node && workbench.layer() != Layer.BASELINE) {
            // Otherwise its first value would be an override, and everyone else would get an empty node.
            workbench.showLayer(Layer.BASELINE);
            Toasts.info("A new node belongs to the whole model, so you are now on Baseline.");
        }
        workbench.focus().jumpTo(id, Request.EDIT_NAME);
    }

    @Override
    public void link(LinkEnds ends) {
        workbench.edit(new Edit.Link(ends.from(), ends.to()));
    }

    @Override
    public void delete(Set<Long> ids, List<LinkEnds> links) {
        if (ids.isEmpty()) {
            workbench.edit(links.stream()
                    .map(ends -> new Edit.Unlink(ends.from(), ends.to()))
                    .toArray(Edit[]::new));
        } else {
            DeleteAction.ask(workbench, ids);
        }
    }

    @Override
    public void copy(Set<Long> ids) {
        List<Part> parts = ids.stream()
                .map(workbench.model()::require)
                .filter(part -> part.get(Field.PAGE) == page())
                .toList();
        VaadinSession.getCurrent()
                .setAttribute(
                        Clipboard.class,
                        new Clipboard(
                                workbench.id(),
                                new CopiedParts(parts, workbench.model().dimensions())));
        Toasts.info("Copied " + Wording.count(parts.size(), "item") + ".");
    }

    @Override
    public void paste(double x, double y) {
        Clipboard clipboard = VaadinSession.getCurrent().getAttribute(Clipboard.class);
        if (clipboard == null || clipboard.copied().parts().isEmpty()) {
            Toasts.info("Copy some nodes first. To paste numbers, select a time series or use the Grid.");
            return;
        }
        // The browser finds room for one card, and does not know how many were copied.
        Position corner = new FreeSpots(workbench.session().model(), page())
                .roomFor(clipboard.copied().parts(), new Position(x, y));
        CopiedParts copied = clipboard.model().equals(workbench.id())
                ? clipboard
                        .copied()
                        .followingRenames(workbench.session().model().dimensions())
                : clipboard.copied();
        long page = page();
        List<Long> added = workbench
                .edit(copied.paste(workbench.session().model(), model -> page, corner)
                        .toArray(Edit[]::new))
                .added();
        Model after = workbench.session().model();
        workbench
                .focus()
                .select(
                        added.stream()
                                .filter(id -> after.part(id)
                                        .filter(part -> part instanceof Node || part instanceof Note)
                                        .isPresent())
                                .toList(),
                        Request.REVEAL);
        long lost = copied.cellsLeftOut(after.dimensions());
        if (lost > 0) {
            Toasts.error("The paste left out " + Wording.count(lost, "typed cell")
                    + ", for items that this model does not have. Add the items, and paste again.");
        }
    }

    @Override
    public void open(long id) {
        workbench.focus().select(Set.of(id), Request.EDIT_VALUE);
        workbench
                .focus()
                .node()
                .filter(node -> node.kind() == NodeKind.CALCULATOR)
                .ifPresent(node -> CalculatorDialog.open(workbench, node));
    }

    @Override
    public void jump(long id) {
        workbench.focus().jumpTo(workbench.model().require(id), Request.REVEAL);
    }

    @Override
    public void showValues(long id) {
        ValuesDialog.open(
                workbench.results(),
                workbench.model().node(id).map(workbench.focus()::address).orElse(new ResultAddress(id)),
                workbench.focus().period());
    }

    @Override
    public void slide(long id, double value, boolean done) {
        Supplier<List<Edit>> edits = () -> workbench
                .model()
                .node(id)
                .filter(node -> !workbench.results().shown().shape(id).isSingle())
                .map(node -> CellEntry.at(workbench, workbench.focus().address(node))
                        .values(0, List.of(value))
                        .edits())
                .orElseGet(() -> List.of(new Edit.SetField<>(id, Field.VALUE, value)));
        snappingBack(() -> {
            if (done) {
                workbench.enter(edits.get());
            } else {
                workbench.preview(edits.get().toArray(Edit[]::new));
            }
        });
    }

    @Override
    public void beginNote() {
        noteContext = workbench.editContext();
    }

    @Override
    public void writeNote(long id, String text) {
        try {
            workbench.enter(noteContext, List.of(new Edit.SetField<>(id, Field.TEXT, text)), () -> {});
        } catch (ModelException refusal) {
            // The canvas has closed the note's editor by now, so this is the only place left for the text.
            new FormDialog("The note was not saved", new Paragraph(refusal.getMessage()), Html.span("dt-code", text))
                    .inform();
        }
    }

    @Override
    public void tidy() {
        workbench.edit(AutoLayout.tidy(workbench.session().model(), page()));
        canvas.fit();
    }

    private void snappingBack(Runnable edit) {
        try {
            edit.run();
        } catch (ModelException refusal) {
            canvas.restore();
            throw refusal;
        }
    }

    private long page() {
        return workbench.focus().page().id();
    }
}
