"""On CPython, a warm process with numpy and pandas loaded, which forks a worker for each line that it is sent."""
import contextlib
import json
import os
import platform
import shutil
import signal
import socket
import sys
from pathlib import Path

import numpy
import pandas

import worker.calculator
import worker.grids  # noqa: F401 (loaded once here, and not by each worker)
from sandbox import confine, self_test
from worker.frames import Channel, Json
from worker.library import folder
from worker.session import Session, warm_up

FIRST_USES = """
def akumen(x):
    frame = pd_DataFrame({"a": ["x", "y"], "b": [x, 2.0], "c": pd_to_datetime(["2000-01-01", "2000-01-02"])})
    print(frame, np.median([x]), datetime.datetime.strptime("2000", "%Y"))
    return pd_pivot_table(frame, index="a", values="b")
"""


def main(settings: Json) -> None:
    # Its own group, so that it can take every worker with it.
    os.setpgid(0, 0)
    os.environ.clear()
    folder.shelf = Path(settings["libraries"]).resolve()
    try:
        refusal = self_test.run(settings["folder"]) if settings["guarded"] else ""
        signal.signal(signal.SIGCHLD, signal.SIG_IGN)
        warm_up(FIRST_USES)
        versions = f"CPython {platform.python_version()}, numpy {numpy.__version__}, pandas {pandas.__version__}"
        print(json.dumps({"versions": versions, "refusal": refusal}), flush=True)
        while not refusal and (line := sys.stdin.buffer.readline()):
            print(json.dumps({"pid": _fork(json.loads(line), settings["guarded"])}), flush=True)
    finally:
        shutil.rmtree(settings["folder"], ignore_errors=True)
        os.killpg(0, signal.SIGKILL)


def _fork(order: Json, guarded: bool) -> int:
    pid = os.fork()
    if pid == 0:
        with contextlib.suppress(BaseException):
            _work(order, guarded)
        os._exit(0)
    return pid


def _work(order: Json, guarded: bool) -> None:
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    connection = socket.socket(socket.AF_UNIX)
    connection.connect(order["socket"])
    descriptor = connection.detach()
    # The parent's pipes must not be left to people's code.
    nothing = os.open(os.devnull, os.O_RDWR)
    for standard in range(3):
        os.dup2(nothing, standard)
    os.close(nothing)
    channel = Channel(open(descriptor, "rb"), open(descriptor, "wb", closefd=False))
    os.chdir(order["scratch"])
    if guarded:
        confine.this_process(order["scratch"], str(folder.shelf))
    Session(channel).serve()
