"""Figures are Excel's results for the same arguments, or follow from the arithmetic beside them."""

import importlib
import math
import sys
import unittest
import unittest.mock
from decimal import Decimal

import numpy as np
import pandas as pd

import numpy_financial


def imported_without_numpy():
    with unittest.mock.patch.dict(sys.modules, numpy=None):
        for name in [name for name in sys.modules if name.startswith('numpy_financial')]:
            del sys.modules[name]
        return importlib.import_module('numpy_financial')


class OnEitherRuntime:
    def near(self, actual, expected, within=1e-9):
        self.assertEqual(np.shape(actual), np.shape(expected))
        self.assertIsInstance(actual, self.sequence if np.ndim(expected) else float)
        np.testing.assert_allclose(actual, expected, rtol=0, atol=within)

    def test_excel_figures(self):
        npf = self.npf
        self.near(npf.fv(0.06 / 12, 10, -200, -500, 'begin'), 2581.40, 0.005)
        self.near(npf.fv(0.01, 12, -1000, 0), 12682.50, 0.005)
        self.near(npf.pv(0.08 / 12, 240, 500), -59777.15, 0.005)
        self.near(npf.pmt(0.08 / 12, 10, 10000), -1037.03, 0.005)
        self.near(npf.pmt(0.08 / 12, 10, 10000, when=1), -1030.16, 0.005)
        self.near(npf.pmt(0.005, 216, 0, fv=50000), -129.08, 0.005)
        self.near(npf.ipmt(0.1, 3, 3, 8000), -292.45, 0.005)
        self.near(npf.ppmt(0.08, 10, 10, 200000), -27598.05, 0.005)
        self.near(npf.nper(0.01, -100, -1000, 10000, 1), 59.6738657, 1e-7)
        self.near(npf.nper(0.01, -100, -1000), -9.57859404, 1e-8)
        self.near(npf.rate(48, -200, 8000, 0), 0.007701472, 1e-9)
        self.near(npf.npv(0.08, [-40000, 8000, 9200, 10000, 12000, 14500]), 1922.06, 0.005)
        self.near(npf.irr([-70000, 12000, 15000, 18000, 21000, 26000]), 0.0866309, 1e-7)
        self.near(npf.irr([-70000, 12000, 15000, 18000, 21000]), -0.0212448, 1e-7)
        self.near(npf.mirr([-120000, 39000, 30000, 21000, 37000, 46000], 0.1, 0.12), 0.126094, 1e-6)

    def test_a_loan_paid_in_advance(self):
        # 210 at 10%: pay 110 now, and the other 100 with 10 of interest a period later.
        self.near(self.npf.pmt(0.1, 2, 210, when='begin'), -110)
        self.near(self.npf.pv(0.1, 2, -110, when='begin'), 210)
        self.near(self.npf.rate(2, -110, 210, 0, 'begin', guess=0.3), 0.1)
        self.near(self.npf.ipmt(0.1, [0, 1, 2], 2, 210, when='begin'), [math.nan, 0, -10])
        self.near(self.npf.ppmt(0.1, [1, 2], 2, 210, when='begin'), [-110, -100])

    def test_rates_of_zero_and_nearly_zero(self):
        for rate in (0, 1e-15):
            self.near(self.npf.fv(rate, 10, -5, -100), 150)
            self.near(self.npf.pv(rate, 10, -5, -100), 150)
            self.near(self.npf.pmt([rate], 10, 100), [-10])
            self.near(self.npf.nper(rate, -10, 100), 10)
            self.near(self.npf.rate(10, -10, 100, 0, guess=rate), 0)
        self.near(self.npf.rate(10, -10, 100, 0), 0)

    def test_extremes_give_nan_or_infinity(self):
        for shaped in (lambda value: value, lambda value: [value]):
            self.near(self.npf.nper(shaped(0.1), -5, 100), shaped(math.nan))
            self.near(self.npf.pmt(shaped(0.1), 0, 100), shaped(-math.inf))
            self.near(self.npf.fv(shaped(1), 5000, -1, -1), shaped(math.inf))
            self.near(self.npf.pv(shaped(0.1), 1e6, -1), shaped(10))
            self.near(self.npf.fv(shaped(-3), 2, 0, -1), shaped(4))
            self.near(self.npf.fv(shaped(-3), 0.5, 0, -1), shaped(math.nan))
            self.near(self.npf.rate(shaped(10), 5, 100, 100), shaped(math.nan))
        self.near(self.npf.rate(48, -200, 8000, 0, maxiter=1), math.nan)
        self.near(self.npf.mirr([1, 2], 0.1, 0.1), math.nan)
        self.near(self.npf.npv(0.1, []), 0)

    def test_spellings_of_when(self):
        spellings = ['end', 'e', 'finish', 0, 'begin', 'b', 'beginning', 'start', 1]
        self.near(self.npf.fv(0.1, 1, -100, 0, spellings), [100] * 4 + [110] * 5)
        with self.assertRaisesRegex(ValueError, 'middle'):
            self.npf.fv(0.1, 1, -100, 0, 'middle')

    def test_broadcasting(self):
        self.near(self.npf.fv([[0.1], [0.2]], (1, 2, 0), 0, -100), [[110, 121, 100], [120, 144, 100]])
        self.near(self.npf.rate([1, 2], 0, -100, 121), [0.21, 0.1])
        self.near(self.npf.fv([], 1, 0, [-100]), [])
        self.near(self.npf.npv([0, 0.1], [-100, 121]), [21, 10])
        self.near(self.npf.npv([0, 0.1], [[-100, 121], [0, 11]]), [[21, 11], [10, 10]])
        self.near(self.npf.irr([[-100, 110], [-100, 150]]), [0.1, 0.5])
        self.near(self.npf.irr([[-100], [110]]), 0.1)
        self.near(self.npf.mirr([-100, 100, 0], 0, [0.21, 0.44]), [0.1, 0.2])
        with self.assertRaisesRegex(ValueError, 'broadcast'):
            self.npf.fv([0.1, 0.2], [1, 2, 3], 0, -100)

    def test_what_counts_as_a_number(self):
        self.near(self.npf.fv(Decimal('0.1'), 1, 0, Decimal(-100)), 110)
        for call in (lambda: self.npf.fv('0.1', 1, 0, 1), lambda: self.npf.pv(None, 1, 1), lambda: self.npf.irr(5)):
            with self.assertRaisesRegex(TypeError, 'npf needs'):
                call()

    def test_irr_picks_its_root(self):
        def flows(*rates):
            return np.poly([1 + rate for rate in rates]).tolist()

        self.near(self.npf.irr(flows(0.4, 0.1, 0.25)), 0.1)
        self.near(self.npf.irr(flows(-0.01, 3)), 3)
        self.near(self.npf.irr(flows(-0.5, -0.2)), -0.2)
        self.near(self.npf.irr(flows(0.1, 0.1)), 0.1, 1e-6)
        self.near(self.npf.irr([-100, 40, 60]), 0)
        self.near(self.npf.irr([0, -1e300, 2e300, 0]), 1)
        for rootless in ([], [0, 0], [1, 2], [-1, 1, -1], [-1, math.nan, 2], [-1, math.inf]):
            self.near(self.npf.irr(rootless), math.nan)


