package dev.drivetree.ui.form;

import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.Function;

public final class Selects {
    private Selects() {}

    public static <V> Select<V> of(String label, List<V> items, Function<V, String> labelOf) {
        Select<V> select = new Select<>();
        select.setLabel(label);
        select.setItems(items);
        select.setItemLabelGenerator(labelOf::apply);
        return select;
    }
}
