"""What the tests of the Table API share."""

import unittest

from sympathy.api import table


def table_of(**columns):
    result = table.Table()
    for name, values in columns.items():
        result[name] = values
    return result


def cells(values):
    """A list to compare: None where masked, and 'nan' for NaN, which would not equal itself."""
    return ['nan' if cell != cell else cell for cell in values.tolist()]


class TableTestCase(unittest.TestCase):
    def assert_columns(self, actual, **expected):
        self.assertEqual([(name, cells(actual[name])) for name in actual.column_names()], list(expected.items()))
