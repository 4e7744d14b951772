"""What a table holds, and the rule that its columns have one length."""

import difflib
from dataclasses import dataclass, field
from typing import Any, Mapping, Optional

from .arrays import Array
from .rules import Attributes, as_text, checked_attributes

_NAMES_SHOWN = 10


class MissingColumnError(KeyError):
    def __str__(self) -> str:
        # KeyError would put the whole sentence in quotes.
        return str(self.args[0])


@dataclass(eq=False)
class StoredColumn:
    values: Array
    attributes: Attributes = field(default_factory=dict)

    def holding(self, values: Array) -> 'StoredColumn':
        return StoredColumn(values, checked_attributes(self.attributes))

    def copy(self) -> 'StoredColumn':
        return self.holding(self.values.copy())


Columns = dict[str, StoredColumn]


@dataclass(eq=False)
class Contents:
    columns: Columns = field(default_factory=dict)
    attributes: Attributes = field(default_factory=dict)
    name: Optional[str] = None

    @property
    def rows(self) -> int:
        return next((len(column.values) for column in self.columns.values()), 0)

    def holding(self, columns: Columns) -> 'Contents':
        return Contents(columns, checked_attributes(self.attributes), self.name)

    def copy(self) -> 'Contents':
        return self.holding({name: column.copy() for name, column in self.columns.items()})

    def existing_name(self, name: Any) -> str:
        text = as_text(name, "A column's name")
        if text not in self.columns:
            raise MissingColumnError(f'The table has no column {text!r}. {self._advice(text)}')
        return text

    def column(self, name: Any) -> StoredColumn:
        return self.columns[self.existing_name(name)]

    def put(self, added: Mapping[str, StoredColumn]) -> None:
        """Adds or replaces all of the columns, or none. A replaced column keeps its place."""
        rows = next((len(column.values) for name, column in self.columns.items() if name not in added), None)
        for name, column in added.items():
            if rows is not None and len(column.values) != rows:
                raise ValueError(f'Column {name!r} has length {len(column.values)}, but the other columns have '
                                 f'length {rows}. Give every column the same number of rows.')
            rows = len(column.values)
        self.columns.update(added)

    def _advice(self, missing: str) -> str:
        names = list(self.columns)
        if not names:
            return 'It has no columns at all.'
        close = [name for name in names if name.lower() == missing.lower()] or difflib.get_close_matches(missing, names)
        if close:
            return f'Did you mean {close[0]!r}?'
        more = f' and {len(names) - _NAMES_SHOWN} more' if len(names) > _NAMES_SHOWN else ''
        return f'It has {", ".join(map(repr, names[:_NAMES_SHOWN]))}{more}.'
