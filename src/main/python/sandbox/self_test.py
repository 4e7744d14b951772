"""Checks in a throwaway process that the guards can be applied here, and that they hold."""
import os
import socket
from collections.abc import Callable
from pathlib import Path

from sandbox import confine

PASSED = "passed"


def run(folder: str) -> str:
    """Why the guards cannot be trusted, or nothing."""
    bait = Path(folder, "bait")
    bait.write_text("bait")
    scratch = Path(folder, "self-test")
    scratch.mkdir()
    reading, writing = os.pipe()
    pid = os.fork()
    if pid == 0:
        try:
            os.write(writing, _verdict(bait, scratch).encode())
        finally:
            os._exit(0)
    os.close(writing)
    with open(reading) as pipe:
        verdict = pipe.read()
    os.waitpid(pid, 0)
    return "" if verdict == PASSED else verdict or "a process died when the guards were applied"


def _verdict(bait: Path, scratch: Path) -> str:
    try:
        confine.this_process(str(scratch))
    except (OSError, ValueError) as failure:
        return str(failure)
    attempts: dict[str, Callable[[], object]] = {
        "reading a file": bait.read_text,
        "writing a file": lambda: bait.write_text("taken"),
        "starting a process": lambda: os.fork() or os._exit(0),
        "making a socket": socket.socket,
    }
    for name, attempt in attempts.items():
        try:
            attempt()
        except PermissionError:
            continue
        return f"the guards did not stop {name}"
    return PASSED
