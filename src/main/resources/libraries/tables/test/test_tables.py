import unittest

import numpy as np
from sympathy.api import node
from sympathy.api.exceptions import SyNodeError
from sympathy.api.table import Table

from drivetree_tables.nodes.node_join import Join
from drivetree_tables.nodes.node_reshape import Group, Pivot, Unpivot


def table(**columns):
    made = Table()
    for name, cells in columns.items():
        filler = next((cell for cell in cells if cell is not None), 0)
        made[name] = np.ma.masked_array([filler if cell is None else cell for cell in cells],
                                        [cell is None for cell in cells])
    return made


def result(kind, *inputs, **settings):
    return {column.name: column.data.tolist() for column in node.run(kind, inputs, settings).cols()}


SALES = table(region=["S", "N", "S", None, "S"], item=["a", "a", "b", "b", "a"], units=[1, 2, None, 4, 5])
LEFT, RIGHT = table(id=[2, 1, None, 3], x=[20, 10, 0, 30]), table(id=[1, None, 4, 2], x=["i", "?", "iv", "ii"])


class Joining(unittest.TestCase):
    def test_keeps_the_left_order_and_matches_no_empty_key(self):
        self.assertEqual(result(Join, LEFT, RIGHT, on=["id"]),
                         {"id": [2, 1, None, 3], "x": [20, 10, 0, 30], "x (right)": ["ii", "i", None, None]})

    def test_other_rows_to_keep(self):
        for keep, ids in [("rows that match", [2, 1]), ("all right rows", [1, None, 4, 2]),
                          ("all rows", [2, 1, None, 3, None, 4])]:
            self.assertEqual(result(Join, LEFT, RIGHT, on=["id"], keep=keep)["id"], ids)

    def test_keys_with_other_names(self):
        self.assertEqual(result(Join, table(a=["x", "y"]), table(b=["y", "y"], n=[1, 2]), on=["a"], rightOn=["b"]),
                         {"a": ["x", "y", "y"], "n": [None, 1, 2]})

    def test_refuses_keys_of_different_types(self):
        self.assertRaisesRegex(SyNodeError, "different types", result, Join, LEFT, RIGHT)


class Reshaping(unittest.TestCase):
    def test_groups_in_order_of_appearance(self):
        self.assertEqual(result(Group, SALES, by=["region"]), {"region": ["S", "N", None], "units": [6, 2, 4]})

    def test_each_function_leaves_out_empty_cells(self):
        wanted = {"sum": 12, "mean": 3, "median": 3, "min": 1, "max": 5, "count": 4, "distinct": 4,
                  "first": 1, "last": 5}
        self.assertEqual(result(Group, SALES, functions=list(wanted)),
                         {f"units {function}": [value] for function, value in wanted.items()})

    def test_names_an_unknown_column(self):
        self.assertRaisesRegex(SyNodeError, "no column “town”", result, Group, SALES, by=["town"])

    def test_text_has_no_sum(self):
        self.assertRaisesRegex(SyNodeError, "no numbers", result, Group, SALES, columns=["item"])

    def test_pivots(self):
        self.assertEqual(result(Pivot, SALES, rows=["item"], columns="region", values="units"),
                         {"item": ["a", "b"], "S": [6, None], "N": [2, None], "(empty)": [None, 4]})

    def test_a_pivot_has_a_limit(self):
        wide = table(n=list(range(1001)))
        self.assertRaisesRegex(SyNodeError, "limit is 1,000", result, Pivot, wide, columns="n", values="n")

    def test_unpivots_row_by_row(self):
        self.assertEqual(result(Unpivot, table(k=["p", "q"], a=[1, None], b=[2.5, 3]), keep=["k"], dropEmpty=True),
                         {"k": ["p", "p", "q"], "Name": ["a", "b", "b"], "Value": [1, 2.5, 3]})

    def test_tables_without_rows(self):
        none = SALES[:0]
        self.assertEqual(result(Group, none, by=["region"]), {"region": [], "units": []})
        self.assertEqual(result(Pivot, none, rows=["item"], columns="region", values="units"), {"item": []})
        self.assertEqual(result(Join, none, none)["units"], [])
        self.assertEqual(result(Unpivot, none, keep=["region", "item"])["Value"], [])
