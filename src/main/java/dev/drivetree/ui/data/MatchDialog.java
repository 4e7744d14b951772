package dev.drivetree.ui.data;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.DateIndex;
import dev.drivetree.data.Ledger;
import dev.drivetree.engine.account.Account;
import dev.drivetree.engine.account.AccountColumns;
import dev.drivetree.engine.account.AccountMatches;
import dev.drivetree.engine.account.AccountMatches.Match;
import dev.drivetree.engine.account.MatchSuggestions;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.value.TableValue;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Spelling;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.time.PeriodLabels;
import dev.drivetree.model.time.Timeline;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.form.SearchField;
import dev.drivetree.ui.form.Selects;
import dev.drivetree.ui.form.Toasts;
import dev.drivetree.ui.workbench.Results;
import dev.drivetree.ui.workbench.Workbench;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lists a table's accounts, each beside the node that it feeds. Saving writes those nodes' actuals in one edit. */
final class MatchDialog extends Dialog {
    private static final int MOST_ACCOUNTS = 2_000;
    private static final int MOST_SHOWN = 200;

    private final transient Results baseline;
    private final transient Model model;
    private final String source;
    private final transient TableValue rows;
    private final transient Consumer<List<Edit>> store;
    private final transient List<MatchRow> accounts = new ArrayList<>();
    private final MultiSelectComboBox<String> labels = new MultiSelectComboBox<>("Accounts are named by");
    private final Select<String> amounts;
    /** By the dimension's id. An empty choice is no column. */
    private final Map<Long, Select<String>> itemColumns = new LinkedHashMap<>();

    private final SearchField search = new SearchField("Find an account", this::list);
    private final Checkbox onlyUnmatched = new Checkbox("Only unmatched");
    private final NativeButton accept = Buttons.plain("", this::acceptSuggestions);
    private final Div list = Html.div("dt-match-rows");
    private final Checkbox overwrite = new Checkbox();
    private final Div refusal = Html.div("dt-obstacle");
    private final Span summary = Html.span("dt-match-summary", "");
    private transient AccountMatches known;
    private boolean filling;

    /**
     * @param source the name of the datasource node that has these rows, or will have them
     * @throws ModelException where the rows have no accounts or no amounts
     */
    MatchDialog(Workbench workbench, String source, TableValue rows, Consumer<List<Edit>> store) {
        this.baseline = workbench.results().baseline();
        this.model = baseline.model();
        this.source = source;
        this.rows = rows;
        this.store = store;
        DataTable table = rows.table();
        AccountColumns columns = AccountMatches.columnsInUse(model, source, table);
        Map<Long, String> inUse = AccountMatches.itemColumnsInUse(model, source, table, columns);
        known = new AccountMatches(model, source, table, columns, inUse);
        for (Axis axis : known.dimensions()) {
            Select<String> choice = Selects.of(
                    axis.name() + " is named by",
                    Stream.concat(Stream.of(""), AccountColumns.ofLabels(table).stream())
                            .toList(),
                    name -> name.isEmpty() ? "Each account" : "Column " + name);
            choice.setValue(inUse.getOrDefault(axis.id(), ""));
            choice.addValueChangeListener(change -> chooseColumns());
            itemColumns.put(axis.id(), choice);
        }
        labels.setItems(AccountColumns.ofLabels(table));
        labels.select(columns.labels());
        labels.addValueChangeListener(change -> chooseColumns());
        amounts = Selects.of("Amounts are in", AccountColumns.ofAmounts(table), name -> name);
        amounts.setValue(columns.amounts());
        amounts.addValueChangeListener(change -> chooseColumns());
        labels.setVisible(!Ledger.isShapeOf(table.names()));
        amounts.setVisible(labels.isVisible());
        onlyUnmatched.addValueChangeListener(change -> list());
        refusal.getElement().setAttribute("role", "alert");
        summary.getElement().setAttribute("role", "status");

        addClassName("dt-wide");
        setHeaderTitle("Match the accounts of " + source);
        setCloseOnOutsideClick(false);
        Paragraph purpose = new Paragraph("In actual periods, a node is the sum of its accounts in place of its plan."
                + " Several accounts can feed one node.");
        purpose.setClassName("dt-hint");
        Div bar = Html.div("dt-match-bar", labels, amounts);
        itemColumns.values().forEach(bar::add);
        bar.add(search, onlyUnmatched, accept);
        add(Html.div("dt-match", purpose, bar, list, overwrite, refusal));
        getFooter().add(summary, Buttons.plain("Cancel", this::close), Buttons.primary("Save matches", this::save));
        if (itemColumns.isEmpty()) {
            fill();
        } else {
            chooseColumns();
        }
    }

