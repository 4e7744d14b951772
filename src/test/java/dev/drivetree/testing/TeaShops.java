package dev.drivetree.testing;

import dev.drivetree.model.Model;

/** Two products in three shops, over a year. Bath is in South, and the others are in North. */
public final class TeaShops {
    private TeaShops() {}

    /** @param layers the file's scenarios and studies, with single quotes */
    public static String file(String layers) {
        return """
   {'format': 1, 'name': 'Tea shops', 'timeline': {'start': '2027-01-01', 'step': 'month', 'periods': 12},
    'dimensions': [{'name': 'Region', 'items': ['North', 'South']},
      {'name': 'Shop', 'items': [{'name': 'Leeds', 'in': {'Region': 'North'}},
        {'name': 'York', 'in': {'Region': 'North'}}, {'name': 'Bath', 'in': {'Region': 'South'}}]},
      {'name': 'Product', 'items': ['Tea', 'Cake']}],
    'nodes': [
      {'name': 'Price', 'kind': 'number', 'value': 3, 'unit': '$/cup', 'by': ['Product'], 'x': 0, 'y': 0,
       'cells': [{'at': ['Cake'], 'value': 5}]},
      {'name': 'Units', 'kind': 'series', 'values': [10], 'fill': 'forward', 'unit': 'cup', 'x': 0, 'y': 130,
       'by': ['Shop', 'Product'],
       'cells': [{'at': ['Leeds', 'Tea'], 'values': [50, 100]}, {'at': ['York', 'Cake'], 'values': [20]}]},
      {'name': 'Rent', 'kind': 'number', 'value': 40, 'unit': '$', 'by': ['Shop'], 'x': 0, 'y': 260},
      {'name': 'Revenue', 'kind': 'formula', 'formula': '[Price] * [Units]', 'unit': '$', 'x': 260, 'y': 0},
      {'name': 'Profit', 'kind': 'formula', 'formula': 'sumover([Revenue], {Product}) - [Rent]', 'unit': '$',
       'publish': true, 'x': 520, 'y': 0},
      {'name': 'Margin', 'kind': 'formula', 'formula': '[Profit] / sumby([Revenue], {Shop})', 'format': 'percent',
       'x': 520, 'y': 130},
      {'name': 'Cash', 'kind': 'formula', 'formula': 'prior([Cash], 0) + [Profit]', 'unit': '$', 'x': 780, 'y': 0},
      {'name': 'Risky', 'kind': 'formula', 'formula': 'normal([Profit], 10)', 'unit': '$', 'x': 780, 'y': 130}]
   """.concat(layers.isEmpty() ? "}" : ", " + layers + "}").replace('\'', '"');
    }

    public static Model model(String layers) {
        return Models.fromFile(file(layers));
    }
}
