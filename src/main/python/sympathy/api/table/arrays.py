"""Missing cells and mixed types in the arrays that hold columns."""

from typing import Any, Sequence, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
DATES = np.dtype('datetime64[us]')
DURATIONS = np.dtype('timedelta64[us]')

_KINDS = {'U': 'text', 'M': 'dates', 'm': 'durations'}
# numpy.ma has no type annotations.
_ma: Any = np.ma


def kind_of(values: Array) -> str:
    return _KINDS.get(values.dtype.kind, 'numbers')


def mask_of(values: Array) -> Array:
    return np.asarray(_ma.getmaskarray(values))


def with_mask(values: Array, mask: Array) -> Array:
    """Stays a plain array unless a cell is missing, since masked arrays are slow and many functions mishandle them."""
    data: Array = np.asarray(values)
    if mask.any():
        data = _ma.MaskedArray(data, mask=mask.copy())
    return data


def tidied(values: Array) -> Array:
    return with_mask(values, mask_of(values))


def placeholders(count: int, dtype: np.dtype[Any]) -> Array:
    """What lies under a mask: NaN or NaT where the type has it, so a function that ignores masks finds no value."""
    return np.zeros(count, dtype) if dtype.kind in 'biu' else blank_cells(count, dtype)


def masked_cells(count: int, dtype: np.dtype[Any]) -> Array:
    return with_mask(placeholders(count, dtype), np.ones(count, bool))


def blank_cells(count: int, dtype: np.dtype[Any]) -> Array:
    """NaN, NaT or empty text. Whole numbers and booleans have no NaN, so theirs are floats."""
    if dtype.kind == 'U':
        return np.zeros(count, dtype)
    if dtype.kind in 'Mm':
        return np.full(count, 'NaT', dtype)
    return np.full(count, np.nan, dtype if dtype.kind in 'fc' else float)


def is_blank(values: Array) -> Array:
    data = np.asarray(values)
    blank: Array = data == '' if data.dtype.kind == 'U' else np.isnan(data)
    return blank | mask_of(values)


def concatenated(name: str, pieces: Sequence[Array]) -> Array:
    """One array of a type that holds every piece. A piece without values has no say in the type."""
    masks = [mask_of(piece) for piece in pieces]
    deciding = [piece for piece, mask in zip(pieces, masks) if not mask.all()] or [pieces[0]]
    kinds = {kind_of(piece) for piece in deciding}
    if len(kinds) > 1 and 'text' not in kinds:
        raise mixed_kinds(name, kinds)
    parts = [
        placeholders(len(piece), deciding[0].dtype) if mask.all() else np.asarray(piece)
        for piece, mask in zip(pieces, masks)]
    if len(kinds) > 1:
        parts = [part if part.dtype.kind == 'U' else np.array(list(map(str, part.tolist())), str) for part in parts]
    return with_mask(np.concatenate(parts), np.concatenate(masks))


def mixed_kinds(name: str, kinds: set[str]) -> TypeError:
    return TypeError(f'Column {name!r} would mix {" and ".join(sorted(kinds))}. Convert them to one type first.')
