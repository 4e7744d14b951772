"""Conversion to and from rows, two-dimensional arrays and record arrays."""

from collections import Counter
from typing import Any, Iterable, Iterator, Optional, Sequence

import numpy as np

from .arrays import Array, kind_of, mask_of, with_mask
from .cells import as_column, as_type
from .contents import Contents, StoredColumn
from .rules import column_name

# numpy.ma and numpy.rec have no complete type annotations.
_untyped_numpy: Any = np


def from_rows(
        column_names: Sequence[str], rows: Iterable[Sequence[Any]], column_types: Optional[Sequence[Any]],
        missing_type: Any) -> Contents:
    names = _distinct_names(column_names)
    types = [None] * len(names) if column_types is None else list(column_types)
    if len(types) != len(names):
        raise ValueError(f'column_types has length {len(types)}. Give one type for each column: {len(names)}.')
    checked = [_checked_row(number, row, len(names)) for number, row in enumerate(rows)]
    contents = Contents()
    for position, (name, dtype) in enumerate(zip(names, types)):
        values = as_column(name, [row[position] for row in checked])
        if dtype is None and mask_of(values).all():
            if missing_type is None:
                continue
            dtype = missing_type
        contents.columns[name] = StoredColumn(values if dtype is None else as_type(name, values, dtype))
    return contents


def to_rows(contents: Contents) -> Iterator[tuple[Any, ...]]:
    yield from zip(*(column.values.tolist() for column in contents.columns.values()))


def from_array(column_names: Sequence[str], array: Any) -> Contents:
    names = _distinct_names(column_names)
    # As objects, the numbers in a list of rows do not turn into text beside a column of text.
    grid = np.asarray(array, dtype=None if hasattr(array, 'shape') else object)
    if grid.ndim != 2 or grid.shape[1] != len(names):
        raise ValueError(f'The array has the shape {grid.shape}. '
                         f'It needs two dimensions, and one column for each name: {len(names)}.')
    if isinstance(array, np.ma.MaskedArray):
        grid = with_mask(grid, mask_of(array))
    return Contents({name: StoredColumn(as_column(name, grid[:, position])) for position, name in enumerate(names)})


def to_array(contents: Contents) -> Array:
    columns = [column.values for column in contents.columns.values()]
    if not columns:
        return np.zeros((0, 0))
    data = [np.asarray(values) for values in columns]
    if len(set(map(kind_of, data))) > 1:
        data = [values.astype(object) for values in data]
    return with_mask(np.column_stack(data), np.column_stack([mask_of(values) for values in columns]))


def to_matrix(contents: Contents) -> Array:
    grid = to_array(contents)
    matrix: Array = np.asarray(grid).view(np.matrix)
    missing = mask_of(grid)
    if missing.any():
        matrix = _untyped_numpy.ma.MaskedArray(matrix, mask=missing)
    return matrix


def from_recarray(records: Any) -> Contents:
    if not isinstance(records, np.ndarray) or records.dtype.names is None:
        raise TypeError('from_recarray needs an array with named fields. For a plain array, use from_array.')
    return Contents({column_name(name): StoredColumn(as_column(name, records[name])) for name in records.dtype.names})


def to_recarray(contents: Contents) -> Optional[Array]:
    if not contents.columns:
        return None
    names = list(contents.columns)
    columns = [column.values for column in contents.columns.values()]
    records = _records(names, [np.asarray(values) for values in columns])
    masks = [mask_of(values) for values in columns]
    if any(mask.any() for mask in masks):
        records = _untyped_numpy.ma.MaskedArray(records, mask=np.asarray(_records(names, masks)))
    return records


def _records(names: list[str], columns: list[Array]) -> Array:
    fields = [(name, values.dtype) for name, values in zip(names, columns)]
    records: Array = _untyped_numpy.rec.fromarrays(columns, dtype=fields)
    return records


def _distinct_names(column_names: Sequence[str]) -> list[str]:
    if isinstance(column_names, (str, bytes)):
        raise TypeError(f'column_names must be a list of names. For one column, write [{column_names!r}].')
    names = [column_name(name) for name in column_names]
    for name, count in Counter(names).items():
        if count > 1:
            raise ValueError(f'{count} columns are named {name!r}. Give each column a name of its own.')
    return names


def _checked_row(number: int, row: Any, width: int) -> tuple[Any, ...]:
    if isinstance(row, (str, bytes, dict)) or not hasattr(row, '__len__'):
        raise TypeError(f'Row {number} is one {type(row).__name__}. Give each row as a list or a tuple of cells.')
    cells = tuple(row)
    if len(cells) != width:
        raise ValueError(f'Row {number} has length {len(cells)}. '
                         f'Give one cell for each column: {width}, with None for a missing one.')
    return cells
