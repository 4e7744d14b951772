class Refusal(Exception):
    """A fault that the worker itself finds. Its text continues a sentence that starts with the node's name."""

    def __init__(self, kind: str, cause: str) -> None:
        super().__init__(cause)
        self.kind = kind


def needs_numpy(what: str) -> Refusal:
    return Refusal(
        "python",
        f"{what} needs numpy and pandas, and this server runs GraalPy, which has neither."
        " Install both for Python 3.10 or newer on a Linux server, and restart Drivetree.",
    )


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'' if count == 1 else 's'}"
