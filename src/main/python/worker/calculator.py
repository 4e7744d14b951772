"""A calculator node: named expressions, each of which gives a column."""
import copy
import json
import posixpath
import re
import warnings
from types import SimpleNamespace
from typing import Any

import numpy as np

from sylib.calculator import ca
from sympathy.api.node import Tables
from sympathy.api.table import Table
from sympathy.api.table.arrays import is_blank, mask_of
from worker import failures
from worker.frames import Json
from worker.library.scripts import plugin_names
from worker.names import SHARED
from worker.refusal import Refusal, counted

NAMES = {**SHARED, "re": re, "json": json, "os": SimpleNamespace(path=posixpath), "ca": ca}
MINDS_GAPS = re.compile(r"fill|mask|isna|isnull|notna|\bma\.|\bca\.")


class Cycle(BaseException):
    """No Exception, so that it passes every calculation on the way out."""


class Failed(Exception):
    """A calculation that another one needs has failed."""


class Results:
    """What calculations know as res. Asking for a column works it out, which puts them in the right order."""

    def __init__(self, calculations: dict[str, Json], argument: Any, copied: Table, added: dict[str, Any]) -> None:
        self._calculations = calculations
        self._argument = argument
        self._copied = copied
        self._added = added
        self._columns: dict[str, Any] = {}
        self._running: list[str] = []
        self.failures: dict[str, Json] = {}
        self.warnings: dict[str, str] = {}

    def __contains__(self, name: str) -> bool:
        return (name in self._calculations and self.attempt(name)) or name in self._copied

    def __getitem__(self, name: Any) -> Any:
        if not isinstance(name, str):
            return self._so_far()[name]
        if name not in self._calculations and name not in self._copied:
            raise KeyError(f"there is no calculation {name!r}")
        if name in self._calculations and not self.attempt(name):
            raise Failed(f"it needs “{name}”, which failed.")
        return copy.copy(self._columns[name] if name in self._columns else self._copied[name])

    def has_column(self, name: str) -> bool:
        return name in self

    def get_column_to_array(self, name: str) -> Any:
        return self[name]

    def col(self, name: str) -> Any:
        return _described(Table(), self._calculations.get(name), name, self[name]).col(name)

    def __getattr__(self, attribute: str) -> Any:
        return getattr(self._so_far(), attribute)

    def attempt(self, name: str) -> bool:
        if name in self._running:
            members = self._running[self._running.index(name):]
            listed = ", ".join(f"“{member}”" for member in members)
            raise Cycle(members, listed + (" depends on itself." if len(members) == 1 else " depend on each other."))
        if name not in self._columns and name not in self.failures:
            self._running.append(name)
            try:
                self._columns[name] = self._evaluate(name)
            except Failed as needed:
                self.failures[name] = {"kind": "python", "cause": str(needed)}
            except (Exception, SystemExit) as error:
                expression = self._calculations[name]["expression"]
                self.failures[name] = failures.describe(error, with_line="\n" in expression.strip())
            self._running.pop()
        return name in self._columns

    def _evaluate(self, name: str) -> Any:
        expression = self._calculations[name]["expression"].strip()
        if not expression:
            raise Refusal("python", "it has no expression yet.")
        names = {**self._added, **NAMES, "arg": self._argument, "res": self}
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            result = eval(_compiled(expression), names)
        if caught:
            self.warnings[name] = f"{caught[0].category.__name__}: {caught[0].message}"
        if result is None:
            raise Refusal("python", "it gives None, and not a column or a single value.")
        holder = Table()
        holder[name] = [result] if isinstance(result, (str, bytes)) or not np.iterable(result) else _listed(result)
        if name not in self.warnings and (unseen := self._ignored_gaps(expression, holder[name])):
            self.warnings[name] = (f"“{unseen}” has empty cells, and this gives values for their rows."
                                   " Say what they count as with .filled(0), or keep them empty with np.ma.")
        return holder[name]

    def _ignored_gaps(self, expression: str, result: Any) -> str | None:
        """Much of numpy looks under a mask without a word."""
        if MINDS_GAPS.search(expression):
            return None
        tables = self._argument if isinstance(self._argument, (tuple, list)) else [self._argument]
        named = [(name, table[name]) for table in tables if isinstance(table, Table)
                 for name in table.column_names() if _quotes(expression, name)]
        named += [(name, column) for name, column in self._columns.items() if _quotes(expression, name)]
        has_value = ~is_blank(result) if result.dtype.kind in "fU" else ~mask_of(result)
        return next((name for name, column in named
                     if len(column) == len(result) and (mask_of(column) & has_value).any()), None)

    def _so_far(self) -> Table:
        table = copy.deepcopy(self._copied)
        for name, column in self._columns.items():
            if self._calculations[name]["enabled"]:
                table[name] = column
        return table


