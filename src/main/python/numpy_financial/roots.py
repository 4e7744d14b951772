"""The internal rate of return, by the method of the engine's RateOfReturn, so that both find the same root.

It walks away from a rate of 0 in steps that are too short to cross a root, so the first that it meets is the one.
"""

from __future__ import annotations

import math

from .arithmetic import divide

_ROUNDING = 4 * 2.0 ** -52


def rate_of_return(flows: list[float]) -> float:
    if not (flows and all(map(math.isfinite, flows)) and min(flows) < 0 < max(flows)):
        return math.nan
    forwards = _significant(flows)
    # The present value is a polynomial in 1 / (1 + rate), and the future value one in 1 + rate.
    discount = _largest_root_up_to_one(forwards)
    if not math.isnan(discount):
        return 1 / discount - 1
    return _largest_root_up_to_one(forwards[::-1]) - 1


def _significant(flows: list[float]) -> list[float]:
    """Without the zeros at either end, and scaled exactly so that squares cannot overflow."""
    used = [period for period, flow in enumerate(flows) if flow]
    exponent = math.frexp(max(abs(flow) for flow in flows))[1] - 1
    return [math.ldexp(flow, -exponent) for flow in flows[used[0]:used[-1] + 1]]


def _largest_root_up_to_one(coefficients: list[float]) -> float:
    total = math.fsum(coefficients)
    if total == 0:
        return 1.0
    highest_first = [coefficient if total > 0 else -coefficient for coefficient in reversed(coefficients)]
    x = 1.0
    while x > 0:
        # The pull is the terms that lead towards zero. They bend the curve most at the current x.
        value = slope = pull = pull_slope = pull_bend = 0.0
        for coefficient in highest_first:
            slope = slope * x + value
            value = value * x + coefficient
            pull_bend = pull_bend * x + 2 * pull_slope
            pull_slope = pull_slope * x + pull
            pull = pull * x - coefficient if coefficient < 0 else pull * x
        if value <= _ROUNDING * pull:
            return x
        # The polynomial stays above value - slope * step - pull_bend * step² / 2.
        root = math.sqrt(slope * slope + 2 * pull_bend * value)
        step = divide(2 * value, slope + root) if slope >= 0 else divide(root - slope, pull_bend)
        if x - step == x:
            return x
        x -= step
    return math.nan
