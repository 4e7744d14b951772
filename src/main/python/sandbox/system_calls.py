"""seccomp: a list of the system calls that computing needs. Any other fails as not permitted."""
import ctypes
import errno
import fcntl
import os
import platform
import struct

from sandbox.kernel import process_control

PR_SET_SECCOMP, FILTER_MODE = 22, 2
# For each machine, its audit number and its place in the pairs below.
MACHINES = {"x86_64": (0xC000003E, 0), "aarch64": (0xC00000B7, 1)}

ALLOWED: dict[str, tuple[int, int | None]] = {
    "read": (0, 63), "write": (1, 64), "readv": (19, 65), "writev": (20, 66), "pread64": (17, 67),
    "close": (3, 57), "lseek": (8, 62), "getdents64": (217, 61), "getcwd": (79, 17),
    "stat": (4, None), "fstat": (5, 80), "lstat": (6, None), "newfstatat": (262, 79), "statx": (332, 291),
    "unlink": (87, None), "unlinkat": (263, 35),
    "brk": (12, 214), "mmap": (9, 222), "munmap": (11, 215), "mremap": (25, 216), "mprotect": (10, 226),
    "futex": (202, 98), "sched_yield": (24, 124), "sched_getaffinity": (204, 123),
    "rt_sigaction": (13, 134), "rt_sigprocmask": (14, 135), "rt_sigreturn": (15, 139), "sigaltstack": (131, 132),
    "getpid": (39, 172), "gettid": (186, 178), "getrandom": (318, 278),
    "clock_gettime": (228, 113), "clock_getres": (229, 114), "gettimeofday": (96, 169),
    "nanosleep": (35, 101), "clock_nanosleep": (230, 115), "pselect6": (270, 72), "restart_syscall": (219, 128),
    "exit": (60, 93), "exit_group": (231, 94),
}
OPENAT, FCNTL, IOCTL = (257, 56), (72, 25), (16, 29)
# The others include a way to send signals.
FCNTL_COMMANDS = (fcntl.F_GETFD, fcntl.F_SETFD, fcntl.F_GETFL)

LOAD, AND, JUMP_IF_EQUAL, RETURN = 0x20, 0x54, 0x15, 0x06
NUMBER, MACHINE, SECOND_ARGUMENT, THIRD_ARGUMENT = 0, 4, 24, 32
ALLOW, FAIL, KILL = 0x7FFF0000, 0x00050000, 0x80000000


def restrict() -> None:
    if platform.machine() not in MACHINES:
        raise OSError(f"there is no seccomp filter for {platform.machine()}")
    program = _program(*MACHINES[platform.machine()])
    code = ctypes.create_string_buffer(b"".join(program))
    process_control("seccomp", PR_SET_SECCOMP, FILTER_MODE, struct.pack("HP", len(program), ctypes.addressof(code)))


def _program(audit_number: int, machine: int) -> list[bytes]:
    allow, refuse = _step(RETURN, ALLOW), _step(RETURN, FAIL | errno.EPERM)
    program = [_step(LOAD, MACHINE), _step(JUMP_IF_EQUAL, audit_number, 1, 0), _step(RETURN, KILL), _step(LOAD, NUMBER)]
    for numbers in ALLOWED.values():
        if (number := numbers[machine]) is not None:
            program += _where(number, [allow])
    # Before Linux 6.2, Landlock lets a file that can be read be truncated by opening it.
    truncating = [_step(LOAD, THIRD_ARGUMENT), _step(AND, os.O_ACCMODE | os.O_TRUNC)]
    writing = [step for mode in (os.O_WRONLY, os.O_RDWR) for step in _where(mode | os.O_TRUNC, [allow])]
    program += _where(OPENAT[machine], [*truncating, *writing, _step(AND, os.O_TRUNC), *_where(0, [allow]), refuse])
    commands = [step for command in FCNTL_COMMANDS for step in _where(command, [allow])]
    program += _where(FCNTL[machine], [_step(LOAD, SECOND_ARGUMENT), *commands, refuse])
    # Python asks whether each file is a terminal, and copes only with this answer.
    program += _where(IOCTL[machine], [_step(RETURN, FAIL | errno.ENOTTY)])
    return [*program, refuse]


def _where(value: int, steps: list[bytes]) -> list[bytes]:
    """Steps that run if what was last loaded equals a value. They must end by returning."""
    return [_step(JUMP_IF_EQUAL, value, 0, len(steps)), *steps]


def _step(code: int, value: int, if_true: int = 0, if_false: int = 0) -> bytes:
    return struct.pack("=HBBI", code, if_true, if_false, value)
