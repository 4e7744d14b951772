"""Financial functions with numpy-financial's names and arguments, which also work without numpy.

Money paid out is negative, and a rate is a fraction for each period. See docs/npf-and-ca.md.
"""

from .annuities import fv, ipmt, nper, pmt, ppmt, pv, rate
from .cash_flows import irr, mirr, npv

__all__ = ['fv', 'ipmt', 'irr', 'mirr', 'nper', 'npv', 'pmt', 'ppmt', 'pv', 'rate']