class Calculator:
    takes_data_frames = False

    def __init__(self, script: Json) -> None:
        self.script = script
        self.calculations = {calculation["name"]: calculation for calculation in script["calculations"]}

    def run(self, arguments: list[Any], remarks: list[Json]) -> Any:
        with plugin_names(self.script["plugins"]) as added:
            if self.script["eachInput"]:
                each = [item for given in arguments for item in (given if isinstance(given, list) else [given])]
                return Tables(self._table(argument, added, remarks) for argument in each)
            return self._table(arguments[0] if len(arguments) == 1 else tuple(arguments), added, remarks)

    def _table(self, argument: Any, added: dict[str, Any], remarks: list[Json]) -> Table:
        output = _copy_of(argument) if self.script["copyInput"] else Table()
        results = Results(self.calculations, argument, output, added)
        try:
            written = [name for name, each in self.calculations.items() if each["enabled"] and results.attempt(name)]
        except Cycle as cycle:
            members, cause = cycle.args
            remarks.extend({"about": member, "text": cause, "failed": True} for member in members)
            raise Refusal("cycle", "the calculations cannot be ordered: " + cause) from None
        remarks.extend({"about": name, "text": why["cause"], "failed": True} for name, why in results.failures.items())
        remarks.extend({"about": name, "text": text, "failed": False} for name, text in results.warnings.items())
        if self.script["onFailure"] == "error":
            for name, why in results.failures.items():
                raise Refusal(why["kind"], f"in “{name}”, {why['cause']}")
        for name in written:
            column = results[name]
            if output.column_names() and len(column) != output.number_of_rows():
                cause = f"it has {counted(len(column), 'row')}, and the columns before it {output.number_of_rows()}."
                remarks.append({"about": name, "text": cause, "failed": True})
                raise Refusal("python", f"in “{name}”, {cause} Make them equally long, or disable one.")
            _described(output, self.calculations[name], name, column)
        return output


def _compiled(expression: str) -> Any:
    try:
        return compile(expression, failures.USER_FILE, "eval")
    except SyntaxError as fault:
        # In brackets, it may run over several lines.
        try:
            return compile(f"({expression}\n)", failures.USER_FILE, "eval")
        except SyntaxError:
            raise fault from None


def _quotes(expression: str, name: str) -> bool:
    return repr(name) in expression or f'"{name}"' in expression


def _listed(result: Any) -> Any:
    if isinstance(result, (dict, set, Table)):
        raise Refusal("python", f"it gives a {type(result).__name__}, and not a column or a single value.")
    return result if hasattr(result, "dtype") else list(result)


def _described(table: Table, calculation: Json | None, name: str, column: Any) -> Table:
    table[name] = column
    if calculation:
        table.set_column_attributes(name, {**calculation["attributes"], "calculation": calculation["expression"]})
    return table


def _copy_of(argument: Any) -> Table:
    """Of the first table among the inputs."""
    candidates = argument if isinstance(argument, (tuple, list)) else [argument]
    return next((copy.deepcopy(each) for each in candidates if isinstance(each, Table)), Table())
