package dev.drivetree.testing;

import dev.drivetree.workspace.database.JdbcSettings;
import java.net.URI;

/** Someone else's database, with a table of haulage and a role whose password is a secret. */
public final class SourceDatabase {
    public static final String SECRET = "s3cret ${of} the mine";

    private final JdbcSettings settings = TestDatabase.fresh();
    private final URI address = URI.create(settings.url().substring("jdbc:".length()));

    public SourceDatabase() {
        run(
                "create table haulage (pit text, tonnes integer); insert into haulage values ('North', 400), ('South', 800);"
                        + " create sequence tickets; create role " + name() + " login password '" + SECRET + "';"
                        + " grant all on haulage, tickets to " + name());
    }

    /** Of the database, and of the role. */
    public String name() {
        return address.getPath().substring(1);
    }

    public int port() {
        return address.getPort();
    }

    public void run(String sql) {
        TestDatabase.client(settings).sql(sql).update();
    }
}
