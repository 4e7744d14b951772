"""Words an exception for the person whose code raised it."""
from types import TracebackType

from worker.frames import Json
from worker.refusal import Refusal

USER_FILE = "<node>"
LONGEST_CAUSE = 1_000


def describe(error: BaseException, with_line: bool = True) -> Json:
    in_own_syntax = isinstance(error, SyntaxError) and error.filename == USER_FILE
    line = (getattr(error, "lineno") or 1) if in_own_syntax else _last_line(error.__traceback__)
    place = f" on line {line}" if line and with_line else ""
    if isinstance(error, Refusal):
        return {"kind": error.kind, "cause": (f"on line {line}, " if place else "") + str(error), "line": line}
    said = getattr(error, "msg") if in_own_syntax else detail(error)
    cause = type(error).__name__ + place + (f": {said}" if said else ".")
    return {"kind": "python", "cause": cause[:LONGEST_CAUSE], "line": line}


def detail(error: BaseException) -> str:
    if isinstance(error, SystemExit):
        return "the code called exit. Return a value instead."
    if isinstance(error, MemoryError):
        return "the code is past its limit on memory."
    try:
        return str(error)
    except Exception:  # its __str__ is the person's code too
        return ""


def _last_line(trace: TracebackType | None) -> int:
    line = 0
    while trace is not None:
        if trace.tb_frame.f_code.co_filename == USER_FILE:
            line = trace.tb_lineno
        trace = trace.tb_next
    return line
