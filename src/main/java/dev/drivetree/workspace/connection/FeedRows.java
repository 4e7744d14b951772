package dev.drivetree.workspace.connection;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface FeedRows extends JpaRepository<FeedRow, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<FeedRow> findLockedByDatasourceId(UUID datasource);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<FeedRow> findLockedByTicket(UUID ticket);

    Optional<FeedRow> findByTicket(UUID ticket);

    long countByConnectionId(UUID connection);
}
