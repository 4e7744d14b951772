package dev.drivetree.analysis;

import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.display.Wording;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.plan.Upstream;
import dev.drivetree.model.Model;
import dev.drivetree.model.NamedResult;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.json.Digests;
import dev.drivetree.model.time.Timeline;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The part of a model that an analysis needs. Nothing else is evaluated, and no other edit makes its answer stale. */
public final class Submodel {
    /** A call to Python costs about as much as this many cells. */
    private static final long CELLS_PER_CALL = 20_000;

    /** What a cell takes besides its numbers. */
    private static final long BYTES_PER_CELL = 100;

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
        for (int variant = 0; variant < variants.size(); variant++) {
            readings.results().forEach(shapes(variant)::requireFit);
        }
        inputs.forEach(input -> Variation.requireVariable(input, shapes(0), readings::totalRule));
        this.guesses = readings.notes(shapes(0));
    }

    public Shapes shapes(int variant) {
        return upstream.shapes(variant);
    }

    public Model model(int variant) {
        Model part = variants.get(variant).withOnlyNodes(kept);
        for (Node node : part.nodes()) {
            part = node.fields().has(Field.ORIGINAL) ? part.withNode(node(variant, node.id())) : part;
        }
        return part;
    }

    /** An overridden node has its dimensions from a formula whose inputs may be left out here, so it is told them. */
    public Node node(int variant, long id) {
        Node node = variants.get(variant).node(id).orElseThrow();
        return node.fields().has(Field.ORIGINAL) && node.schema().contains(Field.BY)
                ? node.with(
                                Field.BY,
                                shapes(variant).of(id).axes().stream()
                                        .map(Axis::name)
                                        .toList())
                        .with(Field.ORIGINAL, Optional.empty())
                : node;
    }

    public Timeline timeline() {
        return variants.get(0).timeline();
    }

    public boolean reachesResults(ResultAddress address) {
        return upstream.nodes().contains(address.node());
    }

    /** Says which roll-ups and totals are guesses. */
    public List<String> guesses() {
        return guesses;
    }

    /** What the reader of an analysis that takes no samples should know. */
    public List<String> notes(List<NamedResult> inputs) {
        List<String> notes = new ArrayList<>(guesses);
        for (NamedResult input : inputs) {
            int cells = shapes(0).cellsIn(input.address()).length;
            if (!reachesResults(input.address())) {
                notes.add(input.label() + " does not affect the result.");
            } else if (cells > 1) {
                notes.add(input.label() + " is replaced by one number for all " + Wording.count(cells, "cell")
                        + " and every period.");
            } else if (input.node()
                            .inCell(input.address().items(), shapes(0).dimensions())
                            .kind()
                    != NodeKind.NUMBER) {
                notes.add(input.label() + " is replaced by one number for every period.");
            }
            inputs.stream()
                    .filter(other -> !other.equals(input)
                            && other.node().id() == input.node().id()
                            && shapes(0)
                                    .dimensions()
                                    .isWithin(
                                            other.address().items(),
                                            input.address().items()))
                    .forEach(narrower ->
                            notes.add(narrower.label() + " keeps its own values within " + input.label() + "."));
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

    public boolean draws(Node node) {
        return upstream.mayDraw(node.id());
    }

    public List<Library> librariesUsed(Libraries libraries) {
        return upstream.librariesUsed(libraries);
    }

    /** A rough measure of one case's work, in cells. */
    public long cost() {
        return (kept.size() - upstream.nodes().size() + upstream.cells() + upstream.scripts() * CELLS_PER_CALL)
                * timeline().periods();
    }

    /** How many cases have room to be evaluated side by side, each with values of its own beside those that they share. */
    public int mostAtOnce() {
        long bytes = Math.max(1, upstream.cells() * (timeline().periods() * (long) Double.BYTES + BYTES_PER_CELL));
        return (int) Math.max(
                1, Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / bytes - 1));
    }

    /** Equal for two submodels that give the same results on the same data. */
    public String fingerprint() {
        MessageDigest digest = Digests.sha256();
        upstream.logic().forEach(line -> digest.update((line + "\n").getBytes(StandardCharsets.UTF_8)));
        digest.update(rollUps.getBytes(StandardCharsets.UTF_8));
        return Digests.hex(digest);
    }
}
