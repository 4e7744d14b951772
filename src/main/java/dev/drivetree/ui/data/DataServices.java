package dev.drivetree.ui.data;

import dev.drivetree.workspace.account.Account;
import dev.drivetree.workspace.account.SignedIn;
import dev.drivetree.workspace.connection.Connections;
import dev.drivetree.workspace.connection.Feeds;
import dev.drivetree.workspace.data.DataLoader;
import dev.drivetree.workspace.data.Datasources;

/** What every part of the Data screen works with. */
record DataServices(
        Datasources datasources, DataLoader loading, Connections connections, Feeds feeds, SignedIn signedIn) {
    Account me() {
        return signedIn.account();
    }
}
