package dev.drivetree.ui.data;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import dev.drivetree.data.ColumnType;
import dev.drivetree.data.read.Encodings;
import dev.drivetree.data.read.ReadResult;
import dev.drivetree.data.read.ReadSettings;
import dev.drivetree.data.read.ReadSettings.DateOrder;
import dev.drivetree.data.read.ReadSettings.Misfits;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.Selects;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** How a file is read. Each field shows what was detected until the person sets it. */
final class ReadFields extends Div {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private final ComboBox<String> encoding = new ComboBox<>("Encoding", Encodings.COMMON);
    private final Select<Character> separator = Selects.of("Separator", SEPARATORS, ReadFields::describeSeparator);
    private final Select<String> sheet = Selects.of("Sheet", List.of(), name -> name);
    private final IntegerField headerRow = new IntegerField("Header row");
    private final Select<DateOrder> dateOrder = Selects.of("Dates", List.of(DateOrder.values()), ReadFields::describe);
    private final Select<Character> decimalMark =
            Selects.of("Numbers", List.of('.', ','), mark -> mark == '.' ? "1,234.5" : "1.234,5");
    private final Select<Misfits> misfits =
            Selects.of("A cell that does not fit its column", List.of(Misfits.values()), ReadFields::describe);
    private final Checkbox periodsAcross = new Checkbox("Periods run across the columns");
    private final Div types = Html.div("dt-column-types");
    private final transient Runnable onChange;
    private final transient Map<String, Select<ColumnType>> typeFields = new LinkedHashMap<>();
    private transient ReadSettings settings = ReadSettings.DETECT;

    ReadFields(Runnable onChange) {
        this.onChange = onChange;
        setClassName("dt-read-fields");
        encoding.addCustomValueSetListener(typed -> {
            encoding.setValue(typed.getDetail());
            change(settings.withEncoding(typed.getDetail()));
        });
        headerRow.setMin(0);
        headerRow.setStepButtonsVisible(true);
        headerRow.setTitle("0 for a file without a header");
        dateOrder.setPlaceholder("From the cells");
        decimalMark.setPlaceholder("From the cells");
        misfits.setValue(Misfits.REFUSE);
        sheet.setVisible(false);
        bind(encoding, ReadSettings::withEncoding);
        bind(separator, ReadSettings::withSeparator);
        // Another sheet has its own header and columns.
        bind(sheet, (known, name) -> known.withSheet(name).withHeaderRow(null).withTypes(Map.of()));
        bind(headerRow, (known, row) -> known.withHeaderRow(row == null ? null : Integer.valueOf(Math.max(0, row))));
        bind(dateOrder, ReadSettings::withDateOrder);
        bind(decimalMark, ReadSettings::withDecimalMark);
        bind(misfits, ReadSettings::withMisfits);
        periodsAcross.setHelperText("Gives a row for each account and period, without the totals.");
        bind(
                periodsAcross,
                (known, across) ->
                        known.withPeriodsAcross(across).withHeaderRow(null).withTypes(Map.of()));
        add(
                periodsAcross,
                Html.div("dt-row", encoding, separator, sheet),
                Html.div("dt-row", headerRow, decimalMark),
                dateOrder,
                misfits,
                Html.heading("Column types"),
                types);
    }

    ReadSettings settings() {
        return settings;
    }

    void answer(DateOrder order) {
        dateOrder.setValue(order);
        change(settings.withDateOrder(order));
    }

    void readPeriodsAcross() {
        change(settings.withPeriodsAcross(true));
    }

    void show(ReadResult reading) {
        ReadSettings used = reading.detected();
        periodsAcross.setValue(used.hasPeriodsAcross());
        encoding.setVisible(used.encoding() != null);
        encoding.setValue(used.encoding());
        separator.setVisible(used.encoding() != null);
        separator.setItems(Stream.concat(SEPARATORS.stream(), Stream.ofNullable(used.separator()))
                .distinct()
                .toList());
        separator.setValue(used.separator());
        sheet.setVisible(!reading.sheets().isEmpty());
        sheet.setItems(reading.sheets());
        sheet.setValue(used.sheet());
        headerRow.setValue(settings.headerRow() == null ? used.headerRow() : settings.headerRow());
        if (!List.copyOf(typeFields.keySet()).equals(reading.table().names())) {
            typeFields.clear();
            types.removeAll();
            reading.table().names().forEach(this::addType);
        }
        reading.table()
                .columns()
                .forEach(column -> Objects.requireNonNull(typeFields.get(column.name()))
                        .setValue(used.types().getOrDefault(column.name(), column.type())));
    }

    static String describe(DateOrder order) {
        return order == DateOrder.DAY_FIRST ? "Day first, as in 31/12" : "Month first, as in 12/31";
    }

    private void addType(String column) {
        Select<ColumnType> type = Selects.of("", List.of(ColumnType.values()), ReadFields::describe);
        type.setAriaLabel("Type of " + column);
        bind(type, (known, chosen) -> {
            Map<String, ColumnType> all = new HashMap<>(known.types());
            all.put(column, chosen);
            return known.withTypes(all);
        });
        typeFields.put(column, type);
        types.add(Html.div("dt-member", new Span(column), type));
    }

    private <V> void bind(AbstractField<?, V> field, BiFunction<ReadSettings, V, ReadSettings> with) {
        field.addValueChangeListener(event -> {
            if (event.isFromClient()) {
                change(with.apply(settings, event.getValue()));
            }
        });
    }

    private void change(ReadSettings changed) {
        settings = changed;
        onChange.run();
    }

    private static String describeSeparator(char separator) {
        return switch (separator) {
            case ',' -> "Comma";
            case ';' -> "Semicolon";
            case '\t' -> "Tab";
            default -> String.valueOf(separator);
        };
    }

    private static String describe(Misfits choice) {
        return switch (choice) {
            case REFUSE -> "Refuse the file";
            case EMPTY -> "Empty the cell";
            case FLAG -> "Flag the row";
            case SKIP -> "Skip the row";
        };
    }

    private static String describe(ColumnType type) {
        return switch (type) {
            case INTEGER -> "Whole number";
            case FLOAT -> "Number";
            case TEXT -> "Text";
            case BOOL -> "True or false";
            case DATETIME -> "Date";
            case TIMEDELTA -> "Duration";
            case COMPLEX -> "Complex";
        };
    }
}
