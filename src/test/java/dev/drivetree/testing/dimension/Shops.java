package dev.drivetree.testing.dimension;

import dev.drivetree.engine.Evaluation;
import dev.drivetree.model.Item;
import dev.drivetree.model.Model;
import dev.drivetree.model.Node;
import dev.drivetree.model.edit.Edit;
import dev.drivetree.testing.Models;
import java.util.stream.Stream;

/** A small model to work figures out by hand in: three shops in two regions, two products and three months. */
public final class Shops {
    private static final String FILE = """
        {'format': 1, 'timeline': {'start': '2027-01-01', 'periods': 3, 'actualsUntil': '2027-01-31'},
         'dimensions': [{'name': 'Region', 'items': ['North', 'South']},
          {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}},
           {'name': 'York', 'in': {'Region': 'North'}}, {'name': 'Bath', 'in': {'Region': 'South'}}]},
          {'name': 'Product', 'items': ['Tea', 'Cake']}, {'name': 'Age', 'items': ['New', 'Young', 'Old']}],
         'nodes': [
          {'name': 'Price', 'kind': 'number', 'value': 3, 'by': ['Product'], 'cells': [{'at': ['Cake'], 'value': 5}]},
          {'name': 'Tax', 'kind': 'number', 'value': 0.1, 'format': 'percent', 'by': ['Region'],
           'cells': [{'at': ['South'], 'value': 0.2}]},
          {'name': 'Units', 'kind': 'series', 'values': [10], 'fill': 'forward', 'by': ['Shop', 'Product'], 'rollUp': 'sum',
           'cells': [{'at': ['Leeds', 'Tea'], 'values': [50, 60, 70]}, {'at': ['Bath', 'Cake'], 'values': [0, 20]}]},
          {'name': 'Revenue', 'kind': 'formula', 'formula': '[Units] * [Price]'}]}""";

    private Shops() {}

    public static Model with(Node... nodes) {
        return Models.edited(
                Models.quoted(FILE), Stream.of(nodes).map(Edit.Add::new).toArray(Edit[]::new));
    }

    /** With a node X that has this formula. */
    public static Evaluation evaluate(String formula) {
        return Evaluation.of(with(Models.formula("X", formula)));
    }

    public static Item item(Model model, String dimension, String name) {
        return model.dimensions().requireItem(model.dimensions().require(dimension), name);
    }
}
