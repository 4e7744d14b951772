package dev.drivetree.engine.function;

/**
 * Which arguments of a call its own feedback loop computes, as a bit for each.
 *
 * @param inLoop those that are known only as far as the loop has come
 * @param waiting those of them that depend on this call within a period, and so are a period behind it
 */
public record LoopArguments(int inLoop, int waiting) {
    public static final LoopArguments NONE = new LoopArguments(0, 0);

    public boolean isInLoop(int argument) {
        return (inLoop >> argument & 1) != 0;
    }

    public boolean isWaiting(int argument) {
        return (waiting >> argument & 1) != 0;
    }

    /** The last period of an argument that the call can read while it computes a period. It may be -1. */
    public int lastKnown(int argument, int period, int periods) {
        if (!isInLoop(argument)) {
            return periods - 1;
        }
        return isWaiting(argument) ? period - 1 : period;
    }
}
