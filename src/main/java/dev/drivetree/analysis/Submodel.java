package dev.drivetree.analysis;

import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.plan.Upstream;
import dev.drivetree.model.Model;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Replacement;
import dev.drivetree.model.json.Digests;
import dev.drivetree.model.time.Timeline;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/** The part of a model that an analysis needs. Nothing else is evaluated, and no other edit makes its answer stale. */
public final class Submodel {
    /** A call to Python costs about as much as this many cells. */
    private static final long CELLS_PER_CALL = 20_000;

    private final Upstream upstream;
    private final List<Model> variants;
    private final Set<Long> kept;
    private String rollUps = "";
    private List<String> guesses = List.of();

    /** @param inputs kept even where they reach no result */
    public Submodel(List<Model> variants, List<NamedResult> results, List<NamedResult> inputs) {
        this.upstream =
                new Upstream(variants, results.stream().map(NamedResult::node).toList());
        this.variants = variants;
        this.kept = new HashSet<>(upstream.nodes());
        inputs.forEach(input -> kept.add(input.node().id()));
    }

    public Submodel(List<Model> variants, Readings readings, List<NamedResult> inputs) {
        this(variants, readings.needs(), inputs);
        this.rollUps = readings.fingerprint();
        this.guesses = readings.notes();
    }

    /** The model in which each of these nodes is a number, as in a scenario that overrides it. */
    public static Model withNumbers(Model model, List<NamedResult> nodes, IntToDoubleFunction value) {
        Model changed = model;
        Set<ResultAddress> seen = new HashSet<>();
        for (int index = 0; index < nodes.size(); index++) {
            NamedResult input = nodes.get(index);
            if (!seen.add(input.address())) {
                throw new ModelException(input.label() + " is varied twice. Give it one range.");
            }
            changed = changed.overridden(input.address(), new Replacement.ByNumber(value.applyAsDouble(index)));
        }
        return changed;
    }

    public Model model(int variant) {
        Model whole = variants.get(variant);
        Model part = whole.withOnlyNodes(kept);
        // An overridden node has its dimensions from a formula whose inputs may now be left out.
        for (Node node : part.nodes()) {
            if (node.fields().has(Field.ORIGINAL) && node.schema().contains(Field.BY)) {
                List<String> by = upstream.shapes(variant).of(node.id()).axes().stream()
                        .map(Axis::name)
                        .toList();
                part = part.withNode(node.with(Field.BY, by).with(Field.ORIGINAL, Optional.empty()));
            }
        }
        return part;
    }

    public Timeline timeline() {
        return variants.get(0).timeline();
    }

    public boolean reachesResults(ResultAddress address) {
        return upstream.nodes().contains(address.node());
    }

    /** What the reader of an analysis that takes no samples should know. */
    public List<String> notes(List<NamedResult> inputs) {
        List<String> notes = new ArrayList<>(guesses);
        for (NamedResult input : inputs) {
            if (!reachesResults(input.address())) {
                notes.add(input.label() + " does not affect the result.");
            } else if (input.node().kind() != NodeKind.NUMBER) {
                notes.add(input.label() + " is replaced by one number for every period.");
            }
        }
        inputs.stream()
                .filter(input -> input.node().hasActuals() && timeline().actualPeriods() > 0)
                .forEach(input -> notes.add(input.label() + " keeps its actuals, and is varied only after them."));
        if (upstream.draws()) {
            notes.add("Random functions keep their usual draw here. A simulation shows their spread.");
        }
        return notes;
    }

    public List<String> datasources() {
        return upstream.datasources();
    }

    public boolean draws() {
        return upstream.mayDraw();
    }

    public List<Library> librariesUsed(Libraries libraries) {
        return upstream.librariesUsed(libraries);
    }

    /** A rough measure of one case's work, in cells. */
    public long cost() {
        return (kept.size() - upstream.nodes().size() + upstream.cells() + upstream.scripts() * CELLS_PER_CALL)
                * timeline().periods();
    }

    /** Equal for two submodels that give the same results on the same data. */
    public String fingerprint() {
        MessageDigest digest = Digests.sha256();
        upstream.logic().forEach(line -> digest.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
        digest.update(rollUps.getBytes(StandardCharsets.UTF_8));
        return Digests.hex(digest);
    }
}
