"""What a runtime is started with. It takes all other modules from its first line of input, so none is on a disk."""
import importlib
import json
import sys
from collections.abc import Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType


class SourcesInMemory:
    def __init__(self, by_path: dict[str, str]) -> None:
        self.by_path = by_path

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        stem = fullname.replace(".", "/")
        for origin in (stem + "/__init__.py", stem + ".py"):
            if origin in self.by_path:
                is_package = origin.endswith("/__init__.py")
                return ModuleSpec(fullname, self, origin=origin, is_package=is_package)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ and module.__spec__.origin
        origin = module.__spec__.origin
        exec(compile(self.by_path[origin], f"<{origin}>", "exec"), module.__dict__)


if __name__ == "__main__":
    start = json.loads(sys.stdin.buffer.readline())
    sys.meta_path.insert(0, SourcesInMemory(start["sources"]))
    importlib.import_module(start["entry"]).main(start["settings"])
