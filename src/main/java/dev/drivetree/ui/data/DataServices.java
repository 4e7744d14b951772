package dev.drivetree.ui.data;

import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.connection.Connections;
import dev.drivetree.workspace.connection.Feeds;
import dev.drivetree.workspace.data.Datasources;
import dev.drivetree.workspace.data.Loading;

/** What every part of the Data screen works with. */
record DataServices(Datasources datasources, Loading loading, Connections connections, Feeds feeds, SignedIn signedIn) {
    Account me() {
        return signedIn.account();
    }
}
