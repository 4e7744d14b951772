"""Arrays and tables to and from the server's column buffers. Only CPython loads this."""
from typing import Any

import numpy as np
import pandas as pd

from array_helper import NamedArray
from sympathy.api.node import Tables
from sympathy.api.table import Table
from sympathy.api.table.rules import unused_name
from worker import columns
from worker.frames import Json
from worker.outputs import MOST_ENTRIES, TEXT_IN_AN_ARRAY, Output, require, require_array
from worker.refusal import Refusal

MOST_ROWS, MOST_COLUMNS, MOST_CELLS = 5_000_000, 1_000, 20_000_000


def read_array(array: Json, buffers: list[bytes]) -> NamedArray:
    cells = np.empty((array["rows"], len(array["cells"])))
    for index, buffer in enumerate(array["cells"]):
        cells[:, index] = np.frombuffer(buffers[buffer], "<f8")
    return NamedArray.of(cells, columns.unpack_texts(buffers[array["rowNames"]], array["rows"]), array["columnNames"])


def array_as_table(array: NamedArray) -> Table:
    table = Table()
    for index, name in enumerate(array.column_names):
        table[name] = np.asarray(array)[:, index]
    return table


def read_table(encoded: Json, buffers: list[bytes]) -> Table:
    table = Table()
    for column in encoded["columns"]:
        table[column["name"]] = columns.masked(column["type"], buffers[column["cells"]], encoded["rows"])
        table.set_column_attributes(column["name"], column["attributes"])
    table.set_table_attributes(encoded["attributes"])
    if encoded["name"]:
        table.set_name(encoded["name"])
    return table


def read_frame(encoded: Json, buffers: list[bytes]) -> Any:
    frame = pd.DataFrame({
        column["name"]: columns.for_pandas(column["type"], buffers[column["cells"]], encoded["rows"])
        for column in encoded["columns"]
    })
    return frame.set_index(frame.columns[0]) if encoded["indexed"] else frame


def encode(value: Any, output: Output) -> Any:
    """None for a value that has nothing of numpy, pandas or the Table API in it."""
    if isinstance(value, pd.DataFrame):
        return _frame(value, output)
    if isinstance(value, Table):
        return _table(value, False, output)
    if isinstance(value, (list, tuple)):
        return _sequence(value, output)
    if isinstance(value, pd.Series):
        names = None if _has_plain_index(value) else [_label(label) for label in value.index]
        return _array(value.to_numpy(), names, None if value.name is None else [_label(value.name)], output)
    if value is np.ma.masked or value is pd.NaT or value is pd.NA:
        raise Refusal("value", "it returned an empty cell.")
    if isinstance(value, (np.generic, np.ndarray)) and value.ndim == 0:
        in_microseconds = value.dtype.kind in "mM"
        if in_microseconds and np.isnat(value):
            raise Refusal("value", "it returned an empty cell.")
        return output.encode((value.astype(value.dtype.char + "8[us]") if in_microseconds else value).item())
    if isinstance(value, NamedArray):
        return _array(value, value.given_row_names, value.given_column_names, output)
    return _array(value, None, None, output) if isinstance(value, (np.ndarray, pd.Index)) else None


def _sequence(items: list[Any] | tuple[Any, ...], output: Output) -> Any:
    if isinstance(items, Tables) or (items and all(isinstance(item, (Table, pd.DataFrame)) for item in items)):
        require(len(items), MOST_ENTRIES, "tables")
        return {"tables": [encode(item, output) for item in items]}
    return output.listed([item.tolist() if isinstance(item, (np.ndarray, np.bool_, pd.Series)) else item
                          for item in items])


