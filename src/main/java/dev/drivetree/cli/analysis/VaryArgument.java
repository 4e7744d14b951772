package dev.drivetree.cli.analysis;

import dev.drivetree.cli.failure.CommandException;
import dev.drivetree.cli.output.TextTable;
import java.math.BigDecimal;
import java.util.List;

/** A --vary argument: a node's name, which may itself hold = and :, and then some numbers. */
record VaryArgument(String node, List<Double> numbers) {
    /** @param shape as in NAME=LOW:HIGH */
    static VaryArgument parse(String argument, String shape) {
        int equals = argument.lastIndexOf('=');
        List<String> parts = List.of(argument.substring(equals + 1).split(":", -1));
        if (equals < 1 || parts.size() != shape.split(":", -1).length) {
            throw new CommandException("Write --vary " + shape + ", not '" + TextTable.printable(argument) + "'.");
        }
        return new VaryArgument(
                argument.substring(0, equals),
                parts.stream().map(part -> number(part, "--vary")).toList());
    }

    /** Plain digits, or a per cent. Unlike Java's own reading, it takes no NaN and no 1d. */
    static double number(String text, String option) {
        String digits = text.strip();
        try {
            double number = digits.endsWith("%")
                    ? new BigDecimal(digits.substring(0, digits.length() - 1))
                            .scaleByPowerOfTen(-2)
                            .doubleValue()
                    : new BigDecimal(digits).doubleValue();
            if (Double.isFinite(number)) {
                return number;
            }
            throw new CommandException("The number " + digits + " in " + option + " is too large to hold.");
        } catch (NumberFormatException | ArithmeticException notOne) {
            throw new CommandException(
                    option + " needs a number such as 1500.5 or 12%, not '" + TextTable.printable(text) + "'.", notOne);
        }
    }
}