class WithoutNumpyTest(OnEitherRuntime, unittest.TestCase):
    npf = imported_without_numpy()
    sequence = list


class WithNumpyTest(OnEitherRuntime, unittest.TestCase):
    npf = numpy_financial
    sequence = np.ndarray

    def test_arrays_series_and_frames(self):
        self.near(self.npf.fv(np.float64(0.1), np.arange(2), 0, pd.Series([-1, -10]), np.array([0, 1])), [1, 11])
        self.near(self.npf.irr(pd.Series([-100, 110], [5, 6])), 0.1)
        self.near(self.npf.irr(pd.DataFrame([[-100, 110], [-100, 150]])), [0.1, 0.5])

    def test_masked_cells(self):
        self.assertEqual(self.npf.fv(0, 1, 0, np.ma.array([-1, -2], mask=[0, 1])).tolist(), [1, None])
        self.near(self.npf.irr(np.ma.array([-100, 999, 121], mask=[0, 1, 0])), 0.1)

    def test_irr_agrees_with_the_polynomials_roots(self):
        for flows in np.random.default_rng(5).normal(size=(200, 7)):
            rates = [root.real - 1 for root in np.roots(flows) if root.imag == 0 and root.real > 0]
            expected = min(rates, key=lambda rate: (rate < 0, abs(rate)), default=math.nan)
            self.near(self.npf.irr(flows), expected, 1e-7)
