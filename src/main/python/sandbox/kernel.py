"""System calls that Python has no function for."""
import ctypes
import os

_libc = ctypes.CDLL(None, use_errno=True)


def system_call(guard: str, number: int, *arguments: int | bytes | None) -> int:
    return _checked(guard, _libc.syscall(ctypes.c_long(number), *_words(arguments)))


def process_control(guard: str, option: int, *arguments: int | bytes) -> None:
    _checked(guard, _libc.prctl(option, *_words((*arguments, 0, 0, 0)[:4])))


def _words(arguments: tuple[int | bytes | None, ...]) -> list[object]:
    return [ctypes.c_long(each) if isinstance(each, int) else each for each in arguments]


def _checked(guard: str, result: int) -> int:
    if result < 0:
        raise OSError(f"{guard} cannot be applied ({os.strerror(ctypes.get_errno())})")
    return result
