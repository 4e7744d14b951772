import pathlib
import tempfile
from datetime import date, datetime, timedelta
from decimal import Decimal

import numpy as np
import pandas as pd

from sympathy.api.table import Table
from table_testing import TableTestCase, cells, table_of

DAY = datetime(2027, 5, 1)


class RowsTest(TableTestCase):
    def test_round_trip(self):
        rows = [(1, 'p', DAY, True), (None, None, None, None)]
        made = Table.from_rows(['n', 'text', 'day', 'flag'], iter(rows))
        self.assertEqual(list(made.to_rows()), rows)
        self.assertEqual([type(cell) for cell in next(made.to_rows())], [int, str, datetime, bool])

    def test_a_column_without_values_needs_a_type(self):
        self.assert_columns(Table.from_rows(['x', 'y'], [[1, None]]), x=[1])
        self.assert_columns(Table.from_rows(['x'], []))
        typed = Table.from_rows(['x', 'y'], [[1, None]], missing_type=str)
        self.assert_columns(typed, x=[1], y=[None])
        self.assertEqual([dtype.kind for dtype in typed.types()], ['i', 'U'])
        self.assertEqual(Table.from_rows(['x', 'y'], [], [int, 'M8[D]']).types(), [np.int64, np.dtype('M8[us]')])

    def test_types_convert(self):
        made = Table.from_rows(['x', 'y', 'z'], [['1.5', 250, '2027-05-01'], [None] * 3], [float, str, 'M8[D]'])
        self.assert_columns(made, x=[1.5, None], y=['250', None], z=[DAY, None])

    def test_bad_rows(self):
        for arguments, error, message in [
            ((['x'], [[1], [1, 2]]), ValueError, 'Row 1 has length 2'), ((['x'], [1]), TypeError, 'Row 0'),
            ((['x', 'x'], []), ValueError, "named 'x'"), (('xy', []), TypeError, 'list of names'),
            ((['x'], [], [int, int]), ValueError, 'column_types'), ((['x'], [['p']], [int]), ValueError, "'x'.*int"),
        ]:
            with self.subTest(arguments=arguments), self.assertRaisesRegex(error, message):
                Table.from_rows(*arguments)


class ArraysTest(TableTestCase):
    def test_array_round_trip(self):
        for grid in (np.array([[1, 2], [3, 4]]), np.ma.array([[1, 2], [3, 4]], mask=[[0, 1], [0, 0]])):
            made = Table.from_array(['x', 'y'], grid)
            self.assertEqual(cells(made['x']), [1, 3])
            self.assertEqual((made.to_array().tolist(), type(made.to_array())), (grid.tolist(), type(grid)))
        self.assertEqual(Table().to_array().shape, (0, 0))
        with self.assertRaisesRegex(ValueError, 'each name: 1'):
            Table.from_array(['x'], np.ones((2, 2)))

    def test_mixed_columns_keep_their_values(self):
        self.assertEqual(table_of(x=[1], y=['p'], z=[DAY]).to_array().tolist(), [[1, 'p', DAY]])
        self.assert_columns(Table.from_array(['x', 'y'], [[1, 'p']]), x=[1], y=['p'])

    def test_matrix(self):
        matrix = table_of(x=[1, 3], y=[2, 4]).to_matrix()
        self.assertEqual((matrix * matrix).tolist(), [[7, 10], [15, 22]])
        self.assert_columns(Table.from_matrix(['p', 'q'], matrix), p=[1, 3], q=[2, 4])
        self.assert_columns(Table.from_matrix(['p'], table_of(x=[1, None]).to_matrix()), p=[1, None])

    def test_recarray(self):
        records = table_of(x=[1, 2], y=['p', 'q']).to_recarray()
        self.assertEqual((records.x.tolist(), records[1].y), ([1, 2], 'q'))
        self.assert_columns(Table.from_recarray(records), x=[1, 2], y=['p', 'q'])
        self.assert_columns(
            Table.from_recarray(table_of(x=[1, None], y=[None, DAY]).to_recarray()), x=[1, None], y=[None, DAY])
        self.assertIsNone(Table().to_recarray())
        with self.assertRaisesRegex(TypeError, 'from_array'):
            Table.from_recarray(np.ones(2))


