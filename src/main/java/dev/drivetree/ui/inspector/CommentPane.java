package dev.drivetree.ui.inspector;

import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextArea;
import dev.drivetree.model.Layer;
import dev.drivetree.model.Node;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.LocalTimeLabel;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.editing.Comment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The comments on the selected node, from every scenario that the person can see. */
final class CommentPane extends Details {
    private final transient Workbench workbench;
    private final Div list = new Div();
    private final TextArea field = new TextArea();
    private final Span audience = Html.span("dt-hint", "");
    /** Half-written comments wait here while another node or scenario is shown. */
    private final transient Map<Subject, String> unsent = new HashMap<>();

    private transient List<Comment> shown = List.of();
    private transient Subject subject = new Subject(-1, Layer.BASELINE);

    private record Subject(long node, long layer) {}

    CommentPane(Workbench workbench) {
        this.workbench = workbench;
        setClassName("dt-comments");
        field.setAriaLabel("New comment");
        field.setPlaceholder("Write a comment");
        add(
                list,
                Html.div("dt-form", field),
                Html.div("dt-comment-actions", audience, Buttons.plain("Comment", this::send)));
    }

    void show(Node selected) {
        Subject now = new Subject(selected.id(), workbench.layer());
        if (!now.equals(subject)) {
            unsent.put(subject, field.getValue());
            subject = now;
            field.setValue(unsent.getOrDefault(now, ""));
        }
        List<Comment> comments = workbench.collaborators().comments().stream()
                .filter(comment -> comment.node() == selected.id())
                .toList();
        setSummaryText(comments.isEmpty() ? "Comments" : "Comments (" + comments.size() + ")");
        audience.setText(
                workbench.layer() == Layer.BASELINE ? "For everyone on the model" : "For those who see this scenario");
        if (!comments.equals(shown)) {
            shown = comments;
            list.removeAll();
            comments.forEach(comment -> list.add(render(comment)));
        }
    }

    private void send() {
        workbench.perform(() -> workbench.session().comments().add(subject.node(), subject.layer(), field.getValue()));
        field.clear();
    }

    private Div render(Comment comment) {
        Span when = Html.span("dt-hint", "");
        when.add(new LocalTimeLabel(comment.madeAt()));
        workbench
                .model()
                .layers()
                .find(comment.layer())
                .ifPresent(layer -> when.add(" · " + workbench.model().layers().nameOf(layer.id())));
        Div header = Html.div(
                "dt-comment-header",
                Html.span("dt-comment-author", comment.author().displayName()),
                when);
        if (comment.author().id().equals(workbench.session().person().id()) || workbench.isAtLeast(Role.OWNER)) {
            header.add(Buttons.icon(
                    VaadinIcon.TRASH,
                    "Delete this comment",
                    () -> new FormDialog("Delete this comment?", new Paragraph("Undo cannot bring it back."))
                            .confirm(
                                    "Delete",
                                    () -> workbench.perform(
                                            () -> workbench.session().comments().delete(comment.id())))));
        }
        return Html.div("dt-comment", header, Html.span("dt-comment-text", comment.text()));
    }
}
