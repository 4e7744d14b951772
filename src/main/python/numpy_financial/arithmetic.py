"""Arithmetic on floats or numpy arrays alike, which gives NaN or infinity where Python would raise."""

from __future__ import annotations

import math

# Importing typing would slow the start of GraalPy.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

numpy: Any
try:
    numpy = __import__('numpy')
except ImportError:
    numpy = None


def where(condition: Any, then: Any, otherwise: Any) -> Any:
    if isinstance(condition, bool):
        return then if condition else otherwise
    return numpy.where(condition, then, otherwise)


def divide(top: Any, bottom: Any) -> Any:
    try:
        return top / bottom
    except ZeroDivisionError:
        return top * math.copysign(math.inf, bottom)


def power(base: Any, exponent: Any) -> Any:
    if not isinstance(base, float):
        return numpy.power(base, exponent)
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return -math.inf if base < 0 and exponent % 2 == 1 else math.inf
    except ValueError:
        return math.inf if base == 0 else math.nan


def log1p(value: Any) -> Any:
    if not isinstance(value, float):
        return numpy.log1p(value)
    if value > -1:
        return math.log1p(value)
    return -math.inf if value == -1 else math.nan


def expm1(value: Any) -> Any:
    if not isinstance(value, float):
        return numpy.expm1(value)
    try:
        return math.expm1(value)
    except OverflowError:
        return math.inf
