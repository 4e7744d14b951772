package dev.drivetree.api.edits;

import dev.drivetree.model.Layer;
import dev.drivetree.model.Model;
import dev.drivetree.model.Scenario;
import dev.drivetree.model.Study;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.json.Json;
import java.util.List;

/** Scenarios and studies, which the API treats alike under two words. */
public enum LayerType {
    SCENARIO("Scenario"),
    STUDY("Study");

    private final String title;

    LayerType(String title) {
        this.title = title;
    }

    public String key() {
        return Json.word(this);
    }

    public List<? extends Layer> allIn(Model model) {
        return this == SCENARIO ? model.layers().scenarios() : model.layers().studies();
    }

    String title() {
        return title;
    }

    Layer blank() {
        return this == SCENARIO ? new Scenario(0, Fields.NONE) : new Study(0, Fields.NONE);
    }

    /** Baseline's, for the scenario of that name. */
    long idOf(String name, Model model) {
        return this == SCENARIO
                ? model.layers().scenarioNamed(name)
                : model.layers().studyNamed(name);
    }
}
