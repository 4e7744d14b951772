package dev.drivetree.workspace.editing;

import static dev.drivetree.testing.Models.at;
import static dev.drivetree.testing.Models.formula;
import static dev.drivetree.testing.Models.model;
import static dev.drivetree.testing.Models.named;
import static dev.drivetree.testing.Models.number;
import static dev.drivetree.testing.Models.numbers;
import static dev.drivetree.testing.Models.series;

import dev.drivetree.cli.server.DrivetreeApplication;
import dev.drivetree.model.Model;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.field.Field;
import dev.drivetree.testing.TestAccounts;
import dev.drivetree.testing.TestDatabase;
import dev.drivetree.workspace.access.Role;
import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.home.ModelList;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** A small model in a real database, open for its owner and for an editor. */
@SpringBootTest(classes = DrivetreeApplication.class)
public abstract class SharedModelTestBase {
    protected static final Duration LONG_ENOUGH = Duration.ofSeconds(30);
    private static final AtomicInteger PEOPLE = new AtomicInteger();

    protected final Model shop = model(
            2,
            at(0, 0, number("Price", 2)),
            at(0, 99, series("Units", 1, 2)),
            at(250, 0, formula("Sales", "[Price] * [Units]")));

    @Autowired
    ModelList library;

    @Autowired
    OpenModels models;

    @Autowired
    TestAccounts accounts;

    @Autowired
    ModelServices stores;

    UUID id;
    protected ModelSession owner;
    protected ModelSession editor;

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        TestDatabase.register(properties);
    }

    @BeforeEach
    protected void openTheShop() {
        Account first = newAccount();
        id = library.add(first, shop);
        owner = models.open(first, id);
        editor = join(Role.EDITOR);
    }

    Account newAccount() {
        return accounts.create("person" + PEOPLE.incrementAndGet());
    }

    ModelSession join(Role role) {
        Account person = newAccount();
        owner.sharing().setRole(person.id(), role);
        return models.open(person, id);
    }

    /** By the name that the node had at the start. */
    <V> Edit set(String node, Field<V> field, V value) {
        return new Edit.SetField<>(named(shop, node).id(), field, value);
    }

    protected Edit price(double value) {
        return set("Price", Field.VALUE, value);
    }

    Model stored() {
        return library.read(owner.person(), id);
    }

    protected static EditReceipt edit(ModelSession session, Edit... edits) {
        return session.edit(List.of(edits));
    }

    static double firstSales(ModelSession session, String scenario) {
        ModelView view = session.view(LONG_ENOUGH);
        return numbers(view.evaluation(view.model().layers().scenarioNamed(scenario)), "Sales")[0];
    }

    ModelSession openAfresh(Executor executor) {
        return new ModelSession(new OpenModel(id, stores, executor), owner.person(), stores);
    }
}
