"""Reading and writing a block of rows and columns."""

from typing import Any

import numpy as np

from .arrays import Array, concatenated, mask_of, tidied
from .contents import Contents


def block(contents: Contents, index: Any) -> Contents:
    rows, names = _resolve(contents, index)
    columns = contents.columns
    return contents.holding({name: columns[name].holding(tidied(columns[name].values[rows])) for name in names})


def write_block(contents: Contents, index: Any, source: Contents) -> None:
    """Columns pair up by position, and widen so that no new value is cut short."""
    rows, names = _resolve(contents, index)
    if len(names) != len(source.columns) or (names and len(rows) != source.rows):
        raise ValueError(f'The index selects {len(rows)} by {len(names)} cells (rows by columns), but the new values '
                         f'are {source.rows} by {len(source.columns)}. Give both the same size.')
    written = {}
    for name, new in zip(names, source.columns.values()):
        old = contents.columns[name]
        kept = np.ones(contents.rows, bool)
        kept[rows] = False
        # Each row's place among the kept cells followed by the new ones.
        order = np.cumsum(kept) - 1
        order[rows] = kept.sum() + np.arange(len(rows))
        written[name] = old.holding(tidied(concatenated(name, [old.values[kept], new.values])[order]))
    contents.put(written)


def positions(index: Any, count: int, what: str) -> Array:
    """The positions that a number, a slice, a list of numbers or a list of booleans selects."""
    if isinstance(index, slice):
        return np.arange(*index.indices(count))
    chosen = np.atleast_1d(np.asarray(index))
    if chosen.ndim != 1 or isinstance(index, (bool, np.bool_)) or (chosen.size and chosen.dtype.kind not in 'biu'):
        raise TypeError(f'This {type(index).__name__} cannot select a {what}. '
                        'Use a whole number, a slice, or a list of whole numbers or of booleans.')
    known = ~mask_of(index) if isinstance(index, np.ma.MaskedArray) else np.ones(len(chosen), bool)
    if chosen.dtype.kind == 'b':
        if len(chosen) != count:
            raise IndexError(f'The index has {len(chosen)} booleans. Give one for each {what}: {count}.')
        return np.flatnonzero(chosen & known)
    chosen = chosen[known]
    outside = chosen[(chosen < -count) | (chosen >= count)]
    if outside.size:
        raise IndexError(f'There is no {what} {outside[0]}: the table has {count}, numbered from 0.')
    return np.asarray(chosen, np.intp)


def _resolve(contents: Contents, index: Any) -> tuple[Array, list[str]]:
    if not isinstance(index, tuple):
        index = (slice(None), index) if _is_names(index) else (index, slice(None))
    if len(index) != 2:
        raise IndexError(f'A table has two dimensions, but the index has {len(index)}. Use table[rows, columns].')
    rows, columns = index
    if isinstance(columns, (str, bytes)):
        columns = [columns]
    if _is_names(columns):
        names = [contents.existing_name(name) for name in columns]
    else:
        every = list(contents.columns)
        names = [every[position] for position in positions(columns, len(every), 'column')]
    return positions(rows, contents.rows, 'row'), names


def _is_names(index: Any) -> bool:
    return isinstance(index, list) and bool(index) and all(isinstance(item, (str, bytes)) for item in index)
