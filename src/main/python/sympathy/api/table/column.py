"""A view of one column."""

from typing import Any, Protocol

from .arrays import Array
from .rules import Attributes


class ColumnSource(Protocol):
    """What a column needs of its table."""

    def get_column_to_array(self, column_name: str) -> Any:
        ...

    def get_column_attributes(self, column_name: str) -> Attributes:
        ...


class Column:
    """Reads the column of that name from its table, as the table is at the time."""

    def __init__(self, name: str, parent_data: ColumnSource) -> None:
        self._name = name
        self._table = parent_data

    def __repr__(self) -> str:
        return f'<Column {self._name!r}>'

    @property
    def name(self) -> str:
        return self._name

    @property
    def data(self) -> Array:
        values: Array = self._table.get_column_to_array(self._name)
        return values

    @property
    def attrs(self) -> Attributes:
        return self._table.get_column_attributes(self._name)

    def attr(self, name: str) -> Any:
        return self.attrs.get(name)
