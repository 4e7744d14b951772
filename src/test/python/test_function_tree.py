import datetime
import json
import math
import os.path
import pathlib
import re
import unittest

import numpy as np
import pandas as pd

from sylib.calculator import ca
from table_testing import cells, table_of

TREE = json.loads((pathlib.Path(__file__).parents[2] / 'main/resources/calculator/functions.json').read_text('utf-8'))
COLUMNS = {
    'a': [4, 1, 7.5], 'b': [2, 1, 5], 'text': ['A-12 ore', '2027-03-04', '8'],
    'date': [datetime.date(2027, 1, 11), datetime.date(2027, 6, 30), datetime.date(2026, 12, 31)]}


def calculated(expression, columns):
    scope = {
        'arg': table_of(**columns), 'res': table_of(), 'np': np, 'math': math, 'datetime': datetime, 're': re,
        'json': json, 'os': os, 'ca': ca, 'pd_to_numeric': pd.to_numeric, 'pd_to_datetime': pd.to_datetime}
    with np.errstate(all='ignore'):
        value = eval(expression, scope)
    return cells(table_of(result=[value] if np.isscalar(value) else value)['result'])


class FunctionTreeTest(unittest.TestCase):
    def test_entries_are_whole_and_distinct(self):
        for entry in TREE:
            self.assertEqual([key for key, text in entry.items() if text], ['group', 'label', 'insert', 'tooltip'])
        self.assertEqual(len({entry['label'] for entry in TREE}), len(TREE))

    def test_every_entry_makes_a_column_with_and_without_gaps(self):
        with_gaps = {name: [*values, None] for name, values in COLUMNS.items()}
        for entry in TREE:
            for columns in (COLUMNS, with_gaps):
                with self.subTest(label=entry['label'], gaps=columns is with_gaps):
                    values = calculated(entry['insert'], columns)
                    self.assertTrue([value for value in values if value not in (None, 'nan')])

    def test_every_ca_function_is_offered(self):
        offered = {name for entry in TREE for name in re.findall(r'\bca\.(\w+)', entry['insert'])}
        self.assertEqual(offered, set(ca.__all__))

    def test_recipes_do_what_they_say(self):
        inserts = {entry['label']: entry['insert'] for entry in TREE}
        for label, expected in {
            'Difference': [None, -3, 6.5], 'Rank': [2, 3, 1], 'Weighted mean': [46.5 / 8],
            'Extract a pattern': ['12', '2027', '8'], 'Text as number': ['nan', 'nan', 8],
            'Number as text': ['4.00', '1.00', '7.50'], 'Days since': [10, 180, -1], 'Quarter': [1, 2, 4],
            'Text as date': [None, datetime.datetime(2027, 3, 4), None],
        }.items():
            self.assertEqual(calculated(inserts[label], COLUMNS), expected, label)
        self.assertEqual(calculated(inserts['Divide, or 0'], {'a': [3, 3], 'b': [0, 2]}), [0, 1.5])
