package dev.drivetree.ui.grid;

import com.vaadin.flow.component.select.Select;
import dev.drivetree.ui.form.Html;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** A choice that the address holds as a word, with its caption inside it. */
final class ToolbarSelect extends Select<ToolbarSelect.Option> {
    private transient List<Option> offered = List.of();

    record Option(String word, String label) {}

    ToolbarSelect(String caption, Consumer<String> onChoose) {
        setAriaLabel(caption);
        setClassName("dt-grid-" + caption.toLowerCase(Locale.ROOT));
        setPrefixComponent(Html.span("dt-hint", caption));
        setItemLabelGenerator(Option::label);
        addValueChangeListener(change -> {
            if (change.isFromClient() && change.getValue() != null) {
                onChoose.accept(change.getValue().word());
            }
        });
    }

    /** @param labels by word, in order. The first is shown where the chosen one is not among them */
    void show(Map<String, String> labels, String chosen) {
        List<Option> options = labels.entrySet().stream()
                .map(entry -> new Option(entry.getKey(), entry.getValue()))
                .toList();
        if (!options.equals(offered)) {
            offered = options;
            setItems(options);
        }
        setValue(options.stream()
                .filter(option -> option.word().equals(chosen))
                .findFirst()
                .orElse(options.get(0)));
    }
}
