package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.NameSuggestions;
import dev.drivetree.engine.bind.Scope;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.function.Parameter.Reading;
import dev.drivetree.engine.library.Libraries;
import dev.drivetree.engine.library.Library;
import dev.drivetree.engine.plan.Step.Source;
import dev.drivetree.engine.script.Script;
import dev.drivetree.engine.value.ErrorValue;
import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.formula.Expression;
import dev.drivetree.formula.PythonText;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.link.Mentions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A Python node, a calculator or a library node is one step, which reads its linked inputs in canvas order. */
final class ScriptCompiler {
    private ScriptCompiler() {}

    static CompiledNode compile(Node node, Model model, Libraries libraries, NameSuggestions suggestions) {
        Scope scope = new Scope(model, new Origin(node.id(), node.name()), suggestions);
        Span start = PythonText.line(node.get(Field.FORMULA), 0);
        List<Long> inputs = linkedIds(node, model);
        List<ErrorValue> dangling = node.get(Field.INPUTS).stream()
                .filter(name -> scope.find(name) == Scope.NO_NODE)
                .map(name -> scope.unrepairable(scope.unknownNode(new Expression.Reference(name, start))))
                .toList();
        Script script = Script.of(node, libraries);
        List<Long> read = new ArrayList<>(inputs);
        // Without its library, as in an Upstream, a node must be taken to need the seed.
        boolean draws = node.kind() == NodeKind.LIBRARY
                ? libraries.usedBy(node).stream().allMatch(Library::draws)
                : PythonText.mayDraw(script.json());
        long seed = draws ? scope.seed() : Scope.NO_NODE;
        if (seed != Scope.NO_NODE) {
            read.add(seed);
        }
        List<Source> sources = read.stream()
                .map(id -> new Source(id, Source.RESULT, Reading.ANY_PERIOD, start))
                .toList();
        Step step = dangling.isEmpty()
                ? new Step.Scripted(node, script, sources, inputs.size(), CallSite.drawStream(node.name(), 0), draws)
                : new Step.Given(Vector.constant(dangling.get(0)));
        Assumption sameOrder =
                (current, now, context) -> linkedIds(current, now).equals(inputs);
        Assumption sameCode = (current, now, context) -> !Libraries.concern(current)
                || context.libraries().equals(libraries)
                || Script.of(current, context.libraries()).equals(script);
        return new CompiledNode(
                node,
                List.of(step),
                null,
                TypedSteps.FIRST,
                scope.bindings(),
                inputs,
                scope.unknownNames(),
                List.of(sameOrder, sameCode),
                Set.of());
    }

    private static List<Long> linkedIds(Node node, Model model) {
        return Mentions.inputsInOrder(model, node).stream().map(Node::id).toList();
    }
}
