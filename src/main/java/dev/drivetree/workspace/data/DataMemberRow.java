package dev.drivetree.workspace.data;

import dev.drivetree.workspace.access.Role;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.io.Serializable;
import java.util.UUID;

@Entity
@Table(name = "datasource_member")
class DataMemberRow {
    @Embeddable
    record Key(UUID datasourceId, UUID accountId) implements Serializable {}

    @EmbeddedId
    private Key key;

    @Enumerated(EnumType.STRING)
    private Role role;

    protected DataMemberRow() {}

    DataMemberRow(UUID datasource, UUID account, Role role) {
        this.key = new Key(datasource, account);
        this.role = role;
    }

    Key key() {
        return key;
    }

    Role role() {
        return role;
    }
}
