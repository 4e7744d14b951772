package dev.drivetree.workspace.storage;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

interface RevisionRows extends Repository<RevisionRow, RevisionRow.Key> {
    @Query("select r.changes from RevisionRow r where r.key.modelId = :model"
            + " and r.key.revision between :first and :last order by r.key.revision")
    List<String> changes(UUID model, long first, long last);

    @Modifying
    @Query(
            "update RevisionRow r set r.standing = :standing where r.key.modelId = :model and r.key.revision = :revision")
    void setUndoStatus(UUID model, long revision, UndoStatus standing);

    @Modifying
    @Query(
            "update RevisionRow r set r.standing = ABANDONED where r.key.modelId = :model and r.authorId = :author and r.standing = UNDONE")
    void abandonUndone(UUID model, UUID author);
}
