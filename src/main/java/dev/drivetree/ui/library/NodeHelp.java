package dev.drivetree.ui.library;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.server.VaadinService;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.library.NodeType;
import dev.drivetree.python.library.Flows;
import dev.drivetree.ui.form.Buttons;
import dev.drivetree.ui.form.FormDialog;
import dev.drivetree.ui.form.Html;
import dev.drivetree.ui.frame.ScreenAddress;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.home.ModelList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a library says about one of its nodes, with the examples that name it. */
public final class NodeHelp {
    private NodeHelp() {}

    public static void open(Libraries.Offer offer, Account person) {
        NodeType type = offer.type();
        Library library = offer.library();
        Div content = Html.div("dt-library-help");
        LibraryFacts.icon(library, type.icon()).ifPresent(content::add);
        Stream.of(type.description(), type.help())
                .distinct()
                .flatMap(text -> Stream.of(text.split("\n\n", -1)))
                .filter(text -> !text.isBlank())
                .forEach(text -> content.add(new Paragraph(text)));
        LibraryFacts facts = new LibraryFacts();
        facts.text("Id", type.id());
        facts.text("Inputs", ports(type.inputs()));
        facts.text(
                "Outputs", ports(type.outputs()) + (type.outputs().size() > 1 ? ". Read one with pythonresult." : ""));
        type.parameters()
                .forEach(parameter -> facts.text(
                        parameter.label(), (parameter.description() + " Default: " + parameter.fallback()).strip()));
        facts.text("Library", library.name());
        facts.credits(library);
        content.add(facts);
        FormDialog dialog = new FormDialog(type.name(), content);
        for (String path : library.examplesOf(type.id())) {
            content.add(Buttons.of("Open the example “" + Flows.title(path) + "”", "dt-text-button", () -> {
                if (dialog.attempt(() -> openExample(library, path, person))) {
                    dialog.close();
                }
            }));
        }
        dialog.inform();
    }

    /** As a model of the person's own. */
    static void openExample(Library library, String path, Account person) {
        ModelList models = VaadinService.getCurrent().getInstantiator().getOrCreate(ModelList.class);
        UI.getCurrent().navigate(ScreenAddress.of(models.addCopy(person, Flows.withData(library, path))));
    }

    private static String ports(List<NodeType.Port> ports) {
        return ports.stream()
                .map(port -> port.label() + " (" + port.name() + (port.list() ? ", a list)" : ")"))
                .collect(Collectors.joining(", "));
    }
}
