"""What the nodes share. Columns are taken by row number, so that they keep their types and empty cells."""
from typing import Any

import numpy as np
import pandas as pd
from sympathy.api.exceptions import SyConfigurationError, SyDataError
from sympathy.api.table import Table

ma: Any = np.ma  # numpy ships no types for it
Cells = Any  # a numpy array, which may be masked
FUNCTIONS = ["sum", "mean", "median", "min", "max", "count", "distinct", "first", "last"]


def require_columns(table: Table, names: list[str], which: str = "the input") -> list[str]:
    for name in names:
        if name not in table:
            raise SyConfigurationError(f"{which} has no column “{name}”. It has {', '.join(table.column_names())}.")
    return list(dict.fromkeys(names))


def put(output: Table, name: str, values: Cells, attributes: Any = None) -> None:
    if name in output:
        raise SyConfigurationError(f"two columns of the result would be called “{name}”.")
    output.set_column_from_array(name, values, attributes)


def copy_rows(output: Table, table: Table, name: str, rows: Cells, as_name: str = "") -> None:
    put(output, as_name or name, take(table[name], rows), table.get_column_attributes(name))


def take(values: Cells, rows: Cells) -> Cells:
    """A row of -1 gives an empty cell."""
    rows = np.asarray(rows, dtype=int)
    taken: Cells = ma.masked_array(np.zeros(len(rows), values.dtype), mask=True)
    taken[rows >= 0] = values[rows[rows >= 0]]
    return taken


def is_empty(values: Cells) -> Cells:
    return ma.getmaskarray(values) | pd.isna(ma.getdata(values))


def groups(columns: list[Cells], length: int) -> tuple[Cells, Cells]:
    """Each row's group, numbered in order of first appearance, and each group's first row. Empty cells are alike."""
    numbers = np.zeros(length, dtype=int)
    for values in columns:
        distinct, codes = np.unique(ma.getdata(values), return_inverse=True)
        numbers = pd.factorize(numbers * (len(distinct) + 1) + np.where(is_empty(values), 0, codes + 1))[0]
    return numbers, np.unique(numbers, return_index=True)[1]


def stacked(columns: list[Cells], names: list[str]) -> Cells:
    kinds = {"number" if values.dtype.kind in "iuf" else values.dtype.kind for values in columns if len(values)}
    if len(kinds) > 1:
        raise SyDataError(f"the columns {', '.join(names)} hold different types of value. Convert them to one type.")
    return ma.concatenate([values for values in columns if len(values)] or columns[:1])


def aggregate(table: Table, name: str, function: str, numbers: Cells, count: int) -> Cells:
    """One value for each group. Empty cells are left out, and a group of nothing else gives an empty cell."""
    values = table[name]
    rows = np.flatnonzero(~is_empty(values))
    numbers, data = numbers[rows], ma.getdata(values)[rows]
    if function in ("count", "distinct"):
        counted = numbers if function == "count" else numbers[groups([numbers, data], len(rows))[1]]
        return np.bincount(counted, minlength=count)
    if function in ("sum", "mean", "median"):
        if data.dtype.kind not in ("biufm" if len(data) else "biufmUM"):
            raise SyDataError(f"“{name}” holds no numbers, so it has no {function}.")
        found = pd.Series(data if len(data) else np.zeros(0)).groupby(numbers).agg(function)
        return take(found.to_numpy(), found.index.get_indexer(np.arange(count)))
    order = np.argsort(data, kind="stable") if function in ("min", "max") else np.arange(len(rows))
    order = order if function in ("min", "first") else order[::-1]
    present, places = np.unique(numbers[order], return_index=True)
    chosen = np.full(count, -1)
    chosen[present] = rows[order[places]]
    return take(values, chosen)


def attributes_after(table: Table, name: str, function: str) -> Any:
    return None if function in ("count", "distinct") else table.get_column_attributes(name)
