package dev.drivetree.workspace.data;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface UploadRows extends JpaRepository<UploadRow, UUID> {

    List<UploadRow> findByDatasourceId(UUID datasource);

    List<UploadRow> findByDatasourceIdAndPurgedFalseAndRemovedAtBefore(UUID datasource, Instant moment);

    @Query("""
            select upload from UploadRow upload
            where datasourceId = :datasource and addedIn <= :revision and (removedIn is null or removedIn > :revision)
            order by addedIn, loadId, id""")
    List<UploadRow> at(UUID datasource, long revision);
}
