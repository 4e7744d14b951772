"""Finds out what a library offers. The server keeps the answer, so that only running a node needs a worker."""
import importlib.util
import inspect
import json
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

from sylib.calculator.plugins import ICalcPlugin
from sympathy.api.node import Node
from sympathy.api.nodeconfig import Ports, TagType
from worker.frames import Json
from worker.library.folder import Folder

INI_KEY_BY_FIELD = {
    **{same: same for same in ("identifier", "name", "description", "version", "maintainer", "copyright", "icon")},
    "repository_url": "repository",
    "documentation_url": "documentation",
    "home_url": "home",
}
OWN_FEATURES = ("table", "calculator")


class Describer:
    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.module: ModuleType | None = None
        self.tags: dict[str, Json] = {}
        self.problems: list[Json] = []

    def describe(self) -> Json:
        """A library whose own metadata fails has nothing but that problem."""
        try:
            self._require_free_package_name()
            with self.folder.importable():
                return {**self._contents(), "problems": self.problems}
        except (Exception, SystemExit) as error:
            return {"problems": [self.folder.problem(error, self.folder.ini_file)]}

    def _require_free_package_name(self) -> None:
        package = self.folder.package
        if package and not package.is_dir():
            raise ValueError(f"there is no folder {package}, which common_path names.")
        if package and importlib.util.find_spec(package.name):
            raise ImportError(f"Python already has a module {package.name}. Give the library's package another name.")

    def _contents(self) -> Json:
        folder, package = self.folder, self.folder.package
        if package and (package / "__init__.py").is_file():
            self.module = folder.load(package / "__init__.py")
        base = folder.root if folder.is_old or not package else package
        about = {field: str(folder.ini.get(key) or self._ask(field) or "") for field, key in INI_KEY_BY_FIELD.items()}
        about["identifier"] = about["identifier"] or (package.name if package else about["name"])
        about["name"] = about["name"] or about["identifier"]
        about["description"] = about["description"] or inspect.cleandoc(getattr(self.module, "__doc__", None) or "")
        about["icon"] = self._icon(base, about["icon"])
        if not about["identifier"]:
            raise ValueError("the library has no identifier. Give it one in library.ini, under [General].")
        features = [str(feature) for feature in self._ask("required_features") or ()]
        types = [getattr(each, "__name__", str(each)) for each in self._ask("types") or ()]
        contents: Json = {"about": about, "features": features, "types": types}
        if missing := [feature for feature in features if not _is_available(feature)]:
            cause = f"It requires {', '.join(missing)}, which this Python lacks. Install that, and load it again."
            self.problems.append({"file": "", "line": 0, "cause": cause})
            return contents
        for declared in self._ask("tags") or self._ask("library_tags") or ():
            self._learn_tags(declared() if isinstance(declared, type) else declared)
        return {**contents, **self._parts(base)}

    def _parts(self, base: Path) -> Json:
        root, old = self.folder.root, self.folder.is_old
        code = root / self.folder.ini.get("library_path", "Library").replace("\\", "/")
        examples = base / (self._ask("examples_path") or ("Examples" if old else "examples"))
        tests = root / ("Tests" if old else "test")
        return {
            "nodes": self._each(self._files("nodes", base, code if old else base / "nodes", "node_*.py"), self._nodes),
            "plugins": self._each(
                self._files("plugins", base, code if old else base / "plugins", "plugin_*.py"), self._plugins),
            "flows": self._paths(self._files("flows", base, code if old else base / "flows", "*.model.json")),
            "examples": self._paths(examples.rglob("*.model.json")),
            "testFlows": self._paths(tests.rglob("*.model.json")),
            "unitTests": self._paths(tests.rglob("test*.py")),
        }

    def _ask(self, field: str) -> Any:
        """Once imported, the folders nodes and plugins are attributes of the package too."""
        answer = getattr(self.module, field, None)
        return answer() if callable(answer) else None

    def _files(self, field: str, base: Path, usual: Path, pattern: str) -> list[Path]:
        listed = self._ask(field)
        files = sorted(usual.rglob(pattern)) if listed is None else [(base / path).resolve() for path in listed]
        for file in files:
            if not file.is_file() or not file.is_relative_to(self.folder.root):
                raise ValueError(f"{field}() names {file}, which is no file of the library.")
        return files

    def _paths(self, files: Iterable[Path]) -> list[str]:
        return sorted(map(self.folder.relative, files))

    def _each(self, files: list[Path], read: Callable[[Path], Iterator[Json]]) -> list[Json]:
        found: list[Json] = []
        for file in files:
            try:
                found += json.loads(json.dumps(list(read(file)), allow_nan=False))
            except (Exception, SystemExit) as error:
                self.problems.append(self.folder.problem(error, file))
        return found

    def _icon(self, base: Path, path: str) -> str:
        file = (base / path).resolve()
        return self.folder.relative(file) if file.is_relative_to(self.folder.root) and file.is_file() else ""

    def _learn_tags(self, declared: Any) -> None:
        """A node may spell a tag with or without the key of the tree's root."""
        trees = getattr(declared, "_root", None) or getattr(declared, "class_tags", declared)
        for root in [trees] if isinstance(trees, TagType) else trees:
            for path in _paths_in(root):
                below = path[1:] or path
                tag = {"name": " › ".join(str(step.name) for step in below), "description": str(path[-1].description)}
                for spelling in (path, below):
                    self.tags[".".join(step.key for step in spelling).lower()] = tag

    def _nodes(self, file: Path) -> Iterator[Json]:
        for node in self.folder.subclasses(file, Node):
            if not node.nodeid and not node.name:
                continue  # a base of other nodes
            if not node.nodeid or not node.name:
                raise ValueError(f"{node.__name__} needs both a name and a nodeid.")
            tags = [node.tags] if not isinstance(node.tags, (list, tuple)) else node.tags
            yield {
                "id": str(node.nodeid),
                "name": str(node.name),
                "description": str(node.description),
                "help": inspect.cleandoc(node.__doc__ or ""),
                "icon": self._icon(file.parent, node.icon or ""),
                "file": self.folder.relative(file),
                "tags": [self.tags.get(tag.lower(), {"name": tag.replace(".", " › ")}) for tag in map(str, tags)],
                "inputs": _ports(Ports(node.inputs)),
                "outputs": _ports(Ports(node.outputs)),
                "parameters": [
                    {"key": str(key), "kind": each.kind, "label": str(each.label or key),
                     "description": str(each.description), "value": each.stored(), **each.editor}
                    for key, each in node.parameters.items()
                ],
            }

    def _plugins(self, file: Path) -> Iterator[Json]:
        for plugin in self.folder.subclasses(file, ICalcPlugin):
            yield {
                "file": self.folder.relative(file),
                "names": [str(name) for name in plugin.globals_dict()],
                "entries": list(_entries(plugin.gui_dict(), ())),
            }


def _is_available(feature: str) -> bool:
    try:
        return feature in OWN_FEATURES or importlib.util.find_spec(feature) is not None
    except (ImportError, ValueError):
        return False


def _paths_in(tag: TagType) -> Iterator[list[TagType]]:
    yield [tag]
    yield from ([tag, *path] for child in tag.children for path in _paths_in(child))


def _ports(ports: Ports) -> list[Json]:
    return [{"name": str(name), "description": str(port.description), "list": port.is_list}
            for name, port in zip(ports.names(), ports)]


def _entries(tree: Any, path: tuple[str, ...]) -> Iterator[Json]:
    if isinstance(tree, dict):
        for category, inner in tree.items():
            yield from _entries(inner, (*path, str(category)))
    else:
        for label, insert, *tooltip in tree:
            yield {"group": " › ".join(path), "label": str(label), "insert": str(insert),
                   "tooltip": str(tooltip[0]) if tooltip else ""}
