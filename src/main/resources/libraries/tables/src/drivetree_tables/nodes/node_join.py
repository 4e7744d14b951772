import numpy as np
import pandas as pd
from sympathy.api import node
from sympathy.api.exceptions import SyConfigurationError, SyDataError
from sympathy.api.nodeconfig import Port, Ports

from drivetree_tables import rows

HOW = {"rows that match": "inner", "all left rows": "left", "all right rows": "right", "all rows": "outer"}
MOST_ROWS = 10_000_000


class Join(node.Node):
    """Puts the rows of two tables side by side where their keys are equal.

    An empty key matches nothing. A right column whose name is taken gets "(right)" after it.
    """

    name = "Join"
    nodeid = "drivetree.tables.join"
    inputs = Ports([Port.Table("Left table", name="left"), Port.Table("Right table", name="right")])
    outputs = Ports([Port.Table("Joined table", name="output")])
    parameters = node.parameters()
    parameters.set_list("on", label="Key columns", editor=node.editors.column_editor(),
                        description="With none, all that the tables share.")
    parameters.set_list("rightOn", label="Keys in the right table", editor=node.editors.column_editor(),
                        description="Only where they have other names there.")
    parameters.set_string("keep", value="all left rows", label="Keep", editor=node.editors.combo_editor(HOW))

    def execute(self, node_context: node.NodeContext) -> None:
        left, right = node_context.input
        output, settings = node_context.output["output"], node_context.parameters
        keys = settings["on"].value or [name for name in left.column_names() if name in right]
        right_keys = settings["rightOn"].value or keys
        if not keys:
            raise SyConfigurationError("the tables share no column. Choose the key columns of each.")
        if len(keys) != len(right_keys):
            raise SyConfigurationError("the two tables need equally many key columns.")
        rows.require_columns(left, keys, "the left table")
        rows.require_columns(right, right_keys, "the right table")
        both = {key: rows.stacked([left[key], right[other]], [key, f"{other} (right)"])
                for key, other in zip(keys, right_keys)}
        split = left.number_of_rows()
        from_left, from_right = _pairs(list(both.values()), split, HOW[settings["keep"].value])
        for name in left.column_names():
            if name in both:
                values = rows.take(both[name], np.where(from_left >= 0, from_left, from_right + split))
                rows.put(output, name, values, left.get_column_attributes(name))
            else:
                rows.copy_rows(output, left, name, from_left)
        for name in right.column_names():
            if name not in right_keys:
                rows.copy_rows(output, right, name, from_right, f"{name} (right)" if name in left else name)


def _pairs(keys: list[rows.Cells], split: int, how: str) -> tuple[rows.Cells, rows.Cells]:
    """The left and the right row of each row of the result, or -1. The keys hold the left rows, then the right."""
    length = len(keys[0])
    numbers = rows.groups(keys, length)[0]
    numbers = np.where(np.any([rows.is_empty(key) for key in keys], axis=0), length + np.arange(length), numbers)
    matches = np.bincount(numbers[:split], minlength=2 * length) @ np.bincount(numbers[split:], minlength=2 * length)
    if matches > MOST_ROWS:
        raise SyDataError(f"the keys repeat so often that the result would have {matches:,} rows. Add a key column.")
    pairs = pd.DataFrame({"key": numbers[:split], "left": np.arange(split)}).merge(
        pd.DataFrame({"key": numbers[split:], "right": np.arange(length - split)}), how=how, on="key")
    pairs = pairs.sort_values(["right", "left"] if how == "right" else ["left", "right"]).fillna(-1)
    return pairs["left"].to_numpy(int), pairs["right"].to_numpy(int)
