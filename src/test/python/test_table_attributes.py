from datetime import date, timedelta

import numpy as np

from table_testing import TableTestCase, table_of


class AttributesTest(TableTestCase):
    def setUp(self):
        self.pits = table_of(t=[1], pit=['N'])
        self.pits.set_name('Pits')
        self.pits.set_table_attributes({'year': 2027})
        self.pits.set_column_attributes('t', {'unit': 'kt'})

    def test_reading(self):
        self.assertEqual(self.pits.get_attributes(), ({'year': 2027}, {'t': {'unit': 'kt'}, 'pit': {}}))
        self.assertEqual((self.pits.attr('year'), self.pits.attr('month')), (2027, None))

    def test_setting_replaces(self):
        self.pits.set_attributes(({'site': b'Mine'}, {'t': {'dry': np.True_}}))
        self.assertEqual(self.pits.get_table_attributes(), {'site': 'Mine'})
        self.assertEqual(list(self.pits.get_column_attributes('t')), ['dry'])
        self.assertIs(self.pits.col('t').attr('dry'), True)

    def test_a_refused_change_changes_nothing(self):
        before = self.pits.get_attributes()
        with self.assertRaises(KeyError):
            self.pits.set_attributes(({}, {'t': {}, 'fe': {}}))
        with self.assertRaisesRegex(TypeError, 'pair'):
            self.pits.set_attributes({'a': 1, 'b': 2})
        self.assertEqual(self.pits.get_attributes(), before)

    def test_a_replaced_column_loses_its_attributes(self):
        self.pits['t'] = [2]
        self.assertEqual(self.pits.get_column_attributes('t'), {})

    def test_attributes_are_copied_both_ways(self):
        limits = np.array([1, 2])
        self.pits.set_table_attributes({'limits': limits})
        limits[0] = self.pits.attr('limits')[1] = self.pits.attrs['limits'] = 9
        self.assertEqual(self.pits.attr('limits').tolist(), [1, 2])

    def test_refused_values(self):
        for value in (None, date.min, timedelta(1), np.timedelta64(1, 'D'), [1], np.ones((1, 1)), np.ma.array([1])):
            with self.subTest(value=value), self.assertRaisesRegex(TypeError, "attribute 'x'"):
                self.pits.set_column_attributes('t', {'x': value})
        with self.assertRaisesRegex(ValueError, 'ASCII'):
            self.pits.set_table_attributes({'x': 'å'.encode()})

    def test_rules_on_names(self):
        for name in ('', '__table_x__', '__table___'):
            with self.subTest(name=name), self.assertRaises(ValueError):
                self.pits.set_table_attributes({name: 1})
        self.pits.set_attributes(({'.': 1, '__table_x': 2}, {'t': {'__table_x__': 3}}))
        self.assertEqual(self.pits.attrs, {'.': 1, '__table_x': 2})
        self.assertEqual(self.pits.col('t').attrs, {'__table_x__': 3})

    def test_names_and_types(self):
        self.assertEqual([self.pits.names(kind) for kind in (None, 'cols', 'attrs', 'name')],
                         [['t', 'pit'], ['t', 'pit'], ['year'], ['Pits']])
        self.assertEqual(self.pits.types(), [np.dtype('int64'), np.dtype('U1')])
        self.assertEqual(self.pits.types('attrs'), [np.dtype(int)])
        self.assertEqual(self.pits.names('attrs', ['name', 'expr']), [{'name': 'year', 'expr': ".attr('year')"}])
        self.assertEqual(self.pits.completions(), ["['t']", "['pit']", ".attr('year')"])
        self.pits.set_name(None)
        self.assertEqual((self.pits.get_name(), self.pits.names('name')), (None, []))
        for arguments in (['rows'], ['cols', ['colour']]):
            with self.assertRaises(ValueError):
                self.pits.names(*arguments)

    def test_clear_keeps_the_name_alone(self):
        self.pits.clear()
        self.assertEqual((self.pits.get_attributes(), self.pits.get_name()), (({}, {}), 'Pits'))
        self.assertEqual(self.pits.number_of_rows(), 0)

    def test_source_and_indexing_carry_everything(self):
        other = table_of(old=[1, 2, 3])
        other.source(self.pits, shallow=True)
        for made in (other, self.pits[:]):
            self.assertEqual((made.get_attributes(), made.get_name()), (self.pits.get_attributes(), 'Pits'))
