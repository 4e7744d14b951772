"""Columns as dask arrays, where dask is installed."""

import importlib
from typing import Any

from .arrays import Array

try:
    _dask_array: Any = importlib.import_module('dask.array')
except ImportError:
    _dask_array = None


def as_kind(values: Array, kind: str) -> Any:
    if kind == 'numpy':
        return values
    if kind != 'dask':
        raise ValueError(f"There is no kind of array called {kind!r}. Use 'numpy' or 'dask'.")
    if _dask_array is None:
        raise ImportError("kind='dask' needs dask, which is not installed. Leave kind out to get a numpy array.")
    return _dask_array.from_array(values.copy(), asarray=False)
