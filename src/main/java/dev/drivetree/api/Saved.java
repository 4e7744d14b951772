package dev.drivetree.api;

import dev.drivetree.workspace.editing.EditReceipt;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "An edit that is on disk")
record Saved(
        @Schema(example = "7") long revision,

        @Schema(
                description = "Empty where nothing changed, and the revision stayed as it was",
                example = "Change the value of [Price]")
        String summary) {

    static Saved of(EditReceipt receipt) {
        return new Saved(receipt.revision(), receipt.summary());
    }
}
