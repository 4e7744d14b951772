"""How a table describes itself: its names, their types, and its printed form."""

from typing import Any, Optional, Sequence

import numpy as np

from .contents import Contents

_ROWS_SHOWN = 20


def names(contents: Contents, kind: Optional[str], fields: Optional[Sequence[str]]) -> list[Any]:
    entries = _entries(contents, kind)
    if fields is None or isinstance(fields, str):
        field = _checked_field(fields or 'name')
        return [entry[field] for entry in entries]
    wanted = [_checked_field(field) for field in fields]
    return [{field: entry[field] for field in wanted} for entry in entries]


def printed(contents: Contents) -> str:
    columns = [
        [name, *('--' if cell is None else str(cell) for cell in column.values[:_ROWS_SHOWN].tolist())]
        for name, column in contents.columns.items()]
    widths = [max(map(len, texts)) for texts in columns]
    lines = ['  '.join(text.rjust(width) for text, width in zip(texts, widths)) for texts in zip(*columns)]
    if contents.rows > _ROWS_SHOWN:
        lines.append(f'and {_counted(contents.rows - _ROWS_SHOWN, "more row")}')
    return '\n'.join([summary(contents), *lines])


def summary(contents: Contents) -> str:
    title = 'Table' if contents.name is None else f'Table {contents.name!r}'
    return f'{title}: {_counted(contents.rows, "row")}, {_counted(len(contents.columns), "column")}'


def _counted(count: int, noun: str) -> str:
    return f'{count} {noun}' if count == 1 else f'{count} {noun}s'


def _entries(contents: Contents, kind: Optional[str]) -> list[dict[str, Any]]:
    if kind in (None, 'cols'):
        return [_entry(name, column.values, f'[{name!r}]') for name, column in contents.columns.items()]
    if kind == 'attrs':
        return [_entry(name, value, f'.attr({name!r})') for name, value in contents.attributes.items()]
    if kind == 'name':
        return [] if contents.name is None else [_entry(contents.name, contents.name, '.get_name()')]
    raise ValueError(f"A table has no names of the kind {kind!r}. Use 'cols', 'attrs' or 'name'.")


def _entry(name: str, value: Any, expression: str) -> dict[str, Any]:
    return {'name': name, 'type': np.asarray(value).dtype, 'expr': expression}


def _checked_field(field: str) -> str:
    if field not in ('name', 'type', 'expr'):
        raise ValueError(f"names() has no field {field!r}. Use 'name', 'type' or 'expr'.")
    return field
