"""What a library's node declares about itself: its ports and its tags."""
from collections.abc import Iterable, Sequence
from typing import Any


class Port:
    def __init__(self, description: str, name: str | None, is_list: bool) -> None:
        self.description = description
        self.name = name
        self.is_list = is_list

    @classmethod
    def Table(cls, description: str = "", name: str | None = None) -> "Port":
        return cls(description, name, False)

    @classmethod
    def Tables(cls, description: str = "", name: str | None = None) -> "Port":
        return cls(description, name, True)


class Ports(list[Port]):
    def __init__(self, ports: Iterable[Port] = ()) -> None:
        super().__init__(ports)
        if not all(isinstance(port, Port) for port in self):
            raise TypeError("Ports takes a list of Port.Table and Port.Tables.")
        if len(set(self.names())) < len(self):
            raise ValueError("Two ports have the same name.")

    def names(self) -> list[str]:
        return [port.name or f"port{index}" for index, port in enumerate(self)]


class TagPath:
    """Tag.Group.Name spells a path, which is looked up among the library's tags once that is loaded."""

    def __init__(self, keys: tuple[str, ...]) -> None:
        self._keys = keys

    def __getattr__(self, key: str) -> "TagPath":
        if key.startswith("_"):
            raise AttributeError(key)
        return TagPath((*self._keys, key))

    def __str__(self) -> str:
        return ".".join(self._keys)


Tag = TagPath(())


class Tags(list[str]):
    def __init__(self, *tags: TagPath | str) -> None:
        super().__init__(map(str, tags))


class TagType:
    def __init__(self, key: str, desc: str = "", name: str | None = None) -> None:
        self.key = key
        self.description = desc
        self.name = name or key
        self.children: Sequence[TagType] = ()


class GroupTagType(TagType):
    def __init__(self, key: str, tags: Iterable[TagType], name: str | None = None) -> None:
        super().__init__(key, "", name)
        self.children = list(tags)


class LibraryTags:
    """A subclass holds its tree of tags in class_tags."""

    class_tags: Any = ()

    def __init__(self) -> None:
        self._root = self.class_tags
