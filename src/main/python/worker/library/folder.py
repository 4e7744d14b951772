"""A library's files, which the server has put where workers can read them, and the modules imported from them."""
import configparser
import contextlib
import functools
import importlib
import importlib.util
import sys
import traceback
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import TypeVar

from worker import failures
from worker.frames import Json

Base = TypeVar("Base")

# Holds a folder for each library, named by the digest of its files. The parent sets it.
shelf = Path()


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.ini_file = next((file for file in root.iterdir() if file.name.lower() == "library.ini"), None)
        self.is_old = self.ini_file is not None or (root / "Library").is_dir()
        self._modules: dict[str, ModuleType] = {}

    @functools.cached_property
    def ini(self) -> dict[str, str]:
        parser = configparser.ConfigParser(interpolation=None)
        if self.ini_file:
            parser.read_string(self.ini_file.read_text("utf-8-sig", "replace"), self.ini_file.name)
        general = [parser[name] for name in parser.sections() if name.lower() == "general"]
        return {key: value.strip('"') for section in general for key, value in section.items()}

    @functools.cached_property
    def package(self) -> Path | None:
        """The folder of its shared modules."""
        if named := self.ini.get("common_path"):
            return self.root / named.replace("\\", "/")
        parent = self.root / ("Common" if self.is_old else "src")
        return next((file.parent for file in sorted(parent.glob("*/__init__.py"))), None)

    @contextlib.contextmanager
    def importable(self) -> Iterator[None]:
        """Only for so long, since two libraries, or two versions of one, may have the same package name."""
        paths = [str(self.package.parent)] if self.package else []
        hidden = {name: sys.modules[name] for name in self._modules if name in sys.modules}
        before = set(sys.modules) - set(hidden)
        sys.modules.update(self._modules)
        sys.path.extend(paths)
        try:
            yield
        finally:
            for name in [name for name in set(sys.modules) - before if self._owns(sys.modules[name])]:
                self._modules[name] = sys.modules.pop(name)
            sys.modules.update(hidden)
            sys.path[:] = [path for path in sys.path if path not in paths]

    def load(self, file: Path) -> ModuleType:
        if self.package and file.is_relative_to(self.package):
            parts = file.relative_to(self.package.parent).with_suffix("").parts
            return importlib.import_module(".".join(part for part in parts if part != "__init__"))
        name = f"library_{self.root.name}_" + self.relative(file).replace(".", "_")
        if name not in sys.modules:
            spec = importlib.util.spec_from_file_location(name, file)
            if spec is None or spec.loader is None:
                raise ImportError(f"{self.relative(file)} is not a Python file.")
            sys.modules[name] = importlib.util.module_from_spec(spec)
            try:
                spec.loader.exec_module(sys.modules[name])
            except BaseException:
                del sys.modules[name]
                raise
        return sys.modules[name]

    def subclasses(self, file: Path, base: type[Base]) -> list[type[Base]]:
        """Those that the file itself defines."""
        module = self.load(file)
        found = [each for each in vars(module).values() if isinstance(each, type) and issubclass(each, base)]
        return [each for each in dict.fromkeys(found) if each.__module__ == module.__name__]

    def relative(self, file: Path) -> str:
        return file.resolve().relative_to(self.root).as_posix()

    def problem(self, error: BaseException, file: Path | None = None) -> Json:
        """An exception, at the last place in the library's own files that it passed."""
        places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
        if isinstance(error, SyntaxError):
            places.append((error.filename or "", error.lineno or 0))
        own = [(Path(name), line) for name, line in places if Path(name).is_relative_to(self.root)]
        file, line = own[-1] if own else (file, getattr(error, "lineno", 0))
        detail = error.msg if isinstance(error, SyntaxError) else failures.detail(error)
        cause = type(error).__name__ + (f": {detail}" if detail else ".")
        return {
            "file": self.relative(file) if file else "",
            "line": line,
            "cause": cause.replace(f"{self.root}/", "")[:failures.LONGEST_CAUSE],
        }

    def explain(self, error: BaseException) -> str:
        problem = self.problem(error)
        place = f"in {problem['file']}, line {problem['line']}, " if problem["file"] else ""
        return f"{place}{problem['cause']}"

    def _owns(self, module: ModuleType) -> bool:
        places = [getattr(module, "__file__", None), *getattr(module, "__path__", ())]
        return any(isinstance(place, str) and Path(place).is_relative_to(self.root) for place in places)


@functools.cache
def of(digest: str) -> Folder:
    return Folder(shelf / digest)
