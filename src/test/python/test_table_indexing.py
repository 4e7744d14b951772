import numpy as np

from table_testing import TableTestCase, table_of


class IndexingTest(TableTestCase):
    def setUp(self):
        self.grid = table_of(x=[10, 20, 30], y=[11, 21, 31], z=[12, 22, 32])

    def test_numbers_and_slices(self):
        self.assert_columns(self.grid[1], x=[20], y=[21], z=[22])
        self.assert_columns(self.grid[:, 1], y=[11, 21, 31])
        self.assert_columns(self.grid[1, 1], y=[21])
        self.assert_columns(self.grid[-1, -1], z=[32])
        self.assert_columns(self.grid[:2, :2], x=[10, 20], y=[11, 21])
        self.assert_columns(self.grid[::2, ::2], x=[10, 30], z=[12, 32])
        self.assert_columns(self.grid[::-1, :], x=[30, 20, 10], y=[31, 21, 11], z=[32, 22, 12])
        self.assert_columns(self.grid[5:], x=[], y=[], z=[])

    def test_lists_booleans_and_names(self):
        self.assert_columns(self.grid[[2, 0], 'y'], y=[31, 11])
        self.assert_columns(self.grid[self.grid['x'] > 10, [2, 0]], z=[22, 32], x=[20, 30])
        self.assert_columns(self.grid[['z', 'x']][0], z=[12], x=[10])
        self.assert_columns(self.grid[np.ma.array([True, True, False], mask=[1, 0, 0]), 0], x=[20])
        self.assert_columns(self.grid[[], 0], x=[])

    def test_bad_indices(self):
        for index, error, message in [
            (3, IndexError, 'no row 3'), ((0, -4), IndexError, 'no column -4'), ((0, 0, 0), IndexError, 'two dim'),
            ([True], IndexError, 'booleans'), (1.5, TypeError, 'float'), (None, TypeError, 'NoneType'),
        ]:
            with self.subTest(index=index), self.assertRaisesRegex(error, message):
                self.grid[index]

    def test_writing_pairs_columns_by_position(self):
        self.grid[::-2, 1:] = table_of(p=[1, 2], q=[3, None])
        self.assert_columns(self.grid, x=[10, 20, 30], y=[2, 21, 1], z=[None, 22, 3])
        self.grid[0] = self.grid[1]
        self.assert_columns(self.grid, x=[20, 20, 30], y=[21, 21, 1], z=[22, 22, 3])

    def test_writing_widens_and_keeps_attributes(self):
        pits = table_of(pit=['N', 'S'], t=[1, 2])
        pits.set_column_attributes('t', {'unit': 'kt'})
        pits[-1] = table_of(pit=['South'], t=[2.5])
        self.assert_columns(pits, pit=['N', 'South'], t=[1, 2.5])
        self.assertEqual(pits.col('t').attrs, {'unit': 'kt'})

    def test_a_refused_write_changes_nothing(self):
        with self.assertRaisesRegex(ValueError, '2 by 3.*1 by 1'):
            self.grid[:2] = table_of(x=[1])
        with self.assertRaisesRegex(TypeError, 'needs a Table'):
            self.grid[0, 0] = 5
        with self.assertRaisesRegex(TypeError, "'y' would mix"):
            self.grid[0, :2] = table_of(x=[1], y=[np.datetime64('2027')])
        self.assert_columns(self.grid[0], x=[10], y=[11], z=[12])
