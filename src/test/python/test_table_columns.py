import copy
import unittest.mock
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import numpy as np
import pandas as pd

from sympathy.api import table
from sympathy.api.table import lazy
from table_testing import TableTestCase, cells, table_of


class ColumnsTest(TableTestCase):
    def test_a_new_table_is_empty(self):
        new = table.File(mode='w')
        self.assertIs(table.File, table.Table)
        self.assertEqual((new.number_of_rows(), new.number_of_columns(), new.is_empty()), (0, 0, True))
        self.assertEqual((new.get_name(), new.attrs, new.version()), (None, {}, '1.0'))
        self.assertFalse(table_of(t=[]).is_empty())

    def test_columns_are_added_replaced_and_deleted(self):
        pits = table_of(t=[5, 6], fe=[0.5, 0.6], pit=['N', 'S'])
        pits['t'] = np.array([7, 8])
        del pits['fe']
        self.assert_columns(pits, t=[7, 8], pit=['N', 'S'])
        self.assertEqual(str(pits['t']), '[7 8]')
        self.assertEqual((pits.number_of_rows(), pits.number_of_columns()), (2, 2))
        self.assertEqual(['t' in pits, 'fe' in pits, 0 in pits, pits.has_column('pit')], [True, False, False, True])

    def test_values_become_typed_arrays(self):
        noon = datetime(2027, 3, 1, 12)
        for given, dtype, expected in [
            ([1, None], 'int64', [1, None]),
            (range(2), 'int64', [0, 1]),
            ([1, 2.5, float('nan')], 'float64', [1, 2.5, 'nan']),
            ([True, None, float('nan')], 'bool', [True, None, None]),
            ([Decimal('1.25'), 2], 'float64', [1.25, 2]),
            ([2 ** 70], 'float64', [2.0 ** 70]),
            (['ab', float('nan'), 3], 'U2', ['ab', None, '3']),
            (np.array(['x', None], object), 'U1', ['x', None]),
            (np.array(['é'.encode()]), 'U1', ['é']),
            ([date(2027, 3, 1), pd.NaT], 'M8[us]', [datetime(2027, 3, 1), None]),
            ([noon.replace(tzinfo=timezone(timedelta(hours=8)))], 'M8[us]', [noon]),
            (np.array(['2027-03-01T12'], 'M8[h]'), 'M8[us]', [noon]),
            ([timedelta(days=1), np.timedelta64(2, 'h')], 'm8[us]', [timedelta(days=1), timedelta(hours=2)]),
            (np.ma.array([1, 2], mask=[1, 0], dtype='int8'), 'int8', [None, 2]),
            ([None], 'float64', [None]),
            ([], 'float64', []),
        ]:
            with self.subTest(given=given):
                made = table_of(x=given)
                self.assertEqual(made.column_type('x'), np.dtype(dtype))
                self.assertEqual(cells(made['x']), expected)

    def test_only_a_column_with_gaps_is_masked(self):
        self.assertIs(type(table_of(x=np.ma.array([1, 2]))['x']), np.ndarray)
        self.assertIs(type(table_of(x=[1, None])[0]['x']), np.ndarray)

    def test_ignoring_the_mask_finds_no_value(self):
        self.assertEqual(cells(np.asarray(table_of(x=[0.5, None])['x'])), [0.5, 'nan'])

    def test_what_is_no_column_is_refused(self):
        for given, error, message in [
            (4, TypeError, 'np.full'), ('ab', TypeError, 'one str'), (np.ones((2, 2)), ValueError, r'\(2, 2\)'),
            ([[1], [2]], TypeError, 'type list'), ([1, date.min], TypeError, 'dates and numbers'),
            ([b'\xff'], ValueError, 'UTF-8'),
        ]:
            with self.subTest(given=given), self.assertRaisesRegex(error, f"'x'.*{message}"):
                table_of(x=given)

    def test_columns_have_one_length(self):
        pits = table_of(t=[1, 2])
        with self.assertRaisesRegex(ValueError, "'fe' has length 1.*length 2"):
            pits['fe'] = [1]
        pits['t'] = [1, 2, 3]
        self.assert_columns(pits, t=[1, 2, 3])

    def test_a_missing_column_is_named_with_advice(self):
        pits = table_of(tonnes=[1], fe=[2])
        for name, advice in [('tones', "Did you mean 'tonnes'?"), ('cost', "It has 'tonnes', 'fe'.")]:
            for read in (pits.__getitem__, pits.__delitem__, pits.col, pits.column_type, pits.get_column_attributes):
                with self.assertRaises(KeyError) as caught:
                    read(name)
                self.assertEqual(str(caught.exception), f'The table has no column {name!r}. {advice}')

    def test_rules_on_column_names(self):
        named = table.Table()
        for name in ('..', ' ', 'å/b', b'ascii'):
            named[name] = [1]
        self.assertEqual(named.column_names(), ['..', ' ', 'å/b', 'ascii'])
        for name, error in [('', ValueError), ('.', ValueError), ('å'.encode(), ValueError), (3, TypeError)]:
            with self.subTest(name=name), self.assertRaises(error):
                named.set_column_from_array(name, [1])

    def test_part_of_a_column(self):
        pits = table_of(t=[4, 5, 6])
        for index, expected in [(slice(1, None), [5, 6]), ([2, 0], [6, 4]), ([True, False, True], [4, 6]), (1, [5])]:
            self.assertEqual(cells(pits.get_column_to_array('t', index)), expected)

    def test_dask(self):
        pits = table_of(t=[4])
        with unittest.mock.patch.object(lazy, '_dask_array', None), self.assertRaisesRegex(ImportError, 'dask'):
            pits.get_column_to_array('t', kind='dask')
        with unittest.mock.patch.object(lazy, '_dask_array') as dask:
            self.assertIs(pits.get_column_to_array('t', kind='dask'), dask.from_array.return_value)
            self.assertEqual(cells(dask.from_array.call_args.args[0]), [4])
        with self.assertRaisesRegex(ValueError, 'torch'):
            pits.get_column_to_array('t', kind='torch')

    def test_column_objects_read_their_table(self):
        pits = table_of(t=[1], fe=[2])
        column = pits.col('t')
        pits.set_column_from_array('t', [9], {'unit': 'kt'})
        self.assertEqual((column.name, cells(column.data), column.attrs), ('t', [9], {'unit': 'kt'}))
        self.assertEqual((column.attr('unit'), column.attr('other')), ('kt', None))
        self.assertEqual([each.name for each in pits.cols()], ['t', 'fe'])
        self.assertIsInstance(column, table.Column)
        with self.assertRaises(AttributeError):
            column.name = 'other'

    def test_desktop_parts_are_refused(self):
        for call in (lambda: table.Table('a.sydata'), lambda: table.File(data=1), table.Table.viewer, table.Table.icon):
            with self.assertRaisesRegex(NotImplementedError, 'desktop'):
                call()
        with self.assertRaisesRegex(TypeError, 'colour'):
            table.Table(colour=1)

    def test_printing(self):
        pits = table_of(pit=['North', 'S'], t=[None, 12])
        pits.set_name('Pits')
        self.assertEqual(str(pits), "Table 'Pits': 2 rows, 2 columns\n  pit   t\nNorth  --\n    S  12")
        self.assertEqual(repr(table_of(t=[1])), '<Table: 1 row, 1 column>')
        self.assertEqual(str(table_of(t=range(25))).splitlines()[-2:], ['19', 'and 5 more rows'])


