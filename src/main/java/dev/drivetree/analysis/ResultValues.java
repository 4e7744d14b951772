package dev.drivetree.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.drivetree.engine.ResultsJson;
import dev.drivetree.engine.value.NumberValue;
import dev.drivetree.engine.value.Value;
import dev.drivetree.model.Limits;
import dev.drivetree.model.ModelException;
import dev.drivetree.model.NamedResult;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values in order: numbers in a primitive array, and whatever else turns up on the side. */
public final class ResultValues {
    private static final int FORMAT = 1;
    private static final int MOST_DISTINCT_ERRORS = 10_000;
    private static final long MOST_CHARACTERS = 100_000_000;

    private final List<NonNumericResult> others = new ArrayList<>();
    private final Map<NonNumericResult, Integer> placeOf = new HashMap<>();
    private double[] numbers = new double[16];
    /** For each NaN, its place among the others. */
    private int[] places = {};

    private int size;
    private long characters;

    public int size() {
        return size;
    }

    /** NaN where it is something else. */
    public double number(int index) {
        return numbers[index];
    }

    public Optional<NonNumericResult> other(int index) {
        return Double.isNaN(numbers[index]) ? Optional.of(others.get(places[index])) : Optional.empty();
    }

    /** A number, or text for anything else. */
    public Object cell(int index) {
        return other(index)
                .<Object>map(other -> (other.failed() ? NonNumericResult.ERROR_MARK : "") + other.text())
                .orElse(numbers[index]);
    }

    /** Empty for a number. */
    public String message(int index) {
        return other(index).map(NonNumericResult::text).orElse("");
    }

    public void writeJson(int index, JsonGenerator json) throws IOException {
        if (Double.isNaN(numbers[index])) {
            json.writeRawValue(others.get(places[index]).json());
        } else {
            ResultsJson.write(new NumberValue(numbers[index]), json);
        }
    }

    /** How often each error's message occurs among these places, the commonest first. */
    public List<Map.Entry<String, Long>> errorsAt(IntStream indexes) {
        return indexes
                .filter(index -> Double.isNaN(numbers[index]))
                .mapToObj(index -> others.get(places[index]))
                .filter(NonNumericResult::failed)
                .collect(Collectors.groupingBy(NonNumericResult::text, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .toList();
    }

    public void add(double number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, size + size / 2);
        }
        numbers[size++] = number + 0.0;
    }

    public void add(Value value, NamedResult of) {
        if (value instanceof NumberValue number) {
            add(number.number());
        } else {
            add(NonNumericResult.of(value, of));
        }
    }

    public void add(NonNumericResult other) {
        boolean oneTooMany = other.failed() && others.size() >= MOST_DISTINCT_ERRORS && !placeOf.containsKey(other);
        int place = placeOf.computeIfAbsent(oneTooMany ? NonNumericResult.ANOTHER_ERROR : other, first -> {
            characters += first.json().length();
            Limits.require(characters, MOST_CHARACTERS, "characters of arrays and tables in a run's results");
            others.add(first);
            return others.size() - 1;
        });
        add(Double.NaN);
        if (places.length < size) {
            places = Arrays.copyOf(places, numbers.length);
        }
        places[size - 1] = place;
    }

    public void addAll(ResultValues later) {
        for (int index = 0; index < later.size; index++) {
            if (Double.isNaN(later.numbers[index])) {
                add(later.others.get(later.places[index]));
            } else {
                add(later.numbers[index]);
            }
        }
    }

    /** As stored: a format number, the others, and then each number, with its place after a NaN. */
    public byte[] toBytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeInt(FORMAT);
            out.writeInt(others.size());
            for (NonNumericResult other : others) {
                other.write(out);
            }
            for (int index = 0; index < size; index++) {
                out.writeDouble(numbers[index]);
                if (Double.isNaN(numbers[index])) {
                    out.writeInt(places[index]);
                }
            }
        } catch (IOException notInMemory) {
            throw new UncheckedIOException(notInMemory);
        }
        return bytes.toByteArray();
    }

    public void addStored(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (in.getInt() != FORMAT) {
            throw new ModelException("A newer version of Drivetree stored this run.");
        }
        List<NonNumericResult> theirs = Stream.generate(() -> NonNumericResult.read(in))
                .limit(in.getInt())
                .toList();
        while (in.hasRemaining()) {
            double number = in.getDouble();
            if (Double.isNaN(number)) {
                add(theirs.get(in.getInt()));
            } else {
                add(number);
            }
        }
    }
}
