package dev.drivetree.workspace.access;

import dev.drivetree.model.json.Json;

/** What a person may do with a model. Each role may do all that those before it may. */
public enum Role {
    /** Looks, comments and exports. */
    VIEWER,
    /** Makes scenarios, and changes inputs in them. */
    PLANNER,
    /** Changes anything in the model. */
    EDITOR,
    /** Shares the model and deletes it. */
    OWNER;

    /** Why this role is not enough. The action completes "you cannot …". */
    public String refusal(String thing, String action, Role least) {
        return "As " + withArticle() + " of this " + thing + ", you cannot " + action + ". That takes "
                + least.withArticle() + ".";
    }

    private String withArticle() {
        return (includes(EDITOR) ? "an " : "a ") + Json.word(this);
    }

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
