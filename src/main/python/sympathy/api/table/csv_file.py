"""Writing a table as CSV that is safe to open in a spreadsheet."""

from typing import Any

from .contents import Contents
from .grids import to_rows

_FORMULA_STARTS = tuple('=+-@\t\r')
# A spreadsheet may split at any of these, and would then find a formula in the middle of a bare text.
_SEPARATORS = ',;\t\r\n'


def write(contents: Contents, filename: str, header: bool, encoding: str, delimiter: str, quotechar: str) -> None:
    if len(delimiter) != 1 or len(quotechar) != 1 or delimiter == quotechar:
        raise ValueError(f'to_csv got the delimiter {delimiter!r} and the quotechar {quotechar!r}. '
                         'Give one character for each, and not the same one.')
    needs_quotes = frozenset(_SEPARATORS + delimiter + quotechar)

    def field(cell: Any) -> str:
        text = _cell_text(cell)
        if needs_quotes.isdisjoint(text):
            return text
        return quotechar + text.replace(quotechar, 2 * quotechar) + quotechar

    def line(cells: Any) -> str:
        # Readers skip a blank line, which would lose the row.
        return (delimiter.join(map(field, cells)) or 2 * quotechar) + '\r\n'

    with open(filename, 'w', encoding=encoding, newline='') as file:
        if header and contents.columns:
            file.write(line(contents.columns))
        file.writelines(map(line, to_rows(contents)))


def _cell_text(cell: Any) -> str:
    if isinstance(cell, str):
        return "'" + cell if cell.startswith(_FORMULA_STARTS) or cell.lstrip().startswith(_FORMULA_STARTS) else cell
    return '' if cell is None or cell != cell else str(cell)
