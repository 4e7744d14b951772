package dev.drivetree.model.edit;

import dev.drivetree.model.Model;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.Part;
import dev.drivetree.model.ResultAddress;
import dev.drivetree.model.dimension.Inferred;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Position;
import dev.drivetree.model.field.Replacement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

/** What a person meant to do. {@link EditTranslator} turns it into changes against the model as it is by then. */
public sealed interface Edit {
    /** The part gets a new id, whatever it had. */
    record Add(Part part) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.add(this);
        }
    }

    /** Setting a node's name also rewrites the references to it. */
    record SetField<V>(long part, Field<V> field, V value) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.setField(this);
        }
    }

    record Move(Map<Long, Position> positions) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.move(this);
        }
    }

    /** The parts keep their arrangement, and land below whatever is on that page. */
    record MoveToPage(Set<Long> parts, long page) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.moveToPage(this);
        }
    }

    /** Deleting a page deletes what is on it, and moves its sub-pages up. */
    record Delete(Set<Long> parts) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.delete(this);
        }
    }

    record Link(long from, long to) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.link(this);
        }
    }

    record Unlink(long from, long to) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unlink(this);
        }
    }

    /** Leaves the series' other periods as they are. NaN blanks a period. */
    record EnterValues(long series, int firstPeriod, List<Double> values) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.enterValues(this);
        }
    }

    /** Sets one cell of a number. With no value, a cell of any node goes back to the node's own number, values or formula. */
    record SetCell(ResultAddress cell, OptionalDouble value) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.setCell(this);
        }
    }

    /** Like {@link EnterValues}, for one cell of a series or a formula. */
    record EnterCellValues(ResultAddress cell, int firstPeriod, List<Double> values) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.enterCellValues(this);
        }
    }

    /**
     * Changes the dimensions of a node, and carries its typed cells over.
     *
     * @param keepTotal splits values evenly and adds them up, as suits a flow. Otherwise they are repeated and averaged
     */
    record BreakDown(long node, List<String> by, boolean keepTotal) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.breakDown(this);
        }
    }

    /** @param place among its dimension's items, from 0 */
    record MoveItem(long item, int place) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.moveItem(this);
        }
    }

    record ChangeKind(long node, NodeKind kind) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.changeKind(this);
        }
    }

    /** Copies of nodes and notes, with their top left corner at a place. References among them follow the copies. */
    record Paste(List<Part> parts, long page, Position at) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.paste(this);
        }
    }

    /** With no replacement, it resets the node to what the layer inherits. */
    record SetOverride(long layer, ResultAddress address, Optional<Replacement> replacement) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.setOverride(this);
        }
    }

    /** An edit to a node's value, values, formula or kind that applies to one layer, or to Baseline. */
    record InLayer(long layer, Edit edit) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.inLayer(this);
        }
    }

    record CopyLayer(long layer, String name) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.copyLayer(this);
        }
    }

    /** @param inference lets a node keep its dimensions and its total, once the formula that gave them is gone */
    record ApplyToParent(long scenario, Function<Model, Inferred> inference) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.applyToParent(this);
        }
    }

    /** @param version what the summary calls the earlier model */
    record Restore(Model earlier, String version) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.restore(this);
        }
    }

    /**
     * An edit made while looking at an earlier state of the model. It follows any renames since then, and is refused if
     * its field has changed too, unless the person insists.
     */
    record Seen(Model model, Edit edit, boolean insist) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.seen(this);
        }
    }

    /** An edit that can only be spelt out once those before it in its batch are made, as one that names new nodes. */
    record Deferred(Function<Model, Edit> spellOut) implements Edit {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.deferred(this);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A new kind of edit adds a method here, so the build fails until it is translated and rebased. */
    interface Visitor<R> {
        R add(Add edit);

        R setField(SetField<?> edit);

        R move(Move edit);

        R moveToPage(MoveToPage edit);

        R delete(Delete edit);

        R link(Link edit);

        R unlink(Unlink edit);

        R enterValues(EnterValues edit);

        R setCell(SetCell edit);

        R enterCellValues(EnterCellValues edit);

        R breakDown(BreakDown edit);

        R moveItem(MoveItem edit);

        R changeKind(ChangeKind edit);

        R paste(Paste edit);

        R setOverride(SetOverride edit);

        R inLayer(InLayer edit);

        R copyLayer(CopyLayer edit);

        R applyToParent(ApplyToParent edit);

        R restore(Restore edit);

        R seen(Seen edit);

        R deferred(Deferred edit);
    }
}
