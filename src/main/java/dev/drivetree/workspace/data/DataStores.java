package dev.drivetree.workspace.data;

import dev.drivetree.workspace.account.Accounts;
import dev.drivetree.workspace.live.Notice;
import dev.drivetree.workspace.live.Notices;
import dev.drivetree.workspace.storage.Transactions;
import java.time.Clock;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** Everything in the database that datasources work with. */
@Component
record DataStores(
        Transactions transactions,
        DatasourceRows datasources,
        DataMemberRows members,
        UploadRows uploads,
        ColumnBlocks blocks,
        LinkStore links,
        DataAccess access,
        Accounts accounts,
        Notices notices,
        Clock clock) {
    void changed(UUID datasource) {
        notices.send(new Notice.DataChanged(datasource));
    }
}