    private void chooseColumns() {
        Map<Long, String> ofItems = new LinkedHashMap<>();
        itemColumns.forEach((dimension, choice) -> ofItems.put(dimension, choice.getValue()));
        ofItems.values().removeIf(String::isEmpty);
        List<String> chosen = AccountColumns.ofLabels(rows.table()).stream()
                .filter(column -> labels.getValue().contains(column) && !ofItems.containsValue(column))
                .toList();
        known = new AccountMatches(
                model, source, rows.table(), new AccountColumns(chosen, amounts.getValue()), ofItems);
        fill();
    }

    /** An account that feeds two nodes has two rows. */
    private void fill() {
        accounts.clear();
        filling = true;
        List<Account> all = known.accounts().size() > MOST_ACCOUNTS ? List.of() : known.accounts();
        List<Node> nodes = known.nodes();
        Map<Account, List<Match>> matches = known.matches().stream().collect(Collectors.groupingBy(Match::account));
        Map<Account, Node> suggested = MatchSuggestions.of(
                all, nodes.stream().filter(node -> !known.isHandWritten(node)).toList());
        for (Account account : all) {
            List<Match> own = matches.getOrDefault(account, List.of());
            for (int index = 0; index < Math.max(1, own.size()); index++) {
                MatchRow row = new MatchRow(account, amount(account.amount()), known, nodes, this::update);
                row.suggest(suggested.get(account));
                if (!own.isEmpty()) {
                    row.choose(
                            model.node(own.get(index).node()).orElseThrow(),
                            own.get(index).flipped());
                    row.chooseItems(model.dimensions().itemsIn(own.get(index).items()));
                }
                accounts.add(row);
            }
        }
        filling = false;
        list();
        update();
    }

    private void list() {
        list.removeAll();
        list.add(Html.div("dt-match-row dt-match-head", new Span("Account"), new Span(span()), new Span("Node")));
        String wanted = Names.key(search.getValue());
        List<MatchRow> found = accounts.stream()
                .filter(row -> Names.key(row.account().mention()).contains(wanted))
                .filter(row -> !onlyUnmatched.getValue() || row.isUnmatched())
                .toList();
        Map<String, List<MatchRow>> bySection = found.stream()
                .limit(MOST_SHOWN)
                .collect(
                        Collectors.groupingBy(row -> row.account().section(), LinkedHashMap::new, Collectors.toList()));
        bySection.forEach((section, within) -> {
            if (!section.isEmpty() || bySection.size() > 1) {
                list.add(Html.heading(section.isEmpty() ? "No section" : section));
            }
            within.forEach(list::add);
        });
        if (known.accounts().size() > MOST_ACCOUNTS) {
            list.add(new Paragraph("These columns name "
                    + Wording.count(known.accounts().size(), "account")
                    + ", too many to match. Choose other columns, or filter the rows on the datasource's node."));
        } else if (found.size() > MOST_SHOWN) {
            list.add(new Paragraph(Wording.count(found.size() - MOST_SHOWN, "more account")
                    + " can be found by name, or with Only unmatched."));
        } else if (found.isEmpty()) {
            list.add(new Paragraph("No account to show."));
        }
    }

