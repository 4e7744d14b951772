package dev.drivetree.ui.canvas;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.share.LayerNotice;
import dev.drivetree.ui.widget.CanvasWidget;
import dev.drivetree.ui.widget.CanvasWidget.Item;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.ItemPicker;
import dev.drivetree.ui.workbench.Topic;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps the canvas in step with the workbench, sending only what differs from what the browser has. */
public final class CanvasPanel extends Div {
    private final transient Workbench workbench;
    private final transient PageItems pageItems;
    private final CanvasWidget canvas = new CanvasWidget();
    private final Span partial = Html.span("dt-notice", "");
    private boolean readOnly;
    private long sentPage = -1;
    private transient Map<String, Item> sent = Map.of();
    private transient Set<Long> sentSelection = Set.of();

    public CanvasPanel(Workbench workbench) {
        this.workbench = workbench;
        this.pageItems = new PageItems(workbench);
        setClassName("dt-canvas-panel");
        add(new ItemPicker(workbench), new LayerNotice(workbench), partial, canvas);
        canvas.listen(new CanvasActions(workbench, canvas, ids -> sentSelection = ids));
        canvas.onEmptied(() -> {
            sentPage = -1;
            refresh();
        });
        workbench.onChange(
                this::refresh, Topic.MODEL, Topic.RESULTS, Topic.FOCUS, Topic.ACCESS, Topic.COMMENTS, Topic.PRESENCE);
    }

    private void refresh() {
        Focus focus = workbench.focus();
        Map<String, Item> items = pageItems.items();
        if (focus.page().id() != sentPage) {
            sentPage = focus.page().id();
            sentSelection = Set.of();
            canvas.reset(workbench.id() + "/" + sentPage, items.values());
        } else {
            List<Item> changed = items.values().stream()
                    .filter(item -> !item.equals(sent.get(item.id())))
                    .toList();
            List<String> removed =
                    sent.keySet().stream().filter(id -> !items.containsKey(id)).toList();
            if (!changed.isEmpty() || !removed.isEmpty()) {
                canvas.patch(changed, removed);
            }
        }
        sent = items;
        boolean reveal = focus.request() != Focus.Request.NONE;
        if (reveal || !focus.selectedIds().equals(sentSelection)) {
            sentSelection = focus.selectedIds();
            canvas.select(sentSelection, reveal);
        }
        if (focus.request() == Focus.Request.TAKE_KEYBOARD) {
            canvas.focus();
        }
        if (readOnly == workbench.isAtLeast(Role.EDITOR)) {
            readOnly = !readOnly;
            canvas.setReadOnly(readOnly);
        }
        partial.setVisible(pageItems.nodesOnPage() > PageItems.MOST_CARDS);
        partial.setText("Showing " + Wording.count(PageItems.MOST_CARDS, "card") + " of this page's "
                + Wording.count(pageItems.nodesOnPage(), "node") + ". Find a node to see those around it.");
    }
}
