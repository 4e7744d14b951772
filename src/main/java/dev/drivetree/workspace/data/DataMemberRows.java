package dev.drivetree.workspace.data;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface DataMemberRows extends JpaRepository<DataMemberRow, DataMemberRow.Key> {
    List<DataMemberRow> findByKeyDatasourceId(UUID datasource);

    List<DataMemberRow> findByKeyAccountId(UUID account);
}
