"""Moves between the arrays of formulas and pandas' data frames. People know it as ah."""
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd


class NamedArray(np.ndarray):  # type: ignore[misc]
    """A 2-D array with names. They follow arithmetic and indexing, and are dropped where they could be wrong."""

    given_row_names: list[str] | None = None
    given_column_names: list[str] | None = None

    @staticmethod
    def of(cells: Any, row_names: Sequence[str] | None, column_names: Sequence[str] | None) -> "NamedArray":
        array: NamedArray = np.asarray(cells).view(NamedArray)
        array.given_row_names = None if row_names is None else list(row_names)
        array.given_column_names = None if column_names is None else list(column_names)
        return array

    @property
    def row_names(self) -> list[str]:
        return self.given_row_names or [f"Row {index}" for index in range(len(self))]

    @row_names.setter
    def row_names(self, names: Sequence[object]) -> None:
        self.given_row_names = _checked(names, len(self), "row")

    @property
    def column_names(self) -> list[str]:
        return self.given_column_names or [f"Column {index}" for index in range(self._width)]

    @column_names.setter
    def column_names(self, names: Sequence[object]) -> None:
        self.given_column_names = _checked(names, self._width, "column")

    @property
    def _width(self) -> int:
        return int(self.shape[1]) if self.ndim > 1 else 1

    def copy(self, order: Any = "C") -> "NamedArray":
        return self._named(np.array(self, order=order))

    def sort(self, axis: Any = -1, *others: Any, **options: Any) -> None:
        np.asarray(self).sort(axis, *others, **options)
        self._forget_names_along(axis)

    def partition(self, kth: Any, axis: Any = -1, *others: Any, **options: Any) -> None:
        np.asarray(self).partition(kth, axis, *others, **options)
        self._forget_names_along(axis)

    def _forget_names_along(self, axis: int) -> None:
        if axis % self.ndim == 0:
            self.given_row_names = None
        elif self._width > 1:
            self.given_column_names = None

    def __deepcopy__(self, memo: Any) -> "NamedArray":
        return self.copy()

    def __array_wrap__(self, result: Any, context: Any = None, return_scalar: bool = False) -> Any:
        plain = np.asarray(result)
        if plain.ndim == 0:
            return plain[()]
        by_cell = context is not None and context[0].signature is None and plain.shape == self.shape
        return self._named(plain) if by_cell else plain

    def __getitem__(self, key: Any) -> Any:
        result = np.asarray(self)[key]
        rows, columns = key if isinstance(key, tuple) and len(key) == 2 else (key, slice(None))
        whole_lines = all(isinstance(each, slice) or np.ndim(each) == 1 for each in (rows, columns))
        if self.ndim != 2 or np.ndim(result) != 2 or not whole_lines or isinstance(rows, tuple):
            return result
        return NamedArray.of(result, _picked(self.row_names, rows), _picked(self.column_names, columns))

    def _named(self, cells: Any) -> "NamedArray":
        return NamedArray.of(cells, self.given_row_names, self.given_column_names)


def convert_dataframe_to_array(
    datasource: Any, columns: Sequence[Any] | str | None = None, category_column: Any = None
) -> NamedArray:
    """Rows are named by the category column, else by a first column that holds no numbers, else by the index."""
    wanted = list(datasource.columns if columns is None else [columns] if isinstance(columns, str) else columns)
    if category_column is None and wanted and not pd.api.types.is_numeric_dtype(datasource[wanted[0]]):
        category_column = wanted[0]
    wanted = [name for name in wanted if name != category_column]
    for name in wanted:
        if not pd.api.types.is_numeric_dtype(datasource[name]):
            raise TypeError(f"the column {name!r} does not hold numbers, so it cannot go into an array")
    labels = datasource.index if category_column is None else datasource[category_column]
    names = [str(label).removesuffix(" 00:00:00") for label in labels]
    return NamedArray.of(datasource[wanted].astype(float).to_numpy(copy=True), names, [str(name) for name in wanted])


def convert_array_to_dataframe(array: Any) -> Any:
    """The row names become its index."""
    named = array if isinstance(array, NamedArray) else NamedArray.of(array, None, None)
    return pd.DataFrame(np.array(named), index=named.row_names, columns=named.column_names)


def _picked(names: list[str], key: Any) -> list[str]:
    return names[key] if isinstance(key, slice) else list(np.array(names, dtype=object)[np.asarray(key)])


def _checked(names: Sequence[object], count: int, noun: str) -> list[str]:
    if len(names) != count:
        raise ValueError(f"there are {len(names)} names for {count} {noun}s")
    return [str(name) for name in names]
