"""Landlock: Python's own files and the libraries' can be read, the scratch folder written, and nothing else opened."""
import os
import struct
import sys
import zoneinfo

from sandbox.kernel import system_call

CREATE_RULESET, ADD_RULE, RESTRICT_SELF = 444, 445, 446
ASK_VERSION = 1
PATH_BENEATH = 1

WRITE_FILE, READ_FILE, READ_DIR, REMOVE_FILE, MAKE_FILE, TRUNCATE = 1 << 1, 1 << 2, 1 << 3, 1 << 5, 1 << 8, 1 << 14
RIGHTS_BY_VERSION = {1: 13, 2: 14, 3: 15, 4: 15}
RIGHTS_SINCE_VERSION_5 = 16
# pandas 3 reads them through zoneinfo, whose folder may be inside the Python installation.
TIME_ZONES = ("/usr/share/zoneinfo", *zoneinfo.TZPATH)


def restrict(scratch: str, readable: tuple[str, ...]) -> None:
    version = system_call("Landlock", CREATE_RULESET, None, 0, ASK_VERSION)
    handled = (1 << RIGHTS_BY_VERSION.get(version, RIGHTS_SINCE_VERSION_5)) - 1
    ruleset = system_call("Landlock", CREATE_RULESET, struct.pack("=Q", handled), 8, 0)
    for folder in {*sys.path, *_library_folders(), *readable, *TIME_ZONES}:
        if os.path.isdir(folder):
            _allow(ruleset, folder, READ_FILE | READ_DIR)
    _allow(ruleset, scratch, (READ_FILE | READ_DIR | WRITE_FILE | MAKE_FILE | REMOVE_FILE | TRUNCATE) & handled)
    system_call("Landlock", RESTRICT_SELF, ruleset, 0)
    os.close(ruleset)


def _library_folders() -> set[str]:
    """Where the shared libraries so far came from. A module that is imported later finds its own there."""
    with open("/proc/self/maps") as maps:
        paths = {line.split(maxsplit=5)[-1].strip() for line in maps}
    return {os.path.dirname(path) for path in paths if ".so" in os.path.basename(path) and path.startswith("/")} - {
        "/", "/etc"
    }


def _allow(ruleset: int, folder: str, rights: int) -> None:
    descriptor = os.open(folder, os.O_PATH)
    system_call("Landlock", ADD_RULE, ruleset, PATH_BENEATH, struct.pack("=Qi", rights, descriptor), 0)
    os.close(descriptor)
