package dev.drivetree.ui.frame;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import dev.drivetree.model.Layer;
import dev.drivetree.model.dimension.ItemSet;
import dev.drivetree.model.json.Json;
import dev.drivetree.model.time.Per;
import dev.drivetree.ui.workbench.Focus;
import dev.drivetree.ui.workbench.GridChoices;
import dev.drivetree.ui.workbench.Workbench;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Addresses: every screen, scenario, page, node, period and picked item has one, so a reload or a link comes back to the same place. */
public final class ScreenAddress {
    public static final String BUILD = "";
    public static final String GRID = "/grid";
    public static final String SCENARIOS = "/scenarios";
    public static final String ANALYSE = "/analyse";
    public static final String DATA = "/data";
    public static final String DIMENSIONS = DATA + "/dimensions";
    public static final String HISTORY = "/history";

    // Screens outside a model, which the top bar links to without depending on them.
    public static final String ACCOUNT = "account";
    public static final String PEOPLE = "people";
    public static final String LIBRARIES = "libraries";

    private ScreenAddress() {}

    public static String of(UUID model) {
        return "models/" + model;
    }

    public static String of(Workbench workbench, String screen) {
        Focus focus = workbench.focus();
        return of(workbench.id()) + screen + "?page=" + focus.page().id()
                + (workbench.layer() == Layer.BASELINE ? "" : "&scenario=" + workbench.layer())
                + focus.node().map(node -> "&node=" + node.id()).orElse("")
                + (focus.period() > 0 ? "&period=" + focus.period() : "")
                + (focus.per() == Per.PERIOD ? "" : "&per=" + Json.word(focus.per()))
                + (focus.columns().isEmpty() ? "" : "&by=" + focus.columns())
                + (focus.items().isEmpty()
                        ? ""
                        : "&items="
                                + focus.items().ids().mapToObj(Long::toString).collect(Collectors.joining("-")))
                + focus.grid().query()
                + focus.dimension()
                        .filter(open -> screen.equals(DIMENSIONS))
                        .map(open -> "&dimension=" + open.id())
                        .orElse("")
                + focus.run()
                        .filter(run -> screen.equals(ANALYSE))
                        .map(run -> "&run=" + run)
                        .orElse("");
    }

    /** To another screen, at the same scenario, node and period. */
    public static void go(Workbench workbench, String screen) {
        Location location = new Location(of(workbench, screen));
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
    }

    /** To the list of a dimension's items. */
    public static void goToList(Workbench workbench, long dimension) {
        workbench.focus().showDimension(dimension);
        go(workbench, DIMENSIONS);
    }

    /** Returns false where the address names a scenario that the person cannot see. */
    static boolean restore(Workbench workbench, QueryParameters query) {
        boolean found = workbench.showLayer(number(query, "scenario").orElse(0));
        Focus focus = workbench.focus();
        query.getSingleParameter("by")
                .filter(step -> step.matches("[a-z-]{1,30}"))
                .ifPresent(focus::showColumns);
        focus.showInGrid(GridChoices.read(name -> query.getSingleParameter(name).orElse("")));
        query.getSingleParameter("run")
                .filter(id -> id.matches(ModelScreen.ID))
                .map(UUID::fromString)
                .ifPresent(id -> focus.showRun(Optional.of(id)));
        focus.showItems(query.getSingleParameter("items")
                .filter(ids -> ids.length() < 1_000 && ids.matches("\\d{1,9}(-\\d{1,9})*"))
                .map(ids -> ItemSet.of(
                        Stream.of(ids.split("-")).mapToLong(Long::parseLong).toArray()))
                .orElse(ItemSet.NONE));
        number(query, "dimension").ifPresent(focus::showDimension);
        number(query, "period").ifPresent(focus::showPeriod);
        Stream.of(Per.values())
                .filter(per -> query.getSingleParameter("per").equals(Optional.of(Json.word(per))))
                .forEach(per -> focus.showPeriod(focus.period(), per));
        number(query, "page").ifPresent(focus::showPage);
        number(query, "node")
                .flatMap(id -> workbench.model().node(id))
                .ifPresent(node -> focus.jumpTo(node, Focus.Request.REVEAL));
        return found;
    }

    private static Optional<Integer> number(QueryParameters query, String name) {
        return query.getSingleParameter(name)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf);
    }
}
