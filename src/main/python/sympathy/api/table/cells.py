"""Turns whatever is offered as a column into an array of its own."""

import datetime
import decimal
import numbers
import pathlib
import uuid
from typing import Any, Iterable, Mapping, Sequence

import numpy as np
import pandas as pd

from .arrays import DATES, DURATIONS, Array, mask_of, masked_cells, mixed_kinds, placeholders, with_mask

_MISSING = (type(None), type(pd.NA), type(pd.NaT), type(np.ma.masked))
# In order: a bool is also a whole number, and so is a numpy duration.
_CELL_KINDS: list[tuple[str, tuple[type, ...]]] = [
    ('missing', _MISSING),
    ('booleans', (bool, np.bool_)),
    ('durations', (datetime.timedelta, np.timedelta64)),
    ('integers', (numbers.Integral,)),
    ('reals', (numbers.Real, decimal.Decimal)),
    ('complex', (numbers.Complex,)),
    ('dates', (datetime.date, np.datetime64, pd.Period)),
    ('text', (str, bytes, datetime.time, pd.Interval, pathlib.PurePath, uuid.UUID)),
]
_NUMBER_TYPES = {'complex': complex, 'reals': float, 'integers': np.int64, 'booleans': bool}


def as_column(name: str, values: Any) -> Array:
    """A one-dimensional copy: numbers, booleans, unicode, datetime64[us] or timedelta64[us]."""
    if isinstance(values, (pd.Series, pd.Index, pd.api.extensions.ExtensionArray)):
        return _from_series(name, pd.Series(values.to_flat_index() if isinstance(values, pd.Index) else values))
    if getattr(values, 'ndim', 1) != 1:
        raise ValueError(f'Column {name!r} needs one value for each row, but got the shape {values.shape}. '
                         'Pass a list or a one-dimensional array.')
    if isinstance(values, np.ndarray):
        return _from_array(name, values)
    if isinstance(values, (str, bytes, Mapping, set, frozenset)) or not isinstance(values, Iterable):
        raise TypeError(f'Column {name!r} needs one value for each row, but got one {type(values).__name__}. '
                        'Pass a list or an array; np.full(rows, value) repeats a value.')
    return _from_cells(name, list(values), np.dtype(float))


def as_type(name: str, values: Array, dtype: Any) -> Array:
    """The column converted to a type that the caller chose. Its missing cells are not converted."""
    wanted = np.dtype(dtype)
    if wanted.kind == 'O':
        return values
    missing = mask_of(values)
    if missing.all():
        return as_column(name, masked_cells(len(values), wanted))
    try:
        present = np.asarray(values)[~missing].astype(wanted)
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f'Column {name!r} cannot be converted to {wanted.name}: {error}. '
                         'Choose another type, or mend the cell.') from None
    return _spread(as_column(name, present), missing)


def _from_array(name: str, values: Array) -> Array:
    kind = values.dtype.kind
    if kind in 'biufcUMm':
        dtype = {'M': DATES, 'm': DURATIONS}.get(kind, values.dtype.newbyteorder('='))
        return with_mask(np.asarray(values).astype(dtype), mask_of(values))
    # An array of objects with no values to go by is most often text.
    return _from_cells(name, values.tolist(), np.dtype('U1'))


def _from_series(name: str, series: Any) -> Array:
    dtype = series.dtype
    if isinstance(dtype, np.dtype):
        return _from_array(name, series.to_numpy())
    if isinstance(dtype, pd.DatetimeTZDtype):
        return _from_series(name, series.dt.tz_localize(None))
    missing = series.isna().to_numpy(dtype=bool)
    if isinstance(dtype, pd.CategoricalDtype):
        return _spread(as_column(name, dtype.categories)[series.cat.codes.to_numpy()[~missing]], missing)
    if dtype.kind in 'biuf' and hasattr(dtype, 'numpy_dtype'):
        return _spread(series[~missing].to_numpy(dtype=dtype.numpy_dtype), missing)
    cells = [None if absent else cell for cell, absent in zip(series, missing)]
    return _from_cells(name, cells, DATES if isinstance(dtype, pd.PeriodDtype) else np.dtype('U1'))


def _from_cells(name: str, cells: Sequence[Any], when_empty: np.dtype[Any]) -> Array:
    kinds = _kinds_in(name, cells)
    # Beside anything but numbers, NaN is how pandas marks a gap.
    nan_is_gap = 'reals' in kinds and bool(kinds & {'text', 'dates', 'durations', 'booleans'})
    missing = np.zeros(len(cells), bool)
    if nan_is_gap or 'missing' in kinds:
        missing[:] = [isinstance(cell, _MISSING) or (nan_is_gap and _is_nan(cell)) for cell in cells]
        cells = [cell for cell, absent in zip(cells, missing) if not absent]
        kinds = _kinds_in(name, cells)
    return _spread(_converted(name, cells, kinds) if cells else np.zeros(0, when_empty), missing)


def _is_nan(cell: Any) -> bool:
    return isinstance(cell, (float, np.floating)) and bool(cell != cell)


def _kinds_in(name: str, cells: Sequence[Any]) -> set[str]:
    return {_kind_of(name, cell_type) for cell_type in set(map(type, cells))}


def _kind_of(name: str, cell_type: type) -> str:
    for kind, types in _CELL_KINDS:
        if issubclass(cell_type, types):
            return kind
    raise TypeError(f'Column {name!r} has a cell of type {cell_type.__name__}. A cell holds one number, boolean, '
                    'text, date or duration; str(cell) makes text of anything else.')


def _converted(name: str, cells: Sequence[Any], kinds: set[str]) -> Array:
    if 'text' in kinds:
        return np.array([_text(name, cell) for cell in cells], str)
    if kinds == {'dates'}:
        return np.array([_moment(cell) for cell in cells], DATES)
    if kinds == {'durations'}:
        return np.array(cells, DURATIONS)
    if kinds & {'dates', 'durations'}:
        raise mixed_kinds(name, {'numbers' if kind in _NUMBER_TYPES else kind for kind in kinds})
    widest = next(dtype for kind, dtype in _NUMBER_TYPES.items() if kind in kinds)
    try:
        return np.array(cells, widest)
    except OverflowError:
        return np.array(cells, float)


def _text(name: str, cell: Any) -> str:
    try:
        return cell.decode() if isinstance(cell, bytes) else str(cell)
    except UnicodeDecodeError:
        raise ValueError(f'Column {name!r} has bytes that are not UTF-8. Decode them to text first.') from None


def _moment(cell: Any) -> Any:
    if isinstance(cell, pd.Period):
        cell = cell.start_time
    # A model has no time zones, so the time on the clock is kept.
    return cell.replace(tzinfo=None) if getattr(cell, 'tzinfo', None) else cell


def _spread(present: Array, missing: Array) -> Array:
    data = placeholders(len(missing), present.dtype)
    data[~missing] = present
    return with_mask(data, missing)
