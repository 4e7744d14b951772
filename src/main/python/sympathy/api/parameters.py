"""A node's parameters, from which its form is generated."""
from collections.abc import Iterable, Sequence
from typing import Any

Editor = dict[str, Any]


class editors:
    """Hints for the form, to pass as editor=."""

    @staticmethod
    def combo_editor(options: Iterable[str] = ()) -> Editor:
        return {"choices": [str(option) for option in options]}

    @staticmethod
    def multilist_editor() -> Editor:
        return {"several": True}

    @staticmethod
    def column_editor() -> Editor:
        return {"columns": True}


class Parameter:
    def __init__(self, kind: str, value: Any, label: str, description: str, editor: Editor | None) -> None:
        self.kind = kind
        self.label = label
        self.description = description
        self.editor = dict(editor or {})
        self.value: Any = None
        self.take(value)

    def take(self, stored: Any) -> None:
        """Takes a value as a model holds it."""
        convert: Any = {"string": str, "integer": int, "float": float, "boolean": bool}[self.kind]
        self.value = convert() if stored is None else convert(stored)

    def stored(self) -> Any:
        return self.value


class ListParameter(Parameter):
    """Where it has choices, value holds the indexes of those chosen. A model holds their names."""

    @property
    def list(self) -> Sequence[str]:
        choices: Sequence[str] = self.editor.get("choices", [])
        return choices

    @property
    def value_names(self) -> Sequence[Any]:
        return [self.list[item] if self.list else item for item in self.value]

    @property
    def selected(self) -> Any:
        return next(iter(self.value_names), None)

    def take(self, stored: Any) -> None:
        self.value = [] if stored is None else [stored] if isinstance(stored, (str, int, float)) else [*stored]
        if self.list:
            self.value = [self.list.index(item) if isinstance(item, str) else int(item) for item in self.value]

    def stored(self) -> Any:
        return self.value_names


class Parameters(dict[str, Any]):
    def set_string(
        self, key: str, value: str = "", label: str = "", description: str = "", editor: Editor | None = None
    ) -> None:
        self[key] = Parameter("string", value, label, description, editor)

    def set_integer(self, key: str, value: int = 0, label: str = "", description: str = "") -> None:
        self[key] = Parameter("integer", value, label, description, None)

    def set_float(self, key: str, value: float = 0.0, label: str = "", description: str = "") -> None:
        self[key] = Parameter("float", value, label, description, None)

    def set_boolean(self, key: str, value: bool = False, label: str = "", description: str = "") -> None:
        self[key] = Parameter("boolean", value, label, description, None)

    def set_list(
        self,
        key: str,
        value: Any = None,
        label: str = "",
        description: str = "",
        editor: Editor | None = None,
        list: Iterable[str] = (),
    ) -> None:
        hints = {**(editor or {}), **(editors.combo_editor(choices) if (choices := [*list]) else {})}
        if value is None and hints.get("choices") and not hints.get("several"):
            value = [0]
        self[key] = ListParameter("list", value, label, description, hints)
