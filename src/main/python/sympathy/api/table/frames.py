"""Conversion to and from pandas."""

from typing import Any

import numpy as np
import pandas as pd

from .arrays import Array, blank_cells, mask_of
from .cells import as_column
from .contents import Contents, StoredColumn
from .rules import unused_name

_EXACT_AS_FLOAT = 2 ** 53


def from_dataframe(frame: Any) -> Contents:
    if not isinstance(frame, pd.DataFrame):
        raise TypeError(f'from_dataframe needs a data frame, not {type(frame).__name__}. '
                        'For a series, use set_column_from_series or series.to_frame().')
    labels = [label_text(label) for label in frame.columns]
    taken = set(labels)
    contents = Contents()
    for position, label in enumerate(labels):
        name = f'Column {position}' if label in ('', '.') else label
        if name != label or name in contents.columns:
            name = unused_name(name, contents.columns, taken)
        contents.columns[name] = StoredColumn(as_column(name, frame.iloc[:, position]))
    return contents


def label_text(label: Any) -> str:
    """A column name for a pandas label, which may be a number, a date or a tuple of levels."""
    if isinstance(label, tuple):
        return ' '.join(filter(None, map(label_text, label)))
    if isinstance(label, bytes):
        return label.decode(errors='replace')
    return str(label).removesuffix(' 00:00:00') if isinstance(label, pd.Timestamp) else str(label)


def to_dataframe(contents: Contents) -> Any:
    return pd.DataFrame({name: to_series(name, column.values) for name, column in contents.columns.items()})


def to_series(name: str, values: Array) -> Any:
    kind = values.dtype.kind
    data, missing = np.array(values), mask_of(values).copy()
    if kind == 'U':
        return pd.Series(values.tolist(), name=name, dtype=object)
    if missing.any():
        if kind == 'b':
            return pd.Series(pd.arrays.BooleanArray(data, missing), name=name)
        if kind in 'iu' and (np.abs(data[~missing].astype(float)) >= _EXACT_AS_FLOAT).any():
            return pd.Series(pd.arrays.IntegerArray(data, missing), name=name)
        data = np.where(missing, blank_cells(1, data.dtype), data)
    try:
        return pd.Series(data, name=name)
    except (pd.errors.OutOfBoundsDatetime, pd.errors.OutOfBoundsTimedelta):
        # pandas 1 counts nanoseconds, and so cannot reach a date such as 9999-12-31.
        return pd.Series(data.tolist(), name=name, dtype=object)
