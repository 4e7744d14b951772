"""The Table API: named columns of one length, with attributes. See docs/table-api.md."""

from .column import Column
from .core import Table

File = Table

__all__ = ['Column', 'File', 'Table']
