"""What may be a name, and what may be an attribute."""

import re
from typing import Any, Container, Mapping

import numpy as np

Attributes = dict[str, Any]

_RESERVED = re.compile('__table_.*__', re.DOTALL)


def as_text(value: Any, what: str) -> str:
    if isinstance(value, bytes):
        if not value.isascii():
            raise ValueError(f'{what} is given as bytes that are not ASCII: {value!r}. Decode them to text first.')
        return value.decode()
    if not isinstance(value, str):
        raise TypeError(f'{what} must be text, not {type(value).__name__}. Convert it with str().')
    return str(value)


def column_name(name: Any) -> str:
    text = as_text(name, "A column's name")
    if text in ('', '.'):
        raise ValueError(f'A column cannot be named {text!r}. Any name but empty text or a single period will do.')
    return text


def unused_name(name: str, *taken: Container[str]) -> str:
    """The name itself if it is free, else `name (1)`, `name (2)` and so on."""
    candidate, number = name, 0
    while any(candidate in names for names in taken):
        number += 1
        candidate = f'{name} ({number})'
    return candidate


def checked_attributes(attributes: Any) -> Attributes:
    """A copy that shares nothing with the original."""
    if not isinstance(attributes, Mapping):
        raise TypeError(f"Attributes must be a dict such as {{'unit': 'kg'}}, not {type(attributes).__name__}.")
    return {_attribute_name(name): _attribute_value(name, value) for name, value in attributes.items()}


def checked_table_attributes(attributes: Any) -> Attributes:
    checked = checked_attributes(attributes)
    for name in checked:
        if _RESERVED.fullmatch(name):
            raise ValueError(f'The table attribute {name!r} has the reserved form __table_*__. Choose another name.')
    return checked


def _attribute_name(name: Any) -> str:
    text = as_text(name, "An attribute's name")
    if not text:
        raise ValueError("An attribute's name cannot be empty. Give it at least one character.")
    return text


def _attribute_value(name: Any, value: Any) -> Any:
    what = f'The attribute {name!r}'
    if isinstance(value, (str, bytes)):
        return as_text(value, what)
    if isinstance(value, np.generic) and value.dtype.kind in 'biufc':
        return value.item()
    if isinstance(value, (int, float, complex)):
        return value
    if isinstance(value, np.ndarray) and value.ndim == 1 and not isinstance(value, np.ma.MaskedArray):
        if value.dtype.kind in 'biufcU':
            return np.array(value)
        if value.dtype.kind == 'S':
            return np.array([as_text(cell, what) for cell in value], str)
    raise TypeError(f'{what} cannot hold this {type(value).__name__}. Use text, a number, a boolean or an unmasked '
                    'one-dimensional array of those. Store a date or a duration as text or as a number.')
