package dev.drivetree.ui.data;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import dev.drivetree.engine.account.Account;
import dev.drivetree.engine.account.AccountMatches;
import dev.drivetree.engine.account.AccountMatches.Match;
import dev.drivetree.engine.account.MatchSuggestions;
import dev.drivetree.model.Item;
import dev.drivetree.model.Node;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One account in Match accounts: its amount, the node that it feeds, and what else there is to know. */
final class MatchRow extends Div {
    private final transient Account account;
    private final transient AccountMatches known;
    private final transient List<Node> readByHand;
    private final ComboBox<Node> node = new ComboBox<>();
    private final Checkbox flipped = new Checkbox("Flip sign");
    private final Div target = Html.div("dt-match-target", node);
    private final List<ComboBox<Item>> items = new ArrayList<>();
    private final String name;
    private final transient Runnable onChange;
    private final Div remark = new Div();
    private transient @Nullable Node suggestion;

    MatchRow(Account account, String amount, AccountMatches known, List<Node> nodes, Runnable onChange) {
        this.account = account;
        this.known = known;
        this.readByHand = known.readByHand(account);
        setClassName("dt-match-row");
        this.onChange = onChange;
        name = account.name() + (account.section().isEmpty() ? "" : " under " + account.section());
        node.setItems(nodes);
        node.setItemLabelGenerator(Node::name);
        node.setAriaLabel("Node for " + name);
        node.setPlaceholder("Unmatched");
        node.setClearButtonVisible(true);
        flipped.setAriaLabel("Flip sign of " + name);
        flipped.setEnabled(false);
        node.addValueChangeListener(change -> {
            flipped.setEnabled(change.getValue() != null);
            offerItems();
            onChange.run();
        });
        flipped.addValueChangeListener(change -> onChange.run());
        add(new Span(account.name()), new Span(amount), target, flipped, remark);
    }

    Account account() {
        return account;
    }

    Optional<Node> node() {
        return node.getOptionalValue();
    }

    Optional<Match> match() {
        return node().map(chosen -> new Match(
                account,
                chosen.id(),
                flipped.getValue(),
                ItemSet.of(items.stream()
                        .flatMap(item -> item.getOptionalValue().stream())
                        .toList())));
    }

    void choose(Node chosen, boolean flip) {
        flipped.setValue(flip);
        node.setValue(chosen);
    }

    void chooseItems(List<Item> chosen) {
        for (ComboBox<Item> item : items) {
            chosen.stream().filter(item.getListDataView()::contains).findFirst().ifPresent(item::setValue);
        }
    }

    /** A node with a dimension that no column names needs to know which item the account belongs to. */
    private void offerItems() {
        items.forEach(target::remove);
        items.clear();
        for (Axis axis : node().map(chosen -> known.needingItems(chosen.id())).orElse(List.of())) {
            ComboBox<Item> item = new ComboBox<>();
            item.setItems(axis.items());
            item.setItemLabelGenerator(Item::name);
            item.setAriaLabel(axis.name() + " for " + name);
            item.setPlaceholder("Which " + axis.name() + "?");
            MatchSuggestions.itemFor(account, axis).ifPresent(item::setValue);
            item.addValueChangeListener(change -> onChange.run());
            items.add(item);
            target.add(item);
        }
    }

    boolean isUnmatched() {
        return node.isEmpty() && readByHand.isEmpty() && account.hasRows();
    }

    void suggest(@Nullable Node suggested) {
        suggestion = suggested;
    }

    boolean hasSuggestion() {
        return suggestion != null && isUnmatched();
    }

    void acceptSuggestion() {
        if (suggestion != null && isUnmatched()) {
            choose(suggestion, false);
        }
    }

    /** @param fed what the chosen node gets from all its accounts, or why to look again */
    void showRemark(String fed, boolean caution) {
        remark.removeAll();
        if (suggestion != null && isUnmatched()) {
            remark.add(Buttons.of("Use " + suggestion.name(), "dt-text-button", this::acceptSuggestion));
        } else if (node().filter(known::isHandWritten).isPresent()) {
            remark.add(Html.span("dt-match-caution", "Its actuals were written by hand."));
        } else if (!node.isEmpty()) {
            remark.add(Html.span(caution ? "dt-match-caution" : "dt-hint", fed));
        } else if (!readByHand.isEmpty()) {
            String names = readByHand.stream().map(Node::name).collect(Collectors.joining(", "));
            remark.add(Html.span("dt-hint", "In the hand-written actuals of " + names + "."));
        }
    }
}
