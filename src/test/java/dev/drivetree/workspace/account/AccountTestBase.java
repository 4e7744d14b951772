package dev.drivetree.workspace.account;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.drivetree.cli.server.DrivetreeApplication;
import dev.drivetree.model.ModelException;
import dev.drivetree.testing.TestClock;
import dev.drivetree.testing.TestDatabase;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.bean.override.convention.TestBean;
import org.springframework.test.context.event.RecordApplicationEvents;

/** A server on loopback with an admin token, whose database is emptied before each test. */
@SpringBootTest(
        classes = DrivetreeApplication.class,
        properties = {"server.address=127.0.0.1", "DRIVETREE_ADMIN_TOKEN=" + AccountTestBase.ADMIN_TOKEN})
@AutoConfigureMockMvc
@RecordApplicationEvents
abstract class AccountTestBase {
    static final String ADMIN_TOKEN = "the-admin-token";
    static final String PASSWORD = "correct horse battery";
    static final String OTHER_PASSWORD = "another good password";
    static final Visitor LOCAL = new Visitor("127.0.0.1", true);
    static final Visitor REMOTE = new Visitor("192.0.2.1", false);
    static final TestClock CLOCK = new TestClock();

    @TestBean
    Clock clock;

    @Autowired
    JdbcClient jdbc;

    @Autowired
    Accounts accounts;

    @Autowired
    SetUp setUp;

    @Autowired
    Sessions sessions;

    @Autowired
    Passwords passwords;

    @Autowired
    Invitations invitations;

    @Autowired
    PasswordResets resets;

    @Autowired
    People people;

    @Autowired
    ApiTokens tokens;

    static Clock clock() {
        return CLOCK;
    }

    @DynamicPropertySource
    static void database(DynamicPropertyRegistry properties) {
        TestDatabase.register(properties);
    }

    @BeforeEach
    void emptyTheDatabase() {
        jdbc.sql("truncate account, set_up_code, password_attempt cascade").update();
    }

    static NewAccount typed(String username) {
        return new NewAccount(username, username, PASSWORD);
    }

    Account administrator() {
        return accounts.findByUsername("ada").orElseGet(() -> ownerOf(setUp.complete(typed("ada"), "", LOCAL)));
    }

    Account member(String username) {
        return ownerOf(
                invitations.accept(invitations.create(administrator(), username).secret(), typed(username)));
    }

    Sessions.Started signIn(String username) {
        return passwords.signIn(username, PASSWORD, LOCAL);
    }

    Caller callerOf(Sessions.Started session) {
        return sessions.resume(session.secret()).orElseThrow();
    }

    Account ownerOf(Sessions.Started session) {
        return sessions.account(callerOf(session)).orElseThrow();
    }

    static void expectRefusal(String words, ThrowingCallable action) {
        assertThatThrownBy(action).isExactlyInstanceOf(ModelException.class).hasMessageContaining(words);
    }

    /** Runs the action on several threads at once, and returns "done" or the refusal for each. */
    static List<String> race(int runners, IntConsumer action) throws Exception {
        CyclicBarrier start = new CyclicBarrier(runners);
        ExecutorService threads = Executors.newFixedThreadPool(runners);
        try {
            List<Callable<String>> runs = IntStream.range(0, runners)
                    .<Callable<String>>mapToObj(runner -> () -> {
                        start.await();
                        try {
                            action.accept(runner);
                            return "done";
                        } catch (ModelException refused) {
                            return refused.getMessage();
                        }
                    })
                    .toList();
            List<String> outcomes = new ArrayList<>();
            for (Future<String> outcome : threads.invokeAll(runs)) {
                outcomes.add(outcome.get());
            }
            return outcomes;
        } finally {
            threads.shutdown();
        }
    }
}
