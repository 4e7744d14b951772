"""Runs one file of a library's unit tests: its unittest cases, and its functions whose names begin with test."""
import inspect
import unittest
from typing import Any

from worker.frames import Json
from worker.library.folder import Folder


class Results(unittest.TestResult):
    def __init__(self, folder: Folder) -> None:
        super().__init__()
        self.folder = folder
        self.all: list[Json] = []

    def note(self, test: Any, outcome: str, detail: str = "") -> None:
        # Without the name under which the file was imported.
        name = test.id().split(".", 1)[-1] if test.id().startswith("library_") else test.id()
        self.all.append({"name": name, "outcome": outcome, "detail": detail})

    def addSuccess(self, test: Any) -> None:
        self.note(test, "passed")

    def addError(self, test: Any, err: Any) -> None:
        self.note(test, "failed", self.folder.explain(err[1]))

    def addFailure(self, test: Any, err: Any) -> None:
        self.addError(test, err)

    def addSubTest(self, test: Any, subtest: Any, err: Any) -> None:
        if err:
            self.addError(subtest, err)

    def addSkip(self, test: Any, reason: str) -> None:
        self.note(test, "skipped", reason)

    def addExpectedFailure(self, test: Any, err: Any) -> None:
        self.addSuccess(test)

    def addUnexpectedSuccess(self, test: Any) -> None:
        self.note(test, "failed", "it was expected to fail, and passed.")


def run(folder: Folder, file: str) -> list[Json]:
    results = Results(folder)
    with folder.importable():
        try:
            module = folder.load(folder.root / file)
        except (Exception, SystemExit) as error:
            return [{"name": "import", "outcome": "failed", "detail": folder.explain(error)}]
        suite = unittest.defaultTestLoader.loadTestsFromModule(module)
        suite.addTests(unittest.FunctionTestCase(each) for name, each in vars(module).items()
                       if name.startswith("test") and inspect.isfunction(each))
        suite.run(results)
    return results.all