class PandasTest(TableTestCase):
    def test_pandas_types(self):
        for given, kind, expected in [
            (pd.array([2 ** 60 + 1, None], 'Int64'), 'i', [2 ** 60 + 1, None]),
            (pd.array([None, None], 'Int64'), 'i', [None, None]),
            (pd.array([0.5, None], 'Float64'), 'f', [0.5, None]),
            (pd.array([True, None], 'boolean'), 'b', [True, None]),
            (pd.array(['p', None], 'string'), 'U', ['p', None]),
            (['p', np.nan], 'U', ['p', None]),
            ([1.5, np.nan], 'f', [1.5, 'nan']),
            (pd.Categorical(['q', None, 'p']), 'U', ['q', None, 'p']),
            (pd.Categorical([7, None]), 'i', [7, None]),
            (pd.Categorical([None]), None, [None]),
            (pd.cut([1, 9], [0, 5]), 'U', ['(0, 5]', None]),
            (pd.interval_range(0, 1), 'U', ['(0, 1]']),
            (pd.PeriodIndex(['2027-05', None], freq='M'), 'M', [DAY, None]),
            (pd.DatetimeIndex([DAY, None], tz='Australia/Perth'), 'M', [DAY, None]),
            ([date(2027, 5, 1), None], 'M', [DAY, None]),
            (pd.to_timedelta([36], unit='h'), 'm', [timedelta(hours=36)]),
            ([Decimal('0.25'), None], 'f', [0.25, None]),
            (pd.arrays.SparseArray([0, 3]), 'i', [0, 3]),
        ]:
            with self.subTest(given=given):
                made = Table.from_dataframe(pd.DataFrame({'x': given}))
                self.assert_columns(made, x=expected)
                self.assertIn(made.column_type('x').kind, kind or 'Uf')

    def test_labels_become_distinct_names_and_the_index_is_dropped(self):
        labels = pd.Index([0, ('t', 'sum'), ('pit', ''), pd.Timestamp(DAY), 'x', 'x', 'x (1)', ''], dtype=object)
        made = Table.from_dataframe(pd.DataFrame([range(8)], columns=labels, index=['row']))
        self.assertEqual(made.column_names(), ['0', 't sum', 'pit', '2027-05-01', 'x', 'x (2)', 'x (1)', 'Column 7'])
        self.assertEqual(list(made.to_rows()), [tuple(range(8))])

    def test_to_dataframe(self):
        self.assertEqual(str(table_of(p=[3, 5], q=[4, 6]).to_dataframe()), '   p  q\n0  3  4\n1  5  6')
        self.assertEqual(Table().to_dataframe().shape, (0, 0))

    def test_masked_cells_are_missing_in_pandas(self):
        for value in (1, 2 ** 60 + 1, 0.5, True, 'p', DAY, datetime(9999, 12, 31), timedelta(1)):
            with self.subTest(value=value):
                frame = table_of(x=[value, None]).to_dataframe()
                self.assertEqual(frame['x'].isna().tolist(), [False, True])
                self.assertEqual(cells(Table.from_dataframe(frame)['x'])[0], value)

    def test_series(self):
        made = Table()
        made.set_column_from_series(pd.Series([1, 2], [9, 8], name='x'))
        made.set_column_from_series(made.get_column_to_series('x') * 2, 'y')
        self.assert_columns(made, x=[1, 2], y=[2, 4])
        self.assertEqual(made.get_column_to_series('y').name, 'y')
        with self.assertRaisesRegex(ValueError, 'no name'):
            made.set_column_from_series(pd.Series([1, 2]))
        with self.assertRaisesRegex(TypeError, 'not Series'):
            Table.from_dataframe(pd.Series([1]))


class CsvTest(TableTestCase):
    def written(self, source, **options):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, 'out.csv')
            source.to_csv(str(path), **options)
            return path.read_bytes().decode(options.get('encoding', 'utf-8')).split('\r\n')[:-1]

    def test_defaults(self):
        source = table_of(n=[-1.5, np.nan], text=['å;"b"', None], day=[DAY, None])
        self.assertEqual(self.written(source), ['n;text;day', '-1.5;"å;""b""";2027-05-01 00:00:00', ';;'])
        self.assertEqual(self.written(table_of(x=[None, 1])), ['x', '""', '1'])

    def test_options(self):
        lines = self.written(table_of(x=['å|b'], y=[1]), header=False, encoding='latin-1', delimiter='|', quotechar='~')
        self.assertEqual(lines, ['~å|b~|1'])
        with self.assertRaisesRegex(ValueError, 'one character'):
            self.written(Table(), delimiter='')

    def test_text_never_becomes_a_formula(self):
        source = table_of(**{'=x': ['=1+1', '+1', '-1', '@p', ' =1', 'p,=1', 'p=1']})
        self.assertEqual(self.written(source), ["'=x", "'=1+1", "'+1", "'-1", "'@p", "' =1", '"p,=1"', 'p=1'])
