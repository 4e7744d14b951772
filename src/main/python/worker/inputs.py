"""The values that nodes are given."""
import copy
import importlib
from typing import Any

from worker.frames import Json
from worker.names import HAS_NUMPY
from worker.refusal import needs_numpy


class Input:
    """Read once, and copied for each call, so that a node which changes its input changes only its own."""

    def __init__(self, encoded: Any, buffers: list[bytes]) -> None:
        self.encoded = encoded
        self.buffers = buffers
        self.decoded: dict[bool, Any] = {}

    def fresh(self, as_data_frame: bool) -> Any:
        if as_data_frame not in self.decoded:
            self.decoded[as_data_frame] = self.decode(self.encoded, as_data_frame)
        return copy.deepcopy(self.decoded[as_data_frame])

    def decode(self, value: Any, as_data_frame: bool) -> Any:
        if not isinstance(value, dict):
            return value if isinstance(value, str) else float(value)
        if "dict" in value:
            return {key: self.decode(item, as_data_frame) for key, item in value["dict"].items()}
        if "tables" in value:
            return [self.decode(table, as_data_frame) for table in value["tables"]]
        return self.decode_grid(value, as_data_frame)

    def decode_grid(self, value: Json, as_data_frame: bool) -> Any:
        if not HAS_NUMPY:
            raise needs_numpy("an array or a table as an input")
        grids = importlib.import_module("worker.grids")
        if "array" in value:
            array = grids.read_array(value["array"], self.buffers)
            return array if as_data_frame else grids.array_as_table(array)
        return (grids.read_frame if as_data_frame else grids.read_table)(value["table"], self.buffers)