class SharingTest(TableTestCase):
    def test_an_array_is_copied_in_and_then_belongs_to_the_table(self):
        given = np.ma.array([1, 2, 3], mask=[0, 0, 1])
        pits = table_of(t=given)
        given[0], given[2] = 7, 7
        pits['t'][1] = 9
        self.assert_columns(pits, t=[1, 9, None])

    def test_no_table_made_from_another_shares_with_it(self):
        def filled(method, *before, wrap=lambda other: other):
            def make(other):
                new = table.Table()
                getattr(new, method)(*before, wrap(other))
                return new
            return make

        for make in (copy.copy, copy.deepcopy, lambda other: other[:], filled('source'), filled('update'),
                     filled('hjoin'), filled('update_column', 't'), filled('vjoin', wrap=lambda other: [other])):
            original = table.Table()
            original.set_column_from_array('t', [1, None], {'unit': 'kt'})
            made = make(original)
            self.assert_columns(made, t=[1, None])
            self.assertEqual(made.get_column_attributes('t'), {'unit': 'kt'})
            made['t'][:] = 5
            made.set_column_attributes('t', {})
            self.assert_columns(original, t=[1, None])
            self.assertEqual(original.get_column_attributes('t'), {'unit': 'kt'})

    def test_exports_are_copies(self):
        pits = table_of(t=[1.0])
        series, frame = pits.get_column_to_series('t'), pits.to_dataframe()
        series.iloc[0] = frame.iloc[0, 0] = pits.to_array()[0, 0] = pits.to_recarray()['t'][0] = 2
        self.assert_columns(pits, t=[1])
