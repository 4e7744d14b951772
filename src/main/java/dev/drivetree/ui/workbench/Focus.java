package dev.drivetree.ui.workbench;

import dev.drivetree.model.Dimension;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.Page;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.Dimensions;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.time.Per;
import dev.drivetree.workspace.editing.ModelSession;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page, selection, period and items that a tab is looking at. What it answers always exists in the shown model. */
public final class Focus {
    /** Something for the panels to do once, along with a change of focus. */
    public enum Request {
        NONE,
        REVEAL,
        /** Also moves the keyboard to the canvas. */
        TAKE_KEYBOARD,
        EDIT_NAME,
        EDIT_VALUE,
        EDIT_ACTUALS
    }

    private final ScenarioResults results;
    private final ModelSession session;
    private final Subscriptions subscriptions;
    private long page;
    private Set<Long> selection = Set.of();
    private int period;
    private Per per = Per.PERIOD;
    private ItemSet items = ItemSet.NONE;
    private boolean typing;
    private String columns = "";
    private long dimension;
    private GridChoices grid = GridChoices.NONE;
    private Map<Long, OpenRows> openRows = Map.of();
    private Optional<UUID> run = Optional.empty();
    private Request request = Request.NONE;
    /** One for parts that were added a moment ago, and that the results do not have yet. */
    private Request postponed = Request.NONE;

    Focus(ScenarioResults results, ModelSession session, Subscriptions subscriptions) {
        this.results = results;
        this.session = session;
        this.subscriptions = subscriptions;
    }

    public Page page() {
        return model().page(page).orElseGet(model()::firstPage);
    }

    public int period() {
        return Math.max(0, Math.min(period, model().timeline().periods() - 1));
    }

    public List<Part> selection() {
        return selection.stream()
                .sorted()
                .flatMap(id -> model().part(id).stream())
                .toList();
    }

    public Set<Long> selectedIds() {
        return selection().stream().map(Part::id).collect(Collectors.toSet());
    }

    /** Where exactly one node is selected. */
    public Optional<Node> node() {
        List<Part> parts = selection();
        return parts.size() == 1 && parts.get(0) instanceof Node node ? Optional.of(node) : Optional.empty();
    }

    public Request request() {
        return request;
    }

    /** Whether the Scenarios screen reads the period, or the quarter, year or timeline that holds it. */
    public Per per() {
        return per.on(model().timeline());
    }

    /** The items that the screens are narrowed to, such as one shop. Each is of another dimension. */
    public ItemSet items() {
        Dimensions dimensions = model().dimensions();
        return items.only(id -> dimensions.item(id).isPresent());
    }

    /** What a screen shows of a node: its cell or subtotal for the picked items, and else its total. */
    public ResultAddress address(Node node) {
        return results.shown().narrowed(node, items);
    }

    public void showItems(ItemSet picked) {
        items = ItemSet.of(distinctItems(itemsIn(picked)));
        publish();
    }

    /** Each takes the place of what is picked of its dimension, or of one above or below that. The rest stay. */
    public void narrowTo(ItemSet picked) {
        showItems(ItemSet.of(distinctItems(Stream.concat(itemsIn(picked), itemsIn(items)))));
    }

    private Stream<Item> itemsIn(ItemSet set) {
        return model().dimensions().itemsIn(set).stream();
    }

    /** Without any that contradicts or repeats an earlier one. */
    private List<Item> distinctItems(Stream<Item> all) {
        Dimensions dimensions = model().dimensions();
        List<Item> kept = new ArrayList<>();
        all.forEachOrdered(item -> {
            Axis axis = dimensions.axisOf(item);
            if (kept.stream().map(dimensions::axisOf).noneMatch(other -> other.decides(axis) || axis.decides(other))) {
                kept.add(item);
            }
        });
        return kept;
    }

    public void showPage(long id) {
        page = id;
        select(Set.of(), Request.NONE);
    }

    public void showPeriod(int index) {
        period = index;
        publish();
    }

    public void showPeriod(int index, Per readBy) {
        per = readBy;
        showPeriod(index);
    }

    public void select(Collection<Long> ids, Request once) {
        if (!selection.equals(Set.copyOf(ids))) {
            selection = Set.copyOf(ids);
            typing = false;
            renewPresence();
        }
        postponed = selection().size() < selection.size() ? once : Request.NONE;
        request = once;
        try {
            publish();
        } finally {
            request = Request.NONE;
        }
    }

    /** Goes to the part's page and selects it. */
    public void jumpTo(Part part, Request once) {
        page = part.get(Field.PAGE);
        select(Set.of(part.id()), once);
    }

    /** Whether the person is in the middle of an entry, for teammates to see. */
    public void setTyping(boolean now) {
        if (typing != now) {
            typing = now;
            renewPresence();
        }
    }

    public void renewPresence() {
        session.showPresence(selection, typing);
    }

    /** For a part that was added a moment ago, whose results may not have arrived. */
    public void jumpTo(long id, Request once) {
        jumpTo(session.model().require(id), once);
    }

    /** The step that the Grid rolls up to, or empty for the model's own. */
    public String columns() {
        return columns;
    }

    public void showColumns(String step) {
        columns = step;
        publish();
    }

    public GridChoices grid() {
        return grid;
    }

    public void showInGrid(GridChoices choices) {
        grid = choices;
        publish();
    }

    /** The one whose list of items is open. Empty in a model without dimensions. */
    public Optional<Dimension> dimension() {
        Dimensions all = model().dimensions();
        return all.find(dimension).or(() -> all.all().stream().findFirst());
    }

    public void showDimension(long id) {
        dimension = id;
        publish();
    }

    /** By node. It is kept here so that the Grid is as it was left after a visit to another screen. */
    public Map<Long, OpenRows> openRows() {
        return openRows;
    }

    public void showOpen(Map<Long, OpenRows> byNode) {
        openRows = Map.copyOf(byNode);
        publish();
    }

    /** The run that the Analyse screen shows. It may be gone. */
    public Optional<UUID> run() {
        return run;
    }

    public void showRun(Optional<UUID> id) {
        run = id;
        publish();
    }

    /** Makes a postponed request once its parts have arrived. */
    void resume() {
        if (postponed != Request.NONE && selection().size() == selection.size()) {
            select(selection, postponed);
        }
    }

    private Model model() {
        return results.shown().model();
    }

    private void publish() {
        subscriptions.publish(Set.of(Topic.FOCUS));
    }
}
