"""The Table class. Each method checks its arguments and hands the work to the module for that job."""

from typing import Any, Iterable, Iterator, Mapping, NoReturn, Optional, Sequence, Union

import numpy as np

from . import csv_file, description, frames, grids, indexing, joins, lazy, rules
from .arrays import Array, tidied
from .cells import as_column
from .column import Column
from .contents import Contents, StoredColumn
from .rules import Attributes

_FILE_OPTIONS = {'fileobj', 'data', 'scheme', 'import_links'}


class Table:
    """Named columns of one length. Whatever is put in is copied, so no two tables share anything."""

    def __init__(self, filename: Optional[str] = None, mode: Optional[str] = 'r', **kwargs: Any) -> None:
        advice = 'Start from Table(), Table.from_rows or Table.from_dataframe'
        unknown = sorted(kwargs.keys() - _FILE_OPTIONS)
        if unknown:
            raise TypeError(f'Table() has no argument {unknown[0]!r}. {advice}.')
        if any(source is not None for source in (filename, kwargs.get('fileobj'), kwargs.get('data'))):
            raise NotImplementedError('Table() takes no file or data: .sydata files belong to the Sympathy desktop '
                                      f'program. {advice}, or link a datasource to the node.')
        self._contents = Contents()

    @classmethod
    def _of(cls, contents: Contents) -> 'Table':
        table = cls()
        table._contents = contents
        return table

    # Special methods

    def __contains__(self, key: object) -> bool:
        return self.has_column(key)

    def __getitem__(self, index: Any) -> Any:
        """A column for a name, and a new table for `[rows]` or `[rows, columns]`."""
        if isinstance(index, (str, bytes)):
            return self.get_column_to_array(index)
        return Table._of(indexing.block(self._contents, index))

    def __setitem__(self, index: Any, other_table: Any) -> None:
        if isinstance(index, (str, bytes)):
            self.set_column_from_array(index, other_table)
        else:
            indexing.write_block(self._contents, index, _contents_of(other_table, 'Writing to rows'))

    def __delitem__(self, key: str) -> None:
        del self._contents.columns[self._contents.existing_name(key)]

    def __copy__(self) -> 'Table':
        return self._of(self._contents.copy())

    def __deepcopy__(self, memo: Optional[dict[int, Any]] = None) -> 'Table':
        return self.__copy__()

    def __str__(self) -> str:
        return description.printed(self._contents)

    def __repr__(self) -> str:
        return f'<{description.summary(self._contents)}>'

    # Size and names

    def number_of_rows(self) -> int:
        return self._contents.rows

    def number_of_columns(self) -> int:
        return len(self._contents.columns)

    def is_empty(self) -> bool:
        """True without columns. Columns of no rows do not make a table empty."""
        return not self._contents.columns

    def column_names(self) -> list[str]:
        return list(self._contents.columns)

    def column_type(self, column: str) -> np.dtype[Any]:
        return self._contents.column(column).values.dtype

    def has_column(self, key: object) -> bool:
        return isinstance(key, (str, bytes)) and rules.as_text(key, "A column's name") in self._contents.columns

    def names(self, kind: Optional[str] = None, fields: Optional[Sequence[str]] = None, **kwargs: Any) -> list[Any]:
        return description.names(self._contents, kind, fields)

    def types(self, kind: Optional[str] = None, **kwargs: Any) -> list[Any]:
        return self.names(kind, 'type')

    def completions(self, **kwargs: Any) -> list[str]:
        """What can follow the table in an expression to read each column and attribute."""
        return self.names('cols', 'expr') + self.names('attrs', 'expr')

    def get_name(self) -> Optional[str]:
        return self._contents.name

    def set_name(self, name: Optional[str]) -> None:
        self._contents.name = None if name is None else rules.as_text(name, "A table's name")

    def version(self) -> str:
        return '1.0'

    # Columns

    def col(self, name: str) -> Column:
        return Column(self._contents.existing_name(name), self)

    def cols(self) -> list[Column]:
        return [Column(name, self) for name in self._contents.columns]

    def get_column_to_array(self, column_name: Union[str, bytes], index: Any = None, kind: str = 'numpy') -> Any:
        """The table's own array, or a copy of the rows that `index` selects."""
        values = self._contents.column(column_name).values
        if index is not None:
            values = tidied(values[indexing.positions(index, len(values), 'row')])
        return lazy.as_kind(values, kind)

    def get_column_to_series(self, column_name: str) -> Any:
        name = self._contents.existing_name(column_name)
        return frames.to_series(name, self._contents.columns[name].values)

    def set_column_from_array(
            self, column_name: Union[str, bytes], array: Any,
            attributes: Optional[Mapping[str, Any]] = None) -> None:
        name = rules.column_name(column_name)
        checked = {} if attributes is None else rules.checked_attributes(attributes)
        self._contents.put({name: StoredColumn(as_column(name, array), checked)})

    def set_column_from_series(self, series: Any, name: Optional[str] = None) -> None:
        if name is None:
            if getattr(series, 'name', None) is None:
                raise ValueError("The series has no name to give its column. Pass one, as in name='price'.")
            name = frames.label_text(series.name)
        self.set_column_from_array(name, series)

    def update_column(self, column_name: str, other_table: 'Table', other_name: Optional[str] = None) -> None:
        column = _contents_of(other_table, 'update_column').column(column_name if other_name is None else other_name)
        self._contents.put({rules.column_name(column_name): column.copy()})

    # Attributes

    @property
    def attrs(self) -> Attributes:
        return self.get_table_attributes()

    def attr(self, name: str) -> Any:
        return self.attrs.get(name)

    def get_table_attributes(self) -> Attributes:
        return rules.checked_attributes(self._contents.attributes)

    def set_table_attributes(self, attributes: Mapping[str, Any]) -> None:
        self._contents.attributes = rules.checked_table_attributes(attributes)

    def get_column_attributes(self, column_name: str) -> Attributes:
        return rules.checked_attributes(self._contents.column(column_name).attributes)

    def set_column_attributes(self, column_name: str, attributes: Mapping[str, Any]) -> None:
        self._contents.column(column_name).attributes = rules.checked_attributes(attributes)

    def get_attributes(self) -> tuple[Attributes, dict[str, Attributes]]:
        return self.attrs, {name: self.get_column_attributes(name) for name in self._contents.columns}

    def set_attributes(self, attributes: tuple[Mapping[str, Any], Mapping[str, Mapping[str, Any]]]) -> None:
        if not isinstance(attributes, (tuple, list)) or len(attributes) != 2 or not isinstance(attributes[1], Mapping):
            raise TypeError("set_attributes needs a pair of dicts: the table's attributes, and each column's by name.")
        of_table, of_columns = attributes
        checked = [(self._contents.column(name), rules.checked_attributes(each)) for name, each in of_columns.items()]
        self.set_table_attributes(of_table)
        for column, each in checked:
            column.attributes = each

    # Whole tables

    def clear(self) -> None:
        self._contents = Contents(name=self._contents.name)

    def source(self, other_table: 'Table', shallow: bool = False) -> None:
        """Becomes a copy of the other table. `shallow` only permits sharing, so it changes nothing."""
        self._contents = _contents_of(other_table, 'source').copy()

    def update(self, other_table: 'Table') -> None:
        joins.add_columns(self._contents, _contents_of(other_table, 'update'), rename=False)

    def hjoin(self, other_table: 'Table', mask: bool = False, rename: bool = False) -> None:
        self._contents = joins.side_by_side(self._contents, _contents_of(other_table, 'hjoin'), mask, rename)

    def vjoin(
            self, other_tables: Iterable['Table'], input_index: str = '', output_index: str = '',
            fill: Optional[bool] = True, minimum_increment: int = 1) -> 'Table':
        """Appends rows and returns this table. `input_index` is accepted for older code and ignored."""
        if isinstance(other_tables, Table):
            raise TypeError('vjoin needs a list of tables. For one table, write vjoin([other]).')
        others = [_contents_of(other, 'vjoin') for other in other_tables]
        self._contents = joins.end_to_end(self._contents, others, output_index, fill, minimum_increment)
        return self

    def vsplit(self, output_list: list['Table'], input_index: Any = None, remove_fill: bool = False) -> None:
        for part in joins.split(self._contents, input_index, remove_fill):
            output_list.append(Table._of(part))

    # Conversions

    @classmethod
    def from_rows(
            cls, column_names: Sequence[str], rows: Iterable[Sequence[Any]],
            column_types: Optional[Sequence[Any]] = None, missing_type: Any = None) -> 'Table':
        return cls._of(grids.from_rows(column_names, rows, column_types, missing_type))

    def to_rows(self) -> Iterator[tuple[Any, ...]]:
        return grids.to_rows(self._contents)

    @classmethod
    def from_array(cls, column_names: Sequence[str], array: Any) -> 'Table':
        return cls._of(grids.from_array(column_names, array))

    def to_array(self) -> Array:
        return grids.to_array(self._contents)

    @classmethod
    def from_matrix(cls, column_names: Sequence[str], matrix: Any) -> 'Table':
        return cls.from_array(column_names, matrix)

    def to_matrix(self) -> Array:
        return grids.to_matrix(self._contents)

    @classmethod
    def from_recarray(cls, recarray: Any) -> 'Table':
        return cls._of(grids.from_recarray(recarray))

    def to_recarray(self) -> Optional[Array]:
        return grids.to_recarray(self._contents)

    @classmethod
    def from_dataframe(cls, dataframe: Any) -> 'Table':
        """The frame's columns, without its index."""
        return cls._of(frames.from_dataframe(dataframe))

    def to_dataframe(self) -> Any:
        return frames.to_dataframe(self._contents)

    def to_csv(
            self, filename: str, header: bool = True, encoding: str = 'UTF-8', delimiter: str = ';',
            quotechar: str = '"') -> None:
        csv_file.write(self._contents, filename, header, encoding, delimiter, quotechar)

    # Parts of Sympathy's desktop program

    @classmethod
    def viewer(cls) -> NoReturn:
        raise NotImplementedError('viewer() is a Qt window of the Sympathy desktop program, which is not here. '
                                  'Return the table from the node, or print it, to see it.')

    @classmethod
    def icon(cls) -> NoReturn:
        raise NotImplementedError('icon() is a file of the Sympathy desktop program, which is not here. '
                                  'Remove the call: the canvas draws its own icons.')


def _contents_of(table: Any, action: str) -> Contents:
    if not isinstance(table, Table):
        raise TypeError(f'{action} needs a Table, not {type(table).__name__}. '
                        'Table.from_dataframe, from_rows and from_array make one.')
    return table._contents
