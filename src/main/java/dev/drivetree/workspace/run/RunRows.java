package dev.drivetree.workspace.run;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface RunRows extends JpaRepository<RunRow, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<RunRow> findLockedById(UUID id);

    Optional<RunRow> findByIdAndModelIdAndAuthorId(UUID id, UUID model, UUID author);

    List<RunRow> findByModelIdAndAuthorIdOrderByStartedAtDesc(UUID model, UUID author);

    int countByAuthorIdAndState(UUID author, StoredRun.State state);
}
