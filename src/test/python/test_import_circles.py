import ast
import graphlib
import importlib.util
import pathlib
import unittest
from collections.abc import Iterator

SOURCES = pathlib.Path(__file__).parents[2] / 'main' / 'python'


def imported_by(source: str, package: str, modules: set[str]) -> Iterator[str]:
    """Imports inside functions, for types alone and through import_module all count."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            origin = importlib.util.resolve_name('.' * node.level + (node.module or ''), package)
            for alias in node.names:
                submodule = f'{origin}.{alias.name}'
                yield submodule if submodule in modules else origin
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith('import_module'):
            if isinstance(node.args[0], ast.Constant):
                yield importlib.util.resolve_name(str(node.args[0].value), package)


def circle_in(sources: dict[str, str]) -> list[str]:
    """Takes each file's text by its path. Returns the modules of one circle, or none."""
    names = {path: path.removesuffix('.py').removesuffix('/__init__').replace('/', '.') for path in sources}
    modules = set(names.values())
    imports = {
        names[path]: set(imported_by(source, '.'.join(path.split('/')[:-1]), modules))
        for path, source in sources.items()
    }
    try:
        graphlib.TopologicalSorter(imports).prepare()
    except graphlib.CycleError as error:
        return list(reversed(error.args[1]))
    return []


class ImportCirclesTest(unittest.TestCase):
    def test_no_module_leads_back_to_itself(self) -> None:
        sources = {path.relative_to(SOURCES).as_posix(): path.read_text('utf-8') for path in SOURCES.rglob('*.py')}
        self.assertIn('worker/session.py', sources)
        self.assertEqual(circle_in(sources), [])

    def test_each_way_to_import_closes_a_circle(self) -> None:
        for back in [
            'import p.a',
            'from p import a',
            'from p.a import name',
            'from . import a',
            'from .a import name',
            'def late():\n    import p.a',
            'if TYPE_CHECKING:\n    from p.a import Name',
            'importlib.import_module("p.a")',
        ]:
            with self.subTest(back):
                circle = circle_in({'p/__init__.py': '', 'p/a.py': 'from p import b', 'p/b.py': back})
                self.assertEqual(set(circle), {'p.a', 'p.b'})
