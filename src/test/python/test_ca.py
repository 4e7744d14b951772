import unittest
from datetime import datetime

import numpy as np

from sylib.calculator import ca

NAN = float('nan')
EVENTS = [ca.changed, ca.changed_up, ca.changed_down, ca.local_max, ca.local_min]


def flags(picture):
    return np.ma.array([mark == 'x' for mark in picture], mask=[mark == '?' for mark in picture], dtype=bool)


class CaTest(unittest.TestCase):
    def check(self, result, picture):
        """In a picture, x is true, a dot is false and ? is masked."""
        self.assertEqual(result.dtype, bool)
        self.assertEqual(''.join({True: 'x', False: '.', None: '?'}[cell] for cell in result.tolist()), picture)

    def test_changes_in_every_type(self):
        levels = np.array([1, 1, 3, 0, 0])
        for dtype in (int, float, 'uint8', str, 'M8[D]', 'm8[h]'):
            with self.subTest(dtype=dtype):
                signal = levels.astype(dtype)
                self.check(ca.changed(signal), '..xx.')
                self.check(ca.changed_up(signal), '..x..')
                self.check(ca.changed_down(signal), '...x.')
                self.check(ca.local_max(signal), '..x..')
                self.check(ca.global_max(signal), '..x..')
                self.check(ca.global_min(signal), '...xx')
        self.check(ca.changed_down(flags('x.x')), '.x.')

    def test_changes_beside_gaps(self):
        self.check(ca.changed([1, NAN, NAN, 2, 3]), '....x')
        self.check(ca.changed_up([1, None, 2, 3]), '.??x')

    def test_peaks_include_flat_tops_but_not_ends_or_steps(self):
        signal = [9, 2, 5, 5, 1, 1, 3, 3, 4, 0]
        self.check(ca.local_max(signal), '..xx....x.')
        self.check(ca.local_min(signal), '.x..xx....')

    def test_extremes_beside_gaps(self):
        for gap in (None, NAN):
            self.check(ca.local_max([1, 5, gap, 1, 2, 1]), '....x.')
            self.check(ca.local_min([3, gap, 3]), '...')
            self.check(ca.global_max([-1, gap, -2]), 'x..')
            self.check(ca.global_min([gap, gap]), '..')

    def test_first_and_last(self):
        self.check(ca.first(flags('?.xx.x?')), '..x....')
        self.check(ca.last(flags('?.xx.x?')), '.....x.')
        self.check(ca.first([0, NAN, 7]), '..x')
        self.check(ca.last(flags('..')), '..')

    def test_shift_array(self):
        for shift, expected in [(0, [1, None, 3]), (1.0, [None, 1, None]), (-2, [3, None, None]), (9, [None] * 3)]:
            self.assertEqual(ca.shift_array([1, None, 3], shift).tolist(), expected)
        self.assertEqual(ca.shift_array(['p', 'q'], 1).tolist(), [None, 'p'])
        self.assertEqual(np.where(ca.shift_array(flags('xx'), 1), 1, 0).tolist(), [0, 1])

    def test_moving_runs(self):
        runs = flags('x..xxx..x')
        self.check(ca.shift_seq_start(runs, 1), '....xx...')
        self.check(ca.shift_seq_start(runs, -1), 'x.xxxx.xx')
        self.check(ca.shift_seq_start(runs, -99), 'xxxxxxxxx')
        self.check(ca.shift_seq_end(runs, 1), 'xx.xxxx.x')
        self.check(ca.shift_seq_end(runs, -2), '...x.....')
        self.check(ca.shift_seq_end(flags('x??.'), 1), 'xx?.')
        self.check(ca.shift_seq_start(flags('xx?xx'), 1), '.x?.x')

    def test_nand_and_nor(self):
        self.check(ca.nand(flags('..xx?'), flags('.x.xx')), 'xxx.?')
        self.check(ca.nor(flags('..xx.'), flags('.x.x?')), 'x...?')
        self.check(ca.nand([True, False, None], True), '.x?')
        self.assertTrue(ca.nor(False, 0))

    def test_median(self):
        self.assertEqual(ca.median([9, None, 1, NAN, 2, 4]), 3)
        self.assertEqual(ca.median([datetime(2027, 1, 3), datetime(2027, 1, 1)]), np.datetime64('2027-01-02'))
        self.assertTrue(np.isnan(ca.median([])) and np.isnan(ca.median([None])))
        self.assertTrue(np.isnat(ca.median(np.array([], 'M8[D]'))))

    def test_empty_and_one_row(self):
        keeping = [ca.global_max, ca.global_min, ca.first, ca.last,
                   lambda column: ca.shift_seq_start(column, -1), lambda column: ca.shift_seq_end(column, 1)]
        for function in EVENTS + keeping:
            self.check(function([]), '')
            self.check(function([4]), '.' if function in EVENTS else 'x')
        self.check(ca.shift_array(flags(''), 1), '')
        self.check(ca.shift_array(flags('x'), -1), '?')
        self.check(ca.nand([], []), '')
        self.assertEqual(ca.median([4]), 4)

    def test_bad_arguments(self):
        for call, message in [
            (lambda: ca.changed(4), 'ca.changed needs one column'), (lambda: ca.first(np.ones((2, 2))), 'one column'),
            (lambda: ca.shift_array([1], 0.5), 'whole number'), (lambda: ca.median(['p']), 'text'),
        ]:
            with self.assertRaisesRegex(TypeError, message):
                call()
