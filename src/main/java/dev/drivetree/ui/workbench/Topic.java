package dev.drivetree.ui.workbench;

/** Something that can change under a panel. A panel names every topic that it reads, and is refreshed for no other. */
public enum Topic {
    /** The model's parts, its libraries, and which scenario is shown. {@link #RESULTS} always changes with it. */
    MODEL,
    /** The values of any scenario or draft, and whether they are still being calculated. */
    RESULTS,
    /** All that {@link Focus} answers. A change to the model can move it too, so its readers also name {@link #MODEL}. */
    FOCUS,
    /** The person's role, the members, and who sees each scenario. */
    ACCESS,
    COMMENTS,
    /** Which teammates are here, and what they have selected. */
    PRESENCE,
    /** The stored revisions, the named versions, and what can be undone. */
    HISTORY
}
