"""Answers the server's requests, one after another."""
import importlib
import io
import sys
import time
from typing import Any, Protocol, TextIO, cast

import period_helper
from worker import failures, seeds
from worker.frames import Channel, Json
from worker.inputs import Input
from worker.names import HAS_NUMPY
from worker.node import Node
from worker.outputs import Output
from worker.refusal import needs_numpy

MOST_PRINTED = 20_000


class Script(Protocol):
    takes_data_frames: bool

    def run(self, arguments: list[Any], remarks: list[Json]) -> Any:
        ...


class Printed(io.TextIOBase):
    """Keeps the start of what is printed."""

    def __init__(self) -> None:
        self.pieces: list[str] = []
        self.length = 0

    def write(self, text: str) -> int:
        if self.length <= MOST_PRINTED:
            self.pieces.append(text[:MOST_PRINTED + 1 - self.length])
            self.length += len(text)
        return len(text)

    def take(self) -> str:
        text = "".join(self.pieces)
        self.pieces, self.length = [], 0
        return text if len(text) <= MOST_PRINTED else text[:MOST_PRINTED] + "\n[The rest is left out.]\n"


class Session:
    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.printed = Printed()
        self.inputs: dict[str, Input] = {}
        self.last_output: tuple[Any, list[bytes]] | None = None

    def serve(self) -> None:
        self.channel.send({"is": "end"})
        while message := self.channel.receive():
            self.answer(*message)

    def answer(self, request: Json, buffers: list[bytes]) -> None:
        self.inputs = {key: self.inputs[key] for key in request["held"]}
        self.inputs.update({key: Input(value, buffers) for key, value in request["values"].items()})
        self.last_output = None
        script: Script | BaseException
        try:
            script = _script(request["script"])
        except Exception as fault:
            script = fault
        pause_at = time.monotonic() + request["seconds"]
        for call in request["calls"]:
            self.call(script, request, call)
            if time.monotonic() > pause_at:
                break
        self.channel.send({"is": "end"})

    def call(self, script: Script | BaseException, request: Json, call: Json) -> None:
        """The server's clock runs from "ready" to the next message, so only the person's code is between them."""
        remarks: list[Json] = []
        output = Output(request["script"]["node"], _encode_grid)
        try:
            if isinstance(script, BaseException):
                raise script.with_traceback(None)
            if self.inputs:
                # Copying takes time, and the clock of the call before runs until its result arrives.
                self.channel.outgoing.flush()
            arguments = [
                self.inputs[each].fresh(script.takes_data_frames) if isinstance(each, str) else float(each)
                for each in call["arguments"]
            ]
            period_helper.enter(request["timeline"], call["period"])
            seeds.sow(call["seed"])
            sys.stdout = sys.stderr = cast(TextIO, self.printed)
            self.channel.send({"is": "ready"})
            result = script.run(arguments, remarks)
            if not isinstance(result, (float, int, str)):
                self.channel.send({"is": "ran"})
            reply = self.unless_repeated(output.encode(result), output.buffers)
        except BaseException as error:
            reply = {"error": failures.describe(error)}
        reply.update({"is": "result", "printed": self.printed.take(), "remarks": remarks})
        self.channel.queue(reply, output.buffers if "value" in reply else ())

    def unless_repeated(self, value: Any, buffers: list[bytes]) -> Json:
        """A table that is the same in every period is sent, and then kept by the server, only once."""
        repeated = bool(buffers) and self.last_output == (value, buffers)
        self.last_output = value, buffers
        return {"repeated": True} if repeated else {"value": value}


def _encode_grid(value: Any, output: Output) -> Any:
    return importlib.import_module("worker.grids").encode(value, output) if HAS_NUMPY else None


def _script(script: Json) -> Script:
    if "code" in script:
        return Node(script)
    if not HAS_NUMPY:
        raise needs_numpy("a library" if "library" in script else "the calculator")
    if "library" in script:
        scripts = importlib.import_module("worker.library.scripts")
        asked: Script = (scripts.LibraryNode if "nodeId" in script else scripts.Enquiry)(script)
        return asked
    calculator: Script = importlib.import_module("worker.calculator").Calculator(script)
    return calculator


def warm_up(code: str) -> None:
    """Runs a node for nobody, so that what a first call would load does not count against anyone's time."""
    request = {
        "script": {"node": "", "entry": "akumen", "code": code},
        "timeline": {"start": "2000-01-01T00:00:00", "step": "month", "periods": 1},
        "held": [],
        "values": {},
        "seconds": 60,
        "calls": [{"period": 0, "seed": 0, "arguments": [1]}],
    }
    streams = sys.stdout, sys.stderr
    Session(Channel(io.BytesIO(), io.BytesIO())).answer(request, [])
    sys.stdout, sys.stderr = streams