    private void update() {
        if (filling) {
            return;
        }
        refusal.removeAll();
        Map<Long, List<Match>> byNode = matches().stream().collect(Collectors.groupingBy(Match::node));
        Map<Long, String> unfedByNode = new HashMap<>();
        for (MatchRow row : accounts) {
            List<Match> feeding = row.node().map(node -> byNode.get(node.id())).orElse(List.of());
            double sum = feeding.stream()
                    .filter(match -> match.account().hasRows())
                    .mapToDouble(match ->
                            (match.flipped() ? -1 : 1) * match.account().amount())
                    .sum();
            boolean opposite =
                    row.node().filter(node -> sum * planned(node) < 0).isPresent();
            String fed = feeding.size() > 1 ? feeding.size() + " accounts make " + amount(sum) + "." : "";
            String unfed = row.node()
                    .map(node -> unfedByNode.computeIfAbsent(node.id(), id -> unfed(id, feeding)))
                    .orElse("");
            row.showRemark(
                    (fed + (opposite ? " The plan has the other sign." : "") + unfed).strip(),
                    opposite || !unfed.isEmpty());
        }
        long suggestions = accounts.stream().filter(MatchRow::hasSuggestion).count();
        accept.setText("Use " + Wording.count(suggestions, "suggestion"));
        accept.setVisible(suggestions > 0);
        List<String> handWritten = handWritten();
        overwrite.setVisible(!handWritten.isEmpty());
        String question = "Replace the hand-written actuals of " + String.join(", ", handWritten);
        if (!question.equals(overwrite.getLabel())) {
            overwrite.setLabel(question);
            overwrite.setValue(false);
        }
        double[] left = accounts.stream()
                .filter(MatchRow::isUnmatched)
                .mapToDouble(row -> row.account().amount())
                .toArray();
        summary.setText(
                left.length == 0
                        ? "No account is unmatched."
                        : "Unmatched: " + Wording.count(left.length, "account") + ", "
                                + amount(DoubleStream.of(left).sum()) + " in all.");
    }

    /** A sentence on the items that no account feeds, or nothing. */
    private String unfed(long node, List<Match> feeding) {
        List<String> names = known.needingItems(node).stream()
                .flatMap(axis -> axis.items().stream())
                .filter(item ->
                        feeding.stream().noneMatch(match -> match.items().contains(item.id())))
                .map(Item::name)
                .toList();
        return names.isEmpty()
                ? ""
                : " Without an account, " + Spelling.listed(names) + (names.size() == 1 ? " gets 0." : " get 0.");
    }

    private void acceptSuggestions() {
        filling = true;
        accounts.forEach(MatchRow::acceptSuggestion);
        filling = false;
        update();
    }

    private void save() {
        if (!isOpened()) {
            return;
        }
        try {
            List<Edit> edits = accounts.isEmpty() ? List.of() : known.editsFor(matches());
            if (!handWritten().isEmpty() && !overwrite.getValue()) {
                throw new ModelException("The actuals of " + String.join(", ", handWritten())
                        + " were written by hand. Tick the box to replace them, or choose another node.");
            }
            if (!edits.isEmpty()) {
                store.accept(edits.stream()
                        .<Edit>map(edit -> new Edit.Seen(model, edit, false))
                        .toList());
                Toasts.info("Changed the actuals of " + Wording.count(edits.size(), "node") + "."
                        + (model.timeline().actualPeriods() == 0 ? " They count once you close a period." : ""));
            }
            close();
        } catch (ModelException refused) {
            refusal.removeAll();
            refusal.add(new Span("⚠ Nothing was saved. " + refused.getMessage()));
        }
    }

    private List<Match> matches() {
        return accounts.stream().flatMap(row -> row.match().stream()).toList();
    }

    private List<String> handWritten() {
        return accounts.stream()
                .flatMap(row -> row.node().stream())
                .filter(known::isHandWritten)
                .map(Node::name)
                .distinct()
                .toList();
    }

    /** Over the periods that are not actual, where no match can have changed it. */
    private double planned(Node node) {
        return IntStream.range(
                        model.timeline().actualPeriods(), model.timeline().periods())
                .mapToDouble(baseline.values(node.address())::number)
                .sum();
    }

    /** The months that the amounts cover. */
    private String span() {
        DateIndex dates = rows.dates().orElseThrow().dateIndex();
        return dates.size() == 0
                ? "Amount"
                : IntStream.of(0, dates.size() - 1)
                        .mapToObj(place -> month(dates.dateAt(place)))
                        .distinct()
                        .collect(Collectors.joining(" to "));
    }

    private String amount(double amount) {
        return Double.isNaN(amount) ? "No rows" : String.format(getLocale(), "%,.2f", amount + 0.0);
    }

    private static String month(LocalDateTime moment) {
        return PeriodLabels.of(new Timeline(moment.toLocalDate().atStartOfDay(), Timeline.Step.MONTH, 1), 0);
    }
}
