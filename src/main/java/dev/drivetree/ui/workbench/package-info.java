/**
 * One browser tab's state for an open model. Panels edit through {@link Workbench}, read from {@link ScenarioResults}
 * and {@link Focus}, and are refreshed by {@link Topic}. The parts that several of a model's screens share are here
 * too.
 */
package dev.drivetree.ui.workbench;
