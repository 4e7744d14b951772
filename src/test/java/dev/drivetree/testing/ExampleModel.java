package dev.drivetree.testing;

import dev.drivetree.data.ColumnType;
import dev.drivetree.data.DataColumn;
import dev.drivetree.data.DataTable;
import dev.drivetree.data.Loads;
import dev.drivetree.data.Micros;
import dev.drivetree.engine.Evaluation;
import dev.drivetree.engine.plan.EvaluationContext;
import dev.drivetree.formula.Names;
import dev.drivetree.model.Node;
import dev.drivetree.model.NodeKind;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.model.edit.EditTranslator;
import dev.drivetree.model.field.Field;
import dev.drivetree.model.field.Fields;
import dev.drivetree.model.field.Series;
import dev.drivetree.model.time.Timeline;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The model in which every example of the function reference is worked out. */
public final class ExampleModel {
    public static final String NODE = "Result";

    private static final String ORE = "arrayfromcsv(pit, tonnes, fe\nnorth, 300, 60\nsouth, 100, 56\neast, 200, 58)";
    private static final String SHOPS = """
            {'format': 1, 'dimensions': [{'name': 'Region', 'items': ['North', 'South']},
              {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}},
                {'name': 'York', 'in': {'Region': 'North'}}, {'name': 'Bath', 'in': {'Region': 'South'}}]}],
             'nodes': [{'name': 'Staff', 'kind': 'number', 'value': 2, 'by': ['Shop'],
               'cells': [{'at': ['York'], 'value': 3}, {'at': ['Bath'], 'value': 4}]}]}""";
    private static final String TRIPS = "Trips";

    private ExampleModel() {}

    public static Evaluation with(String formula) {
        Timeline timeline = new Timeline(LocalDateTime.of(2027, 11, 1, 0, 0), Timeline.Step.MONTH, 4);
        List<Edit> nodes = List.of(
                add(NodeKind.SERIES, Fields.named("Sales").with(Field.VALUES, Series.of(10, 20, 30, 40))),
                add(NodeKind.SERIES, Fields.named("Flow").with(Field.VALUES, Series.of(-100, 50, 60, 30))),
                add(NodeKind.FORMULA, Fields.named("Ore").with(Field.FORMULA, ORE)),
                add(
                        NodeKind.DATASOURCE,
                        Fields.named(TRIPS).with(Field.DATASOURCE, TRIPS).with(Field.DATE_COLUMN, "date")),
                add(NodeKind.FORMULA, Fields.named(NODE).with(Field.FORMULA, formula)));
        Loads trips = Loads.of(List.of(new Loads.Load("1", trips())));
        return Evaluation.of(
                EditTranslator.translate(Models.quoted(SHOPS).withTimeline(timeline), nodes)
                        .model(),
                EvaluationContext.NONE.withData(Map.of(Names.key(TRIPS), new EvaluationContext.Available(trips))));
    }

    private static DataTable trips() {
        long[] dates = Stream.of("2027-11-05", "2027-11-20", "2028-01-10", "2028-02-29")
                .mapToLong(date -> Micros.of(LocalDate.parse(date).atStartOfDay()))
                .toArray();
        return new DataTable(List.of(
                DataColumn.ofWholes("date", ColumnType.DATETIME, dates),
                DataColumn.ofTexts("pit", "north", "south", "north", "east"),
                DataColumn.ofWholes("tonnes", ColumnType.INTEGER, 30, 10, 80, 20)));
    }

    private static Edit add(NodeKind kind, Fields fields) {
        return new Edit.Add(new Node(0, kind, fields.with(Field.PAGE, 1L)));
    }
}
