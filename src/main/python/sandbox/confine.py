"""Applies every guard, for good."""
import platform
import resource
import signal

from sandbox import files, system_calls
from sandbox.kernel import process_control

MEMORY_BYTES = 1536 * 1024**2
FILE_BYTES = 64 * 1024**2
OPEN_FILES = 64
PR_SET_PDEATHSIG = 1
PR_SET_NO_NEW_PRIVS = 38


def this_process(scratch: str, *readable: str) -> None:
    """Raises OSError where a guard cannot be applied."""
    if platform.system() != "Linux":
        raise OSError("the guards need Linux")
    with open("/proc/self/statm") as status:
        in_use = int(status.read().split()[0]) * resource.getpagesize()
    _limit(resource.RLIMIT_AS, in_use + MEMORY_BYTES)
    _limit(resource.RLIMIT_FSIZE, FILE_BYTES)
    _limit(resource.RLIMIT_NOFILE, OPEN_FILES)
    _limit(resource.RLIMIT_CORE, 0)
    process_control("ending with the parent", PR_SET_PDEATHSIG, signal.SIGKILL)
    process_control("no_new_privs", PR_SET_NO_NEW_PRIVS, 1)
    files.restrict(scratch, readable)
    system_calls.restrict()


def _limit(which: int, most: int) -> None:
    hard = resource.getrlimit(which)[1]
    most = most if hard == resource.RLIM_INFINITY else min(most, hard)
    resource.setrlimit(which, (most, most))
