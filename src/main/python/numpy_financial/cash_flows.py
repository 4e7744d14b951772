"""Uneven cash flows, one for each period and the first one now. A list of such lists gives a result for each."""

from __future__ import annotations

import math

from .arithmetic import divide, numpy, power
from .broadcasting import as_result, broadcast_each, is_sequence, number
from .roots import rate_of_return

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


def npv(rate: Any, values: Any) -> Any:
    """The net present value. Several rates and several projects give a row for each rate."""
    if is_sequence(rate):
        return as_result([npv(each, values) for each in rate])
    return _for_each_project(values, lambda flows: _discounted(number(rate), flows))


def irr(values: Any) -> Any:
    """The smallest rate of 0 or more with a net present value of 0, else the negative one nearest 0, else NaN."""
    return _for_each_project(values, rate_of_return)


def mirr(values: Any, finance_rate: Any, reinvest_rate: Any) -> Any:
    """The rate of return when outlays are financed at one rate and income is reinvested at another."""
    return _for_each_project(values, lambda flows: broadcast_each(
        lambda finance, reinvest: _modified_return(flows, finance, reinvest), finance_rate, reinvest_rate))


def _for_each_project(values: Any, formula: Callable[[list[float]], Any]) -> Any:
    if isinstance(values, (str, bytes, dict)) or not hasattr(values, '__iter__'):
        raise TypeError(f'npf needs a list of cash flows, but got one {type(values).__name__}. '
                        'Pass one flow for each period, as in [-100, 60, 60].')
    if numpy is not None and hasattr(values, 'ndim'):
        # A masked flow counts as 0, which keeps the later ones in their periods.
        values = numpy.ma.filled(numpy.ma.asarray(values, float), 0).tolist()
    items = list(values)
    if items and all(map(is_sequence, items)):
        if any(len(row) != 1 for row in items):
            return as_result([_for_each_project(project, formula) for project in items])
        # A model's array has two dimensions even with one column, and a lone flow is no project.
        items = [row[0] for row in items]
    return formula([number(item) for item in items])


def _discounted(rate: float, flows: list[float]) -> float:
    return sum((divide(flow, power(1 + rate, period)) for period, flow in enumerate(flows) if flow), 0.0)


def _modified_return(flows: list[float], finance_rate: float, reinvest_rate: float) -> float:
    if not (any(flow < 0 for flow in flows) and any(flow > 0 for flow in flows)):
        return math.nan
    income = _discounted(reinvest_rate, [0.0 if flow < 0 else flow for flow in flows])
    outlay = _discounted(finance_rate, [0.0 if flow > 0 else -flow for flow in flows])
    return float(power(divide(income, outlay), 1 / (len(flows) - 1)) * (1 + reinvest_rate) - 1)
