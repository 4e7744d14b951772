"""Joining tables side by side or end to end, and splitting them by rows."""

import operator
from typing import Any, Optional, Sequence

import numpy as np

from .arrays import Array, blank_cells, concatenated, is_blank, mask_of, masked_cells
from .cells import as_column
from .contents import Columns, Contents, StoredColumn
from .indexing import block
from .rules import checked_attributes, column_name, unused_name


def add_columns(target: Contents, other: Contents, rename: bool) -> None:
    added: Columns = {}
    for name, column in other.columns.items():
        clashes = rename and name in target.columns
        added[unused_name(name, target.columns, other.columns, added) if clashes else name] = column.copy()
    target.put(added)
    target.attributes.update(checked_attributes(other.attributes))
    if target.name is None:
        target.name = other.name


def side_by_side(left: Contents, right: Contents, mask: bool, rename: bool) -> Contents:
    if left.columns and right.columns and left.rows != right.rows and not mask:
        raise ValueError(f'hjoin needs tables of one length, but their lengths are {left.rows} and {right.rows}. '
                         'Pass mask=True to pad the shorter one with missing cells.')
    rows = max(left.rows, right.rows)
    joined = _padded(left, rows)
    add_columns(joined, _padded(right, rows), rename)
    return joined


def end_to_end(
        receiver: Contents, others: Sequence[Contents], output_index: Optional[str], fill: Optional[bool],
        minimum_increment: int) -> Contents:
    # A table without columns, such as a new receiver, must not empty the shared ones.
    sources = [source for source in (receiver, *others) if source.columns]
    names = list(dict.fromkeys(name for source in sources for name in source.columns))
    if fill is not None and not fill:
        names = [name for name in names if all(name in source.columns for source in sources)]
    joined = receiver.holding({name: _stacked(name, sources, fill) for name in names})
    for other in others:
        joined.attributes.update(checked_attributes(other.attributes))
    if output_index:
        counted = [receiver, *others] if receiver.rows else others
        joined.put({column_name(output_index): StoredColumn(_source_numbers(counted, minimum_increment))})
    return joined


def split(contents: Contents, index: Any, remove_fill: bool) -> list[Contents]:
    if isinstance(index, (str, bytes)):
        index = contents.column(index).values if index else None
    keys = np.arange(contents.rows) if index is None else as_column('input_index', index)
    if len(keys) != contents.rows:
        raise ValueError(f'vsplit got an index of length {len(keys)}. Give one value for each row: {contents.rows}.')
    parts = [block(contents, rows) for rows in _groups(keys)]
    if remove_fill:
        for part in parts:
            part.columns = {
                name: column for name, column in part.columns.items()
                if contents.columns[name].values is index or not is_blank(column.values).all()}
    return parts


def _padded(contents: Contents, rows: int) -> Contents:
    gap = rows - contents.rows
    return contents.holding({
        name: column.holding(concatenated(name, [column.values, masked_cells(gap, column.values.dtype)]))
        for name, column in contents.columns.items()})


def _stacked(name: str, sources: Sequence[Contents], fill: Optional[bool]) -> StoredColumn:
    present = [source.columns[name] for source in sources if name in source.columns]
    values = concatenated(name, [column.values for column in present])
    has_column = np.repeat([name in source.columns for source in sources], [source.rows for source in sources])
    if not has_column.all():
        padding = (masked_cells if fill is None else blank_cells)(1, values.dtype)
        order = np.where(has_column, np.cumsum(has_column) - 1, len(values))
        values = concatenated(name, [values, padding])[order]
    attributes = {key: value for column in present for key, value in column.attributes.items()}
    return StoredColumn(values, checked_attributes(attributes))


def _source_numbers(sources: Sequence[Contents], minimum_increment: int) -> Array:
    if operator.index(minimum_increment) < 0:
        raise ValueError(f'vjoin got a minimum_increment of {minimum_increment}. Use 0 or more.')
    rows = np.array([source.rows for source in sources], np.int64)
    steps = np.where(rows > 0, 1, minimum_increment)
    return np.repeat(np.cumsum(steps) - steps, rows)


def _groups(keys: Array) -> list[Array]:
    """The rows of each distinct key, in order of first appearance. Masked keys are one group, and NaN is another."""
    if not len(keys):
        return []
    codes = np.where(mask_of(keys), -1, np.unique(np.asarray(keys), return_inverse=True)[1])
    order = np.argsort(codes, kind='stable')
    return sorted(np.split(order, np.flatnonzero(np.diff(codes[order])) + 1), key=lambda rows: int(rows[0]))
