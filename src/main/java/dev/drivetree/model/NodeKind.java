package dev.drivetree.model;

import dev.drivetree.model.field.Field;
import java.util.List;
import java.util.stream.Stream;

/** The kinds of node, each with the fields that it adds to those of every node. */
@SuppressWarnings("ImmutableEnumChecker") // fields and their lists are immutable
public enum NodeKind {
    NUMBER(Field.VALUE, Field.SLIDER, Field.ACTUALS, Field.BY),
    SERIES(Field.VALUES, Field.FILL, Field.ACTUALS, Field.BY),
    FORMULA(Field.FORMULA, Field.INPUTS, Field.DATE_COLUMN, Field.VALUES, Field.ACTUALS, Field.BY),
    PRIOR(Field.OF, Field.INITIAL),
    DATASOURCE(Field.DATASOURCE, Field.DATE_COLUMN, Field.LOADS, Field.FILTERS),
    CALCULATOR(
            Field.CALCULATIONS, Field.INPUTS, Field.COPY_INPUT, Field.EACH_INPUT, Field.ON_FAILURE, Field.DATE_COLUMN),
    LIBRARY(Field.NODE_ID, Field.PARAMETERS, Field.INPUTS, Field.DATE_COLUMN);

    private final List<Field<?>> own;
    private final List<Field<?>> schema;

    NodeKind(Field<?>... own) {
        this.own = List.of(own);
        Stream<Field<?>> shared = Stream.of(
                Field.UNIT,
                Field.FORMAT,
                Field.DECIMALS,
                Field.ROLL_UP,
                Field.TOTAL,
                Field.DESCRIPTION,
                Field.PUBLISH,
                Field.ROW,
                Field.PAGE,
                Field.POSITION);
        schema = Stream.concat(Stream.concat(Stream.of(Field.NAME), Stream.of(own)), shared)
                .toList();
    }

    /** The field that this kind cannot do without. */
    public Field<?> essential() {
        return own.get(0);
    }

    /** The fields that it adds to those of every node. Its value depends on no others, apart from its name. */
    public List<Field<?>> own() {
        return own;
    }

    public List<Field<?>> schema() {
        return schema;
    }
}
