"""What the server can ask of a library."""
import contextlib
import json
import warnings
from collections.abc import Iterator
from typing import Any

from sylib.calculator.plugins import ICalcPlugin
from sympathy.api import node
from sympathy.api.exceptions import NodeWarning, SyNodeError
from worker import failures
from worker.frames import Json
from worker.library import folder
from worker.outputs import LONGEST_TEXT
from worker.refusal import Refusal


class LibraryNode:
    takes_data_frames = False

    def __init__(self, script: Json) -> None:
        self.script = script

    def run(self, arguments: list[Any], remarks: list[Json]) -> Any:
        library = folder.of(self.script["library"])
        with library.importable(), warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", NodeWarning)
            try:
                offered = library.subclasses(library.root / self.script["file"], node.Node)
                wanted = next(each for each in offered if each.nodeid == self.script["nodeId"])
                return node.run(wanted, arguments, self.script["parameters"])
            except SyNodeError as told:
                raise Refusal("python", str(told)[:failures.LONGEST_CAUSE]) from None
            except (Exception, SystemExit) as error:
                raise Refusal("python", library.explain(error)) from None
            finally:
                remarks.extend({"about": self.script["title"], "text": str(each.message), "failed": False}
                               for each in caught if issubclass(each.category, (NodeWarning, RuntimeWarning)))


class Enquiry:
    """A library's description, or the results of a file of its tests, as JSON in pieces that fit a reply."""

    takes_data_frames = False

    def __init__(self, script: Json) -> None:
        self.script = script

    def run(self, arguments: list[Any], remarks: list[Json]) -> Any:
        # Imported late, since a worker that only runs nodes needs neither.
        from worker.library import describing, testing

        library = folder.of(self.script["library"])
        tests = self.script.get("tests")
        text = json.dumps(testing.run(library, tests) if tests else describing.Describer(library).describe())
        return {str(at): text[at:at + LONGEST_TEXT] for at in range(0, len(text), LONGEST_TEXT)}


@contextlib.contextmanager
def plugin_names(plugins: list[Json]) -> Iterator[dict[str, Any]]:
    """The names that these plugins add to a calculator. The first to offer a name has it."""
    names: dict[str, Any] = {}
    for plugin in reversed(plugins):
        library = folder.of(plugin["library"])
        with library.importable():
            try:
                for each in library.subclasses(library.root / plugin["file"], ICalcPlugin):
                    names.update(each.globals_dict())
            except (Exception, SystemExit) as error:
                raise Refusal("python", library.explain(error)) from None
    with contextlib.ExitStack() as stack:
        # A plugin's function may import when it is called.
        for digest in dict.fromkeys(plugin["library"] for plugin in plugins):
            stack.enter_context(folder.of(digest).importable())
        yield names
