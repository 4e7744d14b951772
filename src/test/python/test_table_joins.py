from datetime import datetime

import numpy as np

from sympathy.api import table
from table_testing import TableTestCase, table_of

DAY = datetime(2027, 5, 1)


class SideBySideTest(TableTestCase):
    def test_update_and_hjoin_overwrite_a_clash(self):
        for method in (table.Table.update, table.Table.hjoin):
            left, right = table_of(x=[1], y=[2]), table_of(z=[4], x=[3])
            left.set_table_attributes({'kept': 1, 'both': 1})
            right.set_table_attributes({'both': 2})
            right.set_name('Right')
            method(left, right)
            self.assert_columns(left, x=[3], y=[2], z=[4])
            self.assertEqual((left.attrs, left.get_name()), ({'kept': 1, 'both': 2}, 'Right'))

    def test_rename_finds_a_free_name(self):
        left = table_of(x=[1])
        left.hjoin(table_of(x=[2]), rename=True)
        left.hjoin(table_of(**{'x': [3], 'x (2)': [4]}), rename=True)
        self.assert_columns(left, **{'x': [1], 'x (1)': [2], 'x (3)': [3], 'x (2)': [4]})

    def test_unequal_lengths_need_a_mask(self):
        left = table_of(x=[1])
        with self.assertRaisesRegex(ValueError, 'mask=True'):
            left.hjoin(table_of(y=[1, 2]))
        with self.assertRaisesRegex(ValueError, 'length'):
            left.update(table_of(y=[1, 2]))
        left.hjoin(table_of(y=['p', 'q']), mask=True)
        left.hjoin(table_of(z=np.array([], 'M8[D]')), mask=True)
        left.hjoin(table.Table())
        self.assert_columns(left, x=[1, None], y=['p', 'q'], z=[None, None])
        self.assertEqual(left.types(), [np.dtype('int64'), np.dtype('U1'), np.dtype('M8[us]')])

    def test_update_column(self):
        left = table_of(x=[1])
        left.update_column('x', table_of(x=[2]))
        left.update_column('y', table_of(z=[3]), 'z')
        self.assert_columns(left, x=[2], y=[3])


class VjoinTest(TableTestCase):
    def joined(self, **options):
        return table_of(n=[1], both=[1], text=['p']).vjoin([table_of(day=[DAY], both=[2.5])], **options)

    def test_fill_pads_with_blanks(self):
        joined = self.joined()
        self.assert_columns(joined, n=[1, 'nan'], both=[1, 2.5], text=['p', ''], day=[None, DAY])
        self.assertIs(type(joined['day']), np.ndarray)

    def test_none_masks(self):
        joined = self.joined(fill=None)
        self.assert_columns(joined, n=[1, None], both=[1, 2.5], text=['p', None], day=[None, DAY])
        self.assertEqual(joined.column_type('n'), np.int64)

    def test_false_keeps_shared_columns(self):
        self.assert_columns(self.joined(fill=False), both=[1, 2.5])
        self.assert_columns(table.Table().vjoin([table_of(x=[1], y=[1]), table_of(x=[2])], fill=False), x=[1, 2])

    def test_output_index(self):
        tables = [table_of(x=[1, 2]), table_of(x=[]), table.Table(), table_of(x=[3])]
        for increment, last in [(1, 3), (0, 1), (2, 5)]:
            joined = table.Table().vjoin(iter(tables), 'ignored', 'source', True, increment)
            self.assert_columns(joined, x=[1, 2, 3], source=[0, 0, last])
        self.assert_columns(table_of(x=[9]).vjoin(tables[:1], output_index='source'), x=[9, 1, 2], source=[0, 1, 1])
        self.assert_columns(table.Table().vjoin([], output_index='source'), source=[])

    def test_columns_without_values_do_not_decide_the_type(self):
        joined = table_of(x=[]).vjoin([table_of(x=[None]), table_of(x=[DAY])])
        self.assert_columns(joined, x=[None, DAY])
        self.assertEqual(table_of(x=[1]).vjoin([table_of(y=[])]).column_type('x'), np.int64)

    def test_mixed_types(self):
        self.assert_columns(table_of(x=[12, None]).vjoin([table_of(x=['p'])]), x=['12', None, 'p'])
        with self.assertRaisesRegex(TypeError, "'x' would mix dates and numbers"):
            table_of(x=[1]).vjoin([table_of(x=[DAY])])

    def test_attributes_merge(self):
        first, second = table_of(x=[1]), table_of(x=[2])
        first.set_attributes(({'p': 1}, {'x': {'unit': 't', 'dry': True}}))
        second.set_attributes(({'q': 2}, {'x': {'unit': 'kt'}}))
        first.vjoin([second])
        self.assertEqual(first.get_attributes(), ({'p': 1, 'q': 2}, {'x': {'unit': 'kt', 'dry': True}}))

    def test_a_table_joins_itself_but_only_in_a_list(self):
        pits = table_of(x=[1])
        self.assert_columns(pits.vjoin([pits]), x=[1, 1])
        with self.assertRaisesRegex(TypeError, r'\[other\]'):
            pits.vjoin(pits)


class VsplitTest(TableTestCase):
    def split(self, whole, index, remove_fill=False):
        parts = []
        whole.vsplit(parts, index, remove_fill)
        return parts

    def test_groups_come_in_order_of_first_appearance(self):
        whole = table_of(pit=['S', 'N', 'S'], t=[1, 2, 3])
        for index in ('pit', whole['pit'], [7, 3, 7]):
            south, north = self.split(whole, index)
            self.assert_columns(south, pit=['S', 'S'], t=[1, 3])
            self.assert_columns(north, pit=['N'], t=[2])

    def test_no_index_appends_a_table_for_each_row(self):
        parts = [table_of(t=[0])]
        table_of(t=[1, 1]).vsplit(parts, None, False)
        self.assertEqual([list(part.to_rows()) for part in parts], [[(0,)], [(1,)], [(1,)]])
        self.assertEqual(self.split(table_of(t=[]), None), [])

    def test_missing_keys_lose_no_rows(self):
        parts = self.split(table_of(t=range(5)), [np.nan, None, 0, np.nan, None])
        self.assertEqual([part['t'].tolist() for part in parts], [[0, 3], [1, 4], [2]])

    def test_remove_fill_undoes_vjoin(self):
        for fill in (True, None):
            whole = table.Table().vjoin([table_of(n=[0], text=['p']), table_of(day=[DAY])], '', 'source', fill)
            first, second = self.split(whole, 'source', remove_fill=True)
            self.assert_columns(first, n=[0], text=['p'], source=[0])
            self.assert_columns(second, day=[DAY], source=[1])

    def test_remove_fill_keeps_a_blank_index_column(self):
        self.assert_columns(self.split(table_of(pit=[''], note=['']), 'pit', remove_fill=True)[0], pit=[''])

    def test_an_index_of_another_length(self):
        with self.assertRaisesRegex(ValueError, 'each row: 2'):
            self.split(table_of(t=[1, 2]), [0])
