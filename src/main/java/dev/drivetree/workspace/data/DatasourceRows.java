package dev.drivetree.workspace.data;

import jakarta.persistence.LockModeType;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface DatasourceRows extends JpaRepository<DatasourceRow, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<DatasourceRow> findLockedById(UUID id);
}
