package dev.drivetree.workspace.connection;

import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.live.Notice;
import dev.drivetree.workspace.live.Notices;
import dev.drivetree.workspace.storage.Transactions;
import java.time.Clock;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Everything in the database that feeds work with. */
@Component
record FeedStores(
        Transactions transactions,
        FeedRows feeds,
        Connections connections,
        Datasources datasources,
        DataLoader loading,
        Accounts accounts,
        Notices notices,
        Clock clock) {
    void changed(UUID datasource) {
        notices.send(new Notice.DataChanged(datasource));
    }
}
