package dev.drivetree.engine.function;

import dev.drivetree.data.DataException;
import dev.drivetree.data.UnknownColumnException;
import dev.drivetree.engine.value.ErrorKind;

/** Thrown by a function's body, and turned into an error value for that period. */
public final class FunctionFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorKind kind;

    public FunctionFailure(ErrorKind kind, String cause) {
        super(cause, null, false, false);
        this.kind = kind;
    }

    public static FunctionFailure of(DataException refusal) {
        String sentence = String.valueOf(refusal.getMessage());
        return new FunctionFailure(
                refusal instanceof UnknownColumnException ? ErrorKind.NAME : ErrorKind.DATA,
                Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1));
    }

    public static void require(boolean holds, String causeOtherwise) {
        if (!holds) {
            throw new FunctionFailure(ErrorKind.VALUE, causeOtherwise);
        }
    }

    static double nonZero(double divisor) {
        if (divisor == 0) {
            throw new FunctionFailure(ErrorKind.DIV0, "division by zero. Use safedivide(a, b) where b can be 0.");
        }
        return divisor;
    }

    public ErrorKind kind() {
        return kind;
    }
}
