package dev.drivetree.workspace.connection;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface ConnectionRows extends JpaRepository<ConnectionRow, UUID> {
    List<ConnectionRow> findAllByOrderByNameKey();

    boolean existsByNameKeyAndIdNot(String nameKey, UUID id);
}
