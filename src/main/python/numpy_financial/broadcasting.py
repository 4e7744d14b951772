"""Applies a formula to numbers, lists or arrays, by numpy's broadcasting rules."""

from __future__ import annotations

from .arithmetic import numpy

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any, Callable


def is_sequence(value: Any) -> bool:
    return hasattr(value, '__len__') and not isinstance(value, (str, bytes)) and getattr(value, 'ndim', 1) > 0


def number(value: Any) -> float:
    if not isinstance(value, (str, bytes)):
        try:
            return float(value)
        except TypeError:
            pass
    raise TypeError(f'npf needs numbers, but got {value!r}. Pass a number, or a list or an array of numbers.')


def as_result(values: list[Any]) -> Any:
    return values if numpy is None else numpy.array(values, float)


def broadcast(formula: Callable[..., Any], *arguments: Any) -> Any:
    """For a formula written with `arithmetic`, which takes whole arrays at once."""
    if not any(map(is_sequence, arguments)):
        return formula(*map(number, arguments))
    return _over_lists(formula, arguments) if numpy is None else _over_arrays(formula, arguments)


def broadcast_each(formula: Callable[..., float], *arguments: Any) -> Any:
    """For a formula that takes floats alone."""
    if numpy is None or not any(map(is_sequence, arguments)):
        return broadcast(formula, *arguments)
    each = numpy.vectorize(lambda *cells: formula(*map(float, cells)), otypes=[float])
    return _over_arrays(each, arguments)


def _over_arrays(formula: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    arrays = numpy.broadcast_arrays(*(numpy.asarray(argument, float) for argument in arguments))
    with numpy.errstate(all='ignore'):
        result = formula(*arrays)
    missing = numpy.zeros(result.shape, bool)
    for argument in arguments:
        if isinstance(argument, numpy.ma.MaskedArray):
            missing |= numpy.ma.getmaskarray(argument)
    return numpy.ma.MaskedArray(result, mask=missing) if missing.any() else result


def _over_lists(formula: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
    depths = [_depth(argument) for argument in arguments]
    deepest = max(depths)
    if deepest == 0:
        return formula(*map(number, arguments))
    # Shapes line up at their last axis, so a shallower argument repeats whole.
    lists = [argument if depth == deepest else [argument] for argument, depth in zip(arguments, depths)]
    lengths = sorted({len(items) for items in lists} - {1}) or [1]
    if len(lengths) > 1:
        raise ValueError(f'npf cannot broadcast lists of lengths {lengths[0]} and {lengths[1]}. '
                         'Give them one length, or pass a single number.')
    return [
        _over_lists(formula, tuple(items[index if len(items) > 1 else 0] for items in lists))
        for index in range(lengths[0])]


def _depth(value: Any) -> int:
    if not is_sequence(value):
        return 0
    return 1 + _depth(value[0]) if len(value) else 1
