package dev.drivetree.engine.function;

import dev.drivetree.engine.value.ErrorValue.Origin;
import dev.drivetree.formula.Names;
import dev.drivetree.formula.Span;
import dev.drivetree.model.Item;
import java.util.List;

/**
 * One use of a function in a node's formula.
 *
 * @param drawStream tells the random numbers of this use from those of every other
 * @param argumentNodes only for the functions that name rows and columns after their arguments
 */
public record CallSite(Definition function, Origin node, Span span, long drawStream, List<String> argumentNodes) {
    /** The name of the node that an argument is, or empty where it is anything else. */
    public String nodeOf(int argument) {
        return argument < argumentNodes.size() ? argumentNodes.get(argument) : "";
    }
    /** By name and not by id, because a model keeps its names through export and import. */
    public static long drawStream(String nodeName, int randomCallsBefore) {
        long stream = RandomDraws.mix(0, randomCallsBefore);
        String key = Names.key(nodeName);
        for (int index = 0; index < key.length(); index++) {
            stream = RandomDraws.mix(stream, key.charAt(index));
        }
        return stream;
    }

    /** By names, so that adding or moving an item changes no other item's draws. */
    public static long cellStream(List<Item> items) {
        long stream = 0;
        for (Item item : items) {
            stream = RandomDraws.mix(stream, drawStream(item.name(), -1));
        }
        return stream;
    }

    /** The same use, with random numbers of one cell's own. */
    public CallSite inCell(long cellStream) {
        return draws() ? new CallSite(function, node, span, drawStream ^ cellStream, argumentNodes) : this;
    }

    public boolean draws() {
        return function.has(Parameter.Presence.MODEL_SEED);
    }

    /** Tells one sample of a simulation from all others, whatever their seeds. */
    public static long sample(long seed, int index) {
        return RandomDraws.mix(RandomDraws.mix(0, seed), index);
    }

    /** For code that has a generator of its own. It is not negative. */
    public static long seedFor(long drawStream, double modelSeed, int period) {
        return RandomDraws.mix(RandomDraws.mix(drawStream, Double.doubleToLongBits(modelSeed + 0.0)), period) >>> 1;
    }
}
