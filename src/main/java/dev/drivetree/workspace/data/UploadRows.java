package dev.drivetree.workspace.data;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface UploadRows extends JpaRepository<UploadRow, UUID> {
    List<UploadRow> findByDatasourceIdOrderByAddedIn(UUID datasource);

    default List<UploadRow> at(UUID datasource, long revision) {
        return findByDatasourceIdOrderByAddedIn(datasource).stream()
                .filter(upload -> upload.isIn(revision))
                .toList();
    }
}
