"""Loans and savings with level payments. Each function solves this for one of its terms:

    fv + pv * (1 + rate) ** nper + pmt * (1 + rate * when) * ((1 + rate) ** nper - 1) / rate = 0
"""

from __future__ import annotations

import math

from .arithmetic import divide, expm1, log1p, power, where
from .broadcasting import broadcast, broadcast_each, is_sequence

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_TIMINGS = {'end': 0, 'e': 0, 'finish': 0, 0: 0, 'begin': 1, 'b': 1, 'beginning': 1, 'start': 1, 1: 1}
# Nearer to 0 than this, the slope's general form loses its digits and its limit is the better figure.
_TINY_RATE = 1e-9


def fv(rate: Any, nper: Any, pmt: Any, pv: Any, when: Any = 'end') -> Any:
    """The value after the last period."""
    return broadcast(_future_value, rate, nper, pmt, pv, _timing(when))


def pv(rate: Any, nper: Any, pmt: Any, fv: Any = 0, when: Any = 'end') -> Any:
    """The value before the first period."""
    return broadcast(_present_value, rate, nper, pmt, fv, _timing(when))


def pmt(rate: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = 'end') -> Any:
    """The payment in each period."""
    return broadcast(_payment, rate, nper, pv, fv, _timing(when))


def ipmt(rate: Any, per: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = 'end') -> Any:
    """The interest in payment number `per`, counted from 1."""
    return broadcast(_interest, rate, per, nper, pv, fv, _timing(when))


def ppmt(rate: Any, per: Any, nper: Any, pv: Any, fv: Any = 0, when: Any = 'end') -> Any:
    """The principal in payment number `per`, counted from 1."""
    return broadcast(_principal, rate, per, nper, pv, fv, _timing(when))


def nper(rate: Any, pmt: Any, pv: Any, fv: Any = 0, when: Any = 'end') -> Any:
    """The number of periods."""
    return broadcast(_periods, rate, pmt, pv, fv, _timing(when))


def rate(
        nper: Any, pmt: Any, pv: Any, fv: Any, when: Any = 'end', guess: Any = None, tol: Any = None,
        maxiter: int = 100) -> Any:
    """The rate for each period, by Newton's method from `guess`. NaN where that does not settle."""
    start, tolerance = 0.1 if guess is None else guess, 1e-6 if tol is None else tol
    return broadcast_each(_solve_rate, nper, pmt, pv, fv, _timing(when), start, tolerance, maxiter)


def _timing(when: Any) -> Any:
    if is_sequence(when):
        return [_timing(item) for item in when]
    timing = _TIMINGS.get(when.item() if hasattr(when, 'item') else when)
    if timing is None:
        raise ValueError(f"npf does not know when={when!r}. Use 'end' or 0, or 'begin' or 1.")
    return timing


def _accumulated(rate: Any, nper: Any, when: Any) -> Any:
    """What payments of 1 grow to. expm1 and log1p keep the digits of a tiny rate."""
    gain = where(rate > -1, expm1(nper * log1p(rate)), power(1 + rate, nper) - 1)
    return where(rate == 0, nper, (1 + rate * when) * divide(gain, rate))


def _future_value(rate: Any, nper: Any, pmt: Any, pv: Any, when: Any) -> Any:
    return -(pv * power(1 + rate, nper) + pmt * _accumulated(rate, nper, when))


def _present_value(rate: Any, nper: Any, pmt: Any, fv: Any, when: Any) -> Any:
    # Discounting is growth with time reversed, which cannot overflow over a long term.
    return _future_value(rate, -nper, -pmt, fv, when)


def _payment(rate: Any, nper: Any, pv: Any, fv: Any, when: Any) -> Any:
    return divide(-(fv + pv * power(1 + rate, nper)), _accumulated(rate, nper, when))


def _interest(rate: Any, per: Any, nper: Any, pv: Any, fv: Any, when: Any) -> Any:
    balance = _future_value(rate, per - 1, _payment(rate, nper, pv, fv, when), pv, when)
    # A payment in advance pays the interest of the period before, so the first one pays none.
    in_advance = where(per == 1, 0.0, divide(balance * rate, 1 + rate))
    return where(per < 1, math.nan, where(when == 1, in_advance, balance * rate))


def _principal(rate: Any, per: Any, nper: Any, pv: Any, fv: Any, when: Any) -> Any:
    return _payment(rate, nper, pv, fv, when) - _interest(rate, per, nper, pv, fv, when)


def _periods(rate: Any, pmt: Any, pv: Any, fv: Any, when: Any) -> Any:
    gain = divide(-(fv + pv) * rate, pmt * (1 + rate * when) + pv * rate)
    return where(rate == 0, divide(-(fv + pv), pmt), divide(log1p(gain), log1p(rate)))


def _solve_rate(
        nper: float, pmt: float, pv: float, fv: float, when: float, guess: float, tolerance: float,
        steps: float) -> float:
    rate = guess
    for _ in range(int(steps)):
        step = divide(fv - _future_value(rate, nper, pmt, pv, when), _slope(rate, nper, pmt, pv, when))
        rate -= step
        if abs(step) < tolerance:
            return rate if rate > -1 else math.nan
        if not math.isfinite(rate):
            break
    return math.nan


def _slope(rate: float, nper: float, pmt: float, pv: float, when: float) -> Any:
    """How the equation's left side changes with the rate."""
    growth_slope = nper * power(1 + rate, nper - 1)
    in_arrears = _accumulated(rate, nper, 0.0)
    arrears_slope = nper * (nper - 1) / 2 if abs(rate) < _TINY_RATE else (growth_slope - in_arrears) / rate
    return pv * growth_slope + pmt * (when * in_arrears + (1 + rate * when) * arrears_slope)
