"""The names that people's code starts with, and the modules that it may import."""
import builtins
import calendar
import cmath
import datetime
import importlib
import math
import random
import statistics
import sys
from importlib.util import find_spec
from typing import Any, NoReturn

import numpy_financial
import period_helper
from worker.refusal import needs_numpy

HAS_NUMPY = find_spec("numpy") is not None
MODULE_NAME = "<node>"
PANDAS_ALIASES = """
    melt pivot pivot_table crosstab cut qcut merge merge_ordered merge_asof concat factorize unique lreshape
    wide_to_long isna isnull notna notnull to_numeric to_datetime to_timedelta infer_freq interval_range DataFrame
""".split()
IMPORTABLE = """
    datetime calendar math statistics random cmath numpy numpy_financial array_helper period_helper sympathy.api
""".split()


class Absent:
    """Stands for something that only CPython has."""

    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> NoReturn:
        raise needs_numpy(self._name)

    def __call__(self, *arguments: object, **keywords: object) -> NoReturn:
        raise needs_numpy(self._name)


def _import(name: str, globals: Any = None, locals: Any = None, fromlist: Any = (), level: int = 0) -> Any:
    """A courtesy: safety rests on the sandbox."""
    # A compiled module imports in the name of whatever code called it, but only it passes a list.
    by_a_node = globals and globals.get("__name__") == MODULE_NAME and not isinstance(fromlist, list)
    if by_a_node and name != "sympathy":
        if not any(name == offered or name.startswith(offered + ".") for offered in IMPORTABLE):
            hint = " For pandas, use pd_DataFrame, pd_merge and the other pd_ names." if name == "pandas" else ""
            raise ImportError(f"{name} is not offered. You can import {', '.join(IMPORTABLE)}.{hint}")
        if not HAS_NUMPY and name.split(".")[0] in ("numpy", "array_helper", "sympathy"):
            raise needs_numpy(name)
    return _plain_import(name, globals, locals, fromlist, level)


def _with_numpy(module: str, known_as: str) -> Any:
    return importlib.import_module(module) if HAS_NUMPY else Absent(known_as)


SHARED: dict[str, Any] = {
    "__name__": MODULE_NAME,
    "exit": sys.exit,
    "quit": sys.exit,
    "datetime": datetime,
    "math": math,
    "np": _with_numpy("numpy", "np"),
    **{
        "pd_" + name: getattr(importlib.import_module("pandas"), name) if HAS_NUMPY else Absent("pd_" + name)
        for name in PANDAS_ALIASES
    },
}

IN_A_NODE: dict[str, Any] = {
    **SHARED,
    "calendar": calendar,
    "cmath": cmath,
    "random": random,
    "statistics": statistics,
    "npf": numpy_financial,
    **dict.fromkeys(("array_helper", "arrayhelper", "ah"), _with_numpy("array_helper", "array_helper")),
    **dict.fromkeys(("period_helper", "periodhelper", "ph"), period_helper),
}

# For the whole process, because GraalPy ignores a __builtins__ among a node's own names.
_plain_import = builtins.__import__
builtins.__import__ = _import
