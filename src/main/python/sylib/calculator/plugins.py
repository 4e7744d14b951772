"""The base of a library's calculator plugins."""
from typing import Any


class ICalcPlugin:
    @staticmethod
    def globals_dict() -> dict[str, Any]:
        """Names that calculations can use."""
        return {}

    @staticmethod
    def gui_dict() -> dict[str, Any]:
        """For the function tree: by category, a list of (label, text to insert, tooltip), or further categories."""
        return {}
