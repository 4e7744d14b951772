package dev.drivetree.ui.calculator;

import dev.drivetree.model.Layer;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.FreeNames;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.script.Calculation;
import dev.drivetree.ui.workbench.Workbench;
import dev.drivetree.workspace.access.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** One calculator's list as it stands, which of it is selected, and the edits that change it. */
final class Calculations {
    private final Workbench workbench;
    private Node node;
    private String selected;

    /** Its name before a rename, which stays if that is refused. */
    private String renamedFrom = "";

    Calculations(Workbench workbench, Node node) {
        this.workbench = workbench;
        this.node = node;
        this.selected = "";
    }

    Workbench workbench() {
        return workbench;
    }

    Node node() {
        return node;
    }

    /** Returns false once the node is gone, or is no calculator here. */
    boolean catchUp() {
        Optional<Node> now = workbench.model().node(node.id()).filter(found -> found.kind() == NodeKind.CALCULATOR);
        now.ifPresent(found -> node = found);
        return now.isPresent();
    }

    boolean isEditable() {
        return workbench.layer() == Layer.BASELINE && workbench.isAtLeast(Role.EDITOR);
    }

    List<Calculation> all() {
        return node.get(Field.CALCULATIONS);
    }

    Optional<Calculation> selected() {
        return named(selected)
                .or(() -> named(renamedFrom))
                .or(() -> all().stream().findFirst());
    }

    Optional<Calculation> named(String name) {
        return all().stream().filter(each -> each.name().equals(name)).findFirst();
    }

    void select(String name) {
        selected = name;
    }

    void add() {
        List<String> taken = all().stream().map(Calculation::name).toList();
        selected = FreeNames.like("New column", taken::contains);
        change(list -> list.add(new Calculation(selected, "", true, Map.of())));
    }

    /** Returns what puts it back, whatever has been edited since. */
    Runnable remove(String name) {
        Calculation removed = named(name).orElseThrow();
        int place = all().indexOf(removed);
        change(list -> list.removeIf(each -> each.name().equals(name)));
        return () -> change(list -> {
            if (!list.contains(removed)) {
                list.add(Math.min(place, list.size()), removed);
            }
        });
    }

    void move(String name, int places) {
        change(list -> {
            int from = list.stream().map(Calculation::name).toList().indexOf(name);
            if (from >= 0 && from + places >= 0 && from + places < list.size()) {
                Collections.swap(list, from, from + places);
            }
        });
    }

    /** The others' uses of it follow. */
    void rename(String name, String typed) {
        String newName = Field.NAME.check(typed);
        if (!newName.equals(name) && named(newName).isPresent()) {
            throw new ModelException("There is already a calculation called " + newName + ".");
        }
        if (selected().filter(current -> current.name().equals(name)).isPresent()) {
            renamedFrom = name;
            selected = newName;
        }
        change(list -> list.replaceAll(
                each -> (each.name().equals(name) ? each.withName(newName) : each).following(name, newName)));
    }

    void update(String name, UnaryOperator<Calculation> alter) {
        change(list -> list.replaceAll(each -> each.name().equals(name) ? alter.apply(each) : each));
    }

    Edit withExpression(String name, String expression) {
        return new Edit.SetField<>(
                node.id(),
                Field.CALCULATIONS,
                all().stream()
                        .map(each -> each.name().equals(name) ? each.withExpression(expression) : each)
                        .toList());
    }

    /** Worked out on the list as it is stored by then, so that a teammate's change to another calculation stays. */
    private void change(Consumer<List<Calculation>> alter) {
        long id = node.id();
        workbench.edit(new Edit.Deferred(model -> {
            List<Calculation> list = new ArrayList<>(model.require(id).get(Field.CALCULATIONS));
            alter.accept(list);
            return new Edit.SetField<>(id, Field.CALCULATIONS, list);
        }));
    }
}
