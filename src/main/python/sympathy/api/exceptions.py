"""How a library's node speaks to the person who uses it."""
import warnings


class SyNodeError(Exception):
    """Its text is shown as the node's error, without a file or a line."""


class SyDataError(SyNodeError):
    """The input does not suit the node."""


class SyConfigurationError(SyNodeError):
    """The parameters do not suit the node."""


class NodeWarning(UserWarning):
    pass


def sywarn(message: object) -> None:
    """Shows a warning beside the node's result."""
    warnings.warn(str(message), NodeWarning, stacklevel=2)
