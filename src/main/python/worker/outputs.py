"""The values that nodes return."""
import datetime
import decimal
import math
import numbers
import struct
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import period_helper
from worker.frames import Json
from worker.refusal import Refusal

# The server checks these again, since it cannot trust a worker.
LONGEST_TEXT = 100_000
MOST_ENTRIES = 10_000
DEEPEST = 8
MOST_BYTES = 200_000_000
MOST_ARRAY_ROWS, MOST_ARRAY_COLUMNS, MOST_ARRAY_CELLS = 2_000_000, 10_000, 10_000_000
TEXT_IN_AN_ARRAY = "an array holds only numbers. To return text or dates, use a data frame or a Table."


class Output:
    def __init__(self, node: str, encode_grid: Callable[[Any, "Output"], Any]) -> None:
        """encode_grid takes the values of numpy, pandas and the Table API, and gives None for any other."""
        self.node = node
        self.encode_grid = encode_grid
        self.buffers: list[bytes] = []
        self.size = 0

    def encode(self, value: Any, depth: int = 0) -> Any:
        if isinstance(value, (float, int)):
            return _number(value)
        if isinstance(value, str):
            require(len(value), LONGEST_TEXT, "characters")
            return value
        if isinstance(value, Mapping):
            require(len(value), MOST_ENTRIES, "entries")
            require(depth + 1, DEEPEST, "dicts inside one another")
            return {"dict": self._entries(value, depth + 1)}
        if (encoded := self.encode_grid(value, self)) is not None:
            return encoded
        if isinstance(value, (list, tuple, range)):
            return self.listed(value)
        return _number(value)

    def _entries(self, mapping: Mapping[Any, Any], depth: int) -> Json:
        entries: Json = {}
        for key, item in mapping.items():
            if str(key) in entries:
                raise Refusal("value", f"its dict has two keys that read “{key}”.")
            try:
                entries[str(key)] = self.encode(item, depth)
            except Refusal as refusal:
                raise Refusal(refusal.kind, f"under the key “{str(key)[:60]}”, {refusal}") from None
        return entries

    def listed(self, rows: Sequence[Any]) -> Json:
        require(len(rows), MOST_ARRAY_ROWS, "rows")
        nested = bool(rows) and isinstance(rows[0], (list, tuple, range))
        if nested and any(not hasattr(row, "__len__") or len(row) != len(rows[0]) for row in rows):
            raise Refusal("value", "the rows that it returned differ in length.")
        require_array(len(rows), len(rows[0]) if nested else 1)
        columns = zip(*rows) if nested else [rows]
        cells = [struct.pack(f"<{len(rows)}d", *map(_number, column)) for column in columns]
        return self.array(len(rows), cells, None, None if nested else ["_" + self.node])

    def array(
        self, rows: int, cells: list[bytes], row_names: Sequence[str] | None, column_names: Sequence[str] | None
    ) -> Json:
        return {"array": {
            "rows": rows,
            "rowNames": None if row_names is None else self.add(pack_texts(row_names)),
            "columnNames": list(column_names or (f"Column {index}" for index in range(len(cells)))),
            "cells": [self.add(column) for column in cells],
        }}

    def add(self, buffer: bytes) -> int:
        self.size += len(buffer)
        require(self.size, MOST_BYTES, "bytes")
        self.buffers.append(buffer)
        return len(self.buffers) - 1


def pack_texts(texts: Sequence[str]) -> bytes:
    encoded = [text.encode("utf-8", "replace") for text in texts]
    return struct.pack(f"<{len(encoded)}i", *map(len, encoded)) + b"".join(encoded)


def require(count: int, limit: int, what: str) -> None:
    if count > limit:
        raise Refusal("limit", f"its result has {count:,} {what}, which is past the limit of {limit:,}.")


def require_array(rows: int, columns: int) -> None:
    require(rows, MOST_ARRAY_ROWS, "rows")
    require(columns, MOST_ARRAY_COLUMNS, "columns")
    require(rows * columns, MOST_ARRAY_CELLS, "cells")


def _number(value: Any) -> float:
    if isinstance(value, datetime.date):
        return period_helper.convert_datetime_to_excel_serial_date(value)
    if isinstance(value, datetime.timedelta):
        return value / datetime.timedelta(days=1)
    if isinstance(value, str):
        raise Refusal("type", TEXT_IN_AN_ARRAY)
    if not isinstance(value, (float, int, numbers.Real, decimal.Decimal)):
        raise Refusal(
            "type",
            f"it returned a value of type {type(value).__name__} where a number is needed. Return a number, a text,"
            " a dict, a list or an array of numbers, a data frame or a Table.",
        )
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if not math.isfinite(number):
        raise Refusal("value", "it returned NaN, or a number too large to hold.")
    return number
