"""The calculator's built-in plugin: events, flags and runs in columns. See docs/npf-and-ca.md."""

import operator
from typing import Any, Callable

import numpy as np

from sympathy.api.table.arrays import Array, mask_of, placeholders, with_mask
from sympathy.api.table.cells import as_column

__all__ = [
    'changed', 'changed_down', 'changed_up', 'first', 'global_max', 'global_min', 'last', 'local_max', 'local_min',
    'median', 'nand', 'nor', 'shift_array', 'shift_seq_end', 'shift_seq_start']

_Comparison = Callable[[Array, Array], Any]


def changed(signal: Any) -> Array:
    """True where a row differs from the one before."""
    return _against_previous(_column('changed', signal), operator.ne)


def changed_up(signal: Any) -> Array:
    """True where a row exceeds the one before."""
    return _against_previous(_column('changed_up', signal), operator.gt)


def changed_down(signal: Any) -> Array:
    """True where a row is below the one before."""
    return _against_previous(_column('changed_down', signal), operator.lt)


def local_max(signal: Any) -> Array:
    """True on every row of a peak that has a lower value on both sides."""
    return _turning_points(_column('local_max', signal), operator.gt)


def local_min(signal: Any) -> Array:
    """True on every row of a trough that has a higher value on both sides."""
    return _turning_points(_column('local_min', signal), operator.lt)


def global_max(signal: Any) -> Array:
    """True on every row that holds the largest value."""
    return _at_extreme(_column('global_max', signal), np.argmax)


def global_min(signal: Any) -> Array:
    """True on every row that holds the smallest value."""
    return _at_extreme(_column('global_min', signal), np.argmin)


def first(mask: Any) -> Array:
    """True on the earliest true row alone."""
    return _keeping(_flags(_column('first', mask)), slice(1))


def last(mask: Any) -> Array:
    """True on the latest true row alone."""
    return _keeping(_flags(_column('last', mask)), slice(-1, None))


def shift_array(mask: Any, shift_value: int) -> Array:
    """Any column moved down by that many rows, or up if negative. The rows left behind are masked."""
    column = _column('shift_array', mask)
    rows = len(column)
    shift = _shift('shift_array', shift_value, rows)
    origins = np.arange(rows) - shift
    missing = np.roll(mask_of(column), shift) | (origins < 0) | (origins >= rows)
    # Functions that ignore masks, such as np.where, must not see the values that rolled round.
    data = np.roll(np.asarray(column), shift)
    data[missing] = placeholders(1, data.dtype)
    return with_mask(data, missing)


def shift_seq_start(mask: Any, shift_value: int) -> Array:
    """Starts each run of true rows that many rows later, or earlier if negative."""
    column = _column('shift_seq_start', mask)
    return _moved_runs(column, _shift('shift_seq_start', shift_value, len(column)), 0)


def shift_seq_end(mask: Any, shift_value: int) -> Array:
    """Ends each run of true rows that many rows later, or earlier if negative."""
    column = _column('shift_seq_end', mask)
    return _moved_runs(column, 0, _shift('shift_seq_end', shift_value, len(column)))


def nand(a: Any, b: Any) -> Any:
    """False only where both are true."""
    return np.logical_not(np.logical_and(_operand('nand', a), _operand('nand', b)))


def nor(a: Any, b: Any) -> Any:
    """True only where both are false."""
    return np.logical_not(np.logical_or(_operand('nor', a), _operand('nor', b)))


def median(a: Any) -> Any:
    """The middle of the values that are there, or NaN or NaT if none is."""
    column = _column('median', a)
    kind = column.dtype.kind
    if kind == 'U':
        raise TypeError('ca.median needs numbers, dates or durations, but got text. Convert it with astype(float).')
    values = np.asarray(column)[_known(column)]
    if not len(values):
        return np.array('NaT', column.dtype)[()] if kind in 'Mm' else np.nan
    # Dates cannot be added up, but their distances from one of them can.
    return values[0] + np.median(values - values[0]) if kind == 'M' else np.median(values)


def _column(function: str, values: Any) -> Array:
    if np.isscalar(values) or getattr(values, 'ndim', 1) != 1:
        raise TypeError(f"ca.{function} needs one column, but got this {type(values).__name__}. "
                        "Pass one such as arg['price'].")
    return as_column(f'ca.{function}', values)


def _operand(function: str, value: Any) -> Any:
    return value if np.ndim(value) == 0 else _column(function, value)


def _shift(function: str, value: Any, rows: int) -> int:
    # A whole float is accepted because a model's numbers arrive as floats.
    if not isinstance(value, (int, float, np.integer, np.floating)) or not float(value).is_integer():
        raise TypeError(f'ca.{function} cannot shift by {value!r}. Give a whole number of rows.')
    return max(-rows, min(rows, int(value)))


def _known(column: Array) -> Array:
    """False where a cell is masked, NaN or NaT."""
    data = np.asarray(column)
    known: Array = (data == data) & ~mask_of(column)
    return known


def _flags(column: Array) -> Array:
    data = np.asarray(column)
    flags: Array = (data != np.zeros((), data.dtype)) & _known(column)
    return flags


def _keeping(flags: Array, which: slice) -> Array:
    kept = np.zeros(len(flags), bool)
    kept[np.flatnonzero(flags)[which]] = True
    return kept


def _against_previous(column: Array, compare: _Comparison) -> Array:
    data, known, masked = np.asarray(column), _known(column), mask_of(column)
    result, missing = np.zeros(len(data), bool), masked.copy()
    result[1:] = compare(data[1:], data[:-1]) & known[1:] & known[:-1]
    missing[1:] |= masked[:-1]
    return with_mask(result, missing)


def _turning_points(column: Array, beats: _Comparison) -> Array:
    data, known = np.asarray(column), _known(column)
    # Equal neighbours count as one level, so that a flat top is a peak.
    starts_level = np.ones(len(data), bool)
    starts_level[1:] = (data[1:] != data[:-1]) | ~known[1:] | ~known[:-1]
    levels, known = data[starts_level], known[starts_level]
    turns = np.zeros(len(levels), bool)
    turns[1:-1] = (
        beats(levels[1:-1], levels[:-2]) & beats(levels[1:-1], levels[2:]) & known[:-2] & known[1:-1] & known[2:])
    return np.asarray(turns[np.cumsum(starts_level) - 1])


def _at_extreme(column: Array, find: Callable[[Array], Any]) -> Array:
    known = _known(column)
    values = np.asarray(column)[known]
    result = np.zeros(len(column), bool)
    if len(values):
        result[known] = values == values[find(values)]
    return result


def _moved_runs(column: Array, start_shift: int, end_shift: int) -> Array:
    rows = len(column)
    edges = np.flatnonzero(np.diff(_flags(column), prepend=False, append=False))
    starts, ends = np.clip(edges[::2] + start_shift, 0, rows), np.clip(edges[1::2] + end_shift, 0, rows)
    lasting = starts < ends
    open_runs = np.cumsum(
        np.bincount(starts[lasting], minlength=rows + 1) - np.bincount(ends[lasting], minlength=rows + 1))
    covered = open_runs[:rows] > 0
    return with_mask(covered, mask_of(column) & ~covered)
