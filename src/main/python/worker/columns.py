"""One column as numpy holds it, and as the bytes of the server's ColumnBytes."""
from typing import Any

import numpy as np
import pandas as pd

from worker.outputs import pack_texts
from worker.refusal import Refusal

EMPTY = np.iinfo(np.int64).min
TIMES = {"datetime": "<M8[us]", "timedelta": "<m8[us]"}


def unpack_texts(buffer: bytes, rows: int) -> list[str]:
    ends = (np.cumsum(np.frombuffer(buffer, "<i4", rows), dtype=np.int64) + 4 * rows).tolist()
    return [buffer[start:end].decode() for start, end in zip([4 * rows, *ends], ends)]


def masked(column_type: str, buffer: bytes, rows: int) -> Any:
    """For a Table: a plain array, or a masked one where cells are empty."""
    cells, empty = _unpack(column_type, buffer, rows)
    if column_type == "text":
        cells = cells.astype(str)
    return np.ma.masked_array(cells, empty) if empty.any() else cells


def for_pandas(column_type: str, buffer: bytes, rows: int) -> Any:
    """Empty cells are what read_csv would make of them."""
    cells, empty = _unpack(column_type, buffer, rows)
    if column_type in TIMES or not empty.any():
        return cells
    return pd.Series(cells, dtype=object if column_type == "bool" else None).mask(empty)


def pack(column: Any) -> tuple[str, bytes]:
    cells, empty = np.asarray(column), np.ma.getmaskarray(column)
    kind = cells.dtype.kind
    if kind in "biu" and not (kind == "u" and (cells > np.iinfo(np.int64).max).any()):
        return "bool" if kind == "b" else "integer", np.where(empty, EMPTY, cells.astype("<i8")).tobytes()
    if kind in "fu":
        return "float", np.where(empty, np.nan, cells.astype("<f8")).tobytes()
    if kind in "Mm":
        column_type = "datetime" if kind == "M" else "timedelta"
        return column_type, np.where(empty, EMPTY, cells.astype(TIMES[column_type]).view("<i8")).tobytes()
    if kind == "c":
        empty = empty | ~np.isfinite(cells)
        texts = ["" if gone else f"{z.real!r}{z.imag:+}j" for z, gone in zip(cells.tolist(), empty)]
        return "complex", pack_texts(texts)
    if kind not in "US":
        raise Refusal("type", f"a column cannot hold values of type {cells.dtype}.")
    return "text", pack_texts(np.where(empty, "", cells.astype(str)).tolist())


def _unpack(column_type: str, buffer: bytes, rows: int) -> tuple[Any, Any]:
    if column_type in ("text", "complex"):
        texts = np.array(unpack_texts(buffer, rows), dtype=object)
        cells = texts if column_type == "text" else np.array([complex(text or 0) for text in texts], dtype=complex)
        return cells, texts == ""
    if column_type == "float":
        reals = np.frombuffer(buffer, "<f8").copy()
        return reals, np.isnan(reals)
    wholes = np.frombuffer(buffer, "<i8").copy()
    empty = wholes == EMPTY
    if column_type in TIMES:
        return wholes.view(TIMES[column_type]), empty
    return np.where(empty, 0, wholes).astype(bool if column_type == "bool" else np.int64), empty
