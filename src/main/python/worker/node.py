"""A Python node: a function called akumen or runonce."""
import inspect
from typing import Any

from worker.failures import USER_FILE
from worker.frames import Json
from worker.names import IN_A_NODE
from worker.refusal import Refusal, counted


class Node:
    takes_data_frames = True

    def __init__(self, script: Json) -> None:
        self.entry = script["entry"]
        self.code = compile(script["code"], USER_FILE, "exec")

    def run(self, arguments: list[Any], remarks: list[Json]) -> Any:
        # Defined anew for each call, so that no result depends on which periods were asked for before it.
        names = dict(IN_A_NODE)
        exec(self.code, names)
        function = names[self.entry]
        _require_count(function, len(arguments))
        result = function(*arguments)
        if result is None:
            raise Refusal("python", "the function returned nothing. End it with return and a value.")
        return result


def _require_count(function: Any, inputs: int) -> None:
    parameters = function.__code__.co_argcount
    takes_more = function.__code__.co_flags & inspect.CO_VARARGS
    if inputs < parameters or (inputs > parameters and not takes_more):
        raise Refusal(
            "python",
            f"the function has {counted(parameters, 'parameter')}, but the node has"
            f" {counted(inputs, 'linked input')}. Link one node for each parameter.",
        )