def _array(value: Any, row_names: list[str] | None, column_names: list[str] | None, output: Output) -> Json:
    if value.ndim > 2:
        raise Refusal("type", f"it returned an array of {value.ndim} dimensions, and an array here has one or two.")
    require_array(len(value), value.shape[1] if value.ndim == 2 else 1)
    has_text = value.dtype.kind == "O" and any(isinstance(cell, str) for cell in np.ravel(value))
    if has_text or value.dtype.kind not in "biufO":
        raise Refusal("type", TEXT_IN_AN_ARRAY)
    if value.dtype.kind == "O":
        value = np.where(pd.isna(value), np.nan, value)
    cells = np.ma.filled(np.ma.asarray(value).astype("<f8"), np.nan)
    if not np.isfinite(cells).all():
        row = np.argwhere(~np.isfinite(cells))[0][0]
        raise Refusal("value", f"row {row} of the array that it returned has an empty cell, NaN or an infinity.")
    if cells.ndim == 1:
        return output.array(len(cells), [cells.tobytes()], row_names, column_names or ["_" + output.node])
    return output.array(len(cells), [column.tobytes() for column in np.asarray(cells).T], row_names, column_names)


def _frame(frame: Any, output: Output) -> Json:
    """An index that says something becomes the first columns, and names the rows of an array."""
    _require_table(*frame.shape)
    indexed = not _has_plain_index(frame)
    frame = frame.set_axis([_label(label) for label in frame.columns], axis=1)
    if indexed:
        frame = _with_index_as_columns(frame)
    if frame.columns.has_duplicates:
        repeated = frame.columns[frame.columns.duplicated()][0]
        raise Refusal("value", f"its data frame has two columns called “{repeated}”.")
    return _table(Table.from_dataframe(frame), indexed and len(frame.columns) > 1, output)


def _with_index_as_columns(frame: Any) -> Any:
    """A level that only repeats a column is dropped. One that merely shares its name gets another."""
    index = frame.index
    frame = frame.reset_index(drop=True)
    position = 0
    for level, name in enumerate(index.names):
        keys = pd.Series(index.get_level_values(level))
        label = "index" if name is None else _label(name)
        if list(frame.columns).count(label) != 1 or not frame[label].equals(keys):
            frame.insert(position, unused_name(label, frame.columns) if label in frame.columns else label, keys)
            position += 1
    return frame


def _table(table: Table, indexed: bool, output: Output) -> Json:
    _require_table(table.number_of_rows(), len(table.column_names()))
    encoded = []
    for name in table.column_names():
        column_type, cells = columns.pack(table[name])
        attributes = _attributes(table.get_column_attributes(name))
        encoded.append({"name": name, "type": column_type, "cells": output.add(cells), "attributes": attributes})
    return {"table": {
        "rows": table.number_of_rows(),
        "columns": encoded,
        "indexed": indexed,
        "name": table.get_name() or "",
        "attributes": _attributes(table.get_table_attributes()),
    }}


def _attributes(attributes: Any) -> Json:
    plain = {name: value.item() if isinstance(value, np.generic) else value for name, value in attributes.items()}
    return {name: value if _fits_json(value) else str(value) for name, value in plain.items()}


def _fits_json(value: object) -> bool:
    return isinstance(value, (str, int)) or (isinstance(value, float) and bool(np.isfinite(value)))


def _require_table(rows: int, width: int) -> None:
    require(rows, MOST_ROWS, "rows")
    require(width, MOST_COLUMNS, "columns")
    require(rows * width, MOST_CELLS, "cells")


def _has_plain_index(data: Any) -> bool:
    """Row numbers, perhaps with gaps that a filter left. Years look the same, and are kept."""
    index = data.index
    if index.name is not None or index.nlevels > 1:
        return False
    return len(index) == 0 or (index.dtype.kind in "iu" and not 1900 <= index.min() <= index.max() <= 2200)


def _label(label: Any) -> str:
    if isinstance(label, tuple):
        return " ".join(filter(None, map(_label, label)))
    return str(label).removesuffix(" 00:00:00") if isinstance(label, pd.Timestamp) else str(label)
