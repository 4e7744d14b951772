package dev.drivetree.engine.plan;

import dev.drivetree.model.Model;
import dev.drivetree.model.Node;

/** Something outside a node that its program was compiled from, apart from which node each name stands for. */
@FunctionalInterface
public interface Assumption {

    boolean holds(Node node, Model model, EvaluationContext context);
}
