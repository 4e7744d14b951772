package dev.drivetree.engine.plan;

import dev.drivetree.engine.bind.BoundExpression;
import dev.drivetree.engine.cell.CellLookups;
import dev.drivetree.engine.cell.CellSource;
import dev.drivetree.engine.cell.Shapes;
import dev.drivetree.engine.function.CallSite;
import dev.drivetree.engine.plan.Step.Source;
import dev.drivetree.engine.value.Value;
import dev.drivetree.engine.value.Vector;
import dev.drivetree.model.dimension.Axis;
import dev.drivetree.model.dimension.CellLookup;
import dev.drivetree.model.dimension.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Spreads one node's steps over its cells. */
final class CellSteps {
    private final CellLookups lookups;

    CellSteps(CellLookups lookups) {
        this.lookups = lookups;
    }

    static Step of(Shape shape, IntFunction<Step> inCell) {
        if (shape.isSingle()) {
            return inCell.apply(0);
        }
        Step[] cells = new Step[shape.cells()];
        Arrays.setAll(cells, inCell);
        return new Step.ByCell(shape, cells);
    }

    static Step given(Value value) {
        return new Step.Given(Vector.constant(value));
    }

    /** A step whose sources are already looked up from this shape. */
    Step spread(Step step, Shape shape) {
        return shape.isSingle() ? step : of(shape, eachCell(step, shape));
    }

    /** The very step, except where a cell needs draws of its own or has nothing to look up. */
    IntFunction<Step> eachCell(Step step, Shape shape) {
        List<Source> missable = step.sources().stream()
                .filter(source -> source.cells().canMiss())
                .toList();
        boolean draws = step.draws() && !shape.isSingle();
        return cell -> {
            for (Source source : missable) {
                if (source.cells().at(cell) == Axis.NONE) {
                    return given(lookups.orphan(shape, cell, source.span()));
                }
            }
            return draws ? withDraws(step, CallSite.cellStream(shape.itemsAt(cell))) : step;
        };
    }

    /** Python is called for each cell, with that cell of its inputs. */
    Step spreadScript(Step step, Shape shape, Shapes nodes) {
        if (!(step instanceof Step.Scripted script) || nodes.byNode().isEmpty()) {
            return spread(step, shape);
        }
        List<Source> sources = new ArrayList<>();
        for (Source source : script.sources()) {
            CellLookup lookup = lookups.between(shape, nodes.of(source.node())).orElse(null);
            if (lookup == null) {
                return spread(given(lookups.unclear(shape, nodes.of(source.node()), source.span())), shape);
            }
            sources.add(source.reading(lookup));
        }
        return spread(
                new Step.Scripted(
                        script.node(), script.script(), sources, script.inputs(), script.drawStream(), script.draws()),
                shape);
    }

    /** @param stepOf where an operand's cells are kept */
    static Step ofSources(
            Shape shape, IntFunction<CellSource> sources, CallSite identity, Function<BoundExpression, Source> stepOf) {
        Map<Integer, List<Instruction>> codeByCount = new HashMap<>();
        return of(shape, cell -> {
            CellSource source = sources.apply(cell);
            if (source instanceof CellSource.Known known) {
                return given(known.value());
            }
            CellSource.Combined call = source instanceof CellSource.Read read
                    ? new CellSource.Combined(identity, read.operand(), List.of(read.cell()))
                    : (CellSource.Combined) source;
            Source kept = stepOf.apply(call.operand());
            return new Step.Computed(
                    codeByCount.computeIfAbsent(
                            call.cells().size(),
                            count -> List.of(new Instruction(
                                    call.site(),
                                    IntStream.range(0, count)
                                            .<Operand>mapToObj(Operand.Input::new)
                                            .toList(),
                                    0))),
                    call.cells().stream()
                            .map(CellLookup::fixed)
                            .map(kept::reading)
                            .toList());
        });
    }

    private static Step withDraws(Step step, long cellStream) {
        if (step instanceof Step.Scripted script) {
            return script.inSample(cellStream);
        }
        return new Step.Computed(
                ((Step.Computed) step)
                        .code().stream()
                                .map(each -> new Instruction(
                                        each.site().inCell(cellStream), each.arguments(), each.register()))
                                .toList(),
                step.sources());
    }
}
