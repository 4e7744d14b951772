import numpy as np
from sympathy.api import node
from sympathy.api.exceptions import SyConfigurationError, SyDataError
from sympathy.api.nodeconfig import Port, Ports

from drivetree_tables import rows

COLUMNS = node.editors.column_editor()
MOST_NEW_COLUMNS = 1_000


class OneTable(node.Node):
    inputs = Ports([Port.Table("Table", name="input")])
    outputs = Ports([Port.Table("Result", name="output")])


class Group(OneTable):
    """Gives one row for each group of rows, with totals, means or counts.

    Groups come in the order in which they first appear. Empty cells are left out of each figure.
    """

    name = "Group and aggregate"
    nodeid = "drivetree.tables.group"
    parameters = node.parameters()
    parameters.set_list("by", label="Group by", editor=COLUMNS, description="With none, all rows are one group.")
    parameters.set_list("columns", label="Columns to aggregate", editor=COLUMNS,
                        description="With none, all other columns of numbers.")
    parameters.set_list("functions", value=["sum"], list=rows.FUNCTIONS, label="Functions",
                        editor=node.editors.multilist_editor())

    def execute(self, node_context: node.NodeContext) -> None:
        table, output, settings = node_context.input[0], node_context.output[0], node_context.parameters
        keys = rows.require_columns(table, settings["by"].value)
        names = rows.require_columns(table, settings["columns"].value) or [
            name for name in table.column_names() if name not in keys and table[name].dtype.kind in "iuf"]
        functions = settings["functions"].value_names
        numbers, firsts = rows.groups([table[key] for key in keys], table.number_of_rows())
        for key in keys:
            rows.copy_rows(output, table, key, firsts)
        for name in names:
            for function in functions:
                rows.put(output, f"{name} {function}" if len(functions) > 1 or name in keys else name,
                         rows.aggregate(table, name, function, numbers, len(firsts) if keys else 1),
                         rows.attributes_after(table, name, function))


class Pivot(OneTable):
    """Turns the values of one column into columns of their own.

    Rows and columns come in the order in which they first appear.
    """

    name = "Pivot"
    nodeid = "drivetree.tables.pivot"
    parameters = node.parameters()
    parameters.set_list("rows", label="A row for each", editor=COLUMNS)
    parameters.set_string("columns", label="A column for each", editor=COLUMNS)
    parameters.set_string("values", label="Values from", editor=COLUMNS)
    parameters.set_string("function", value="sum", label="Function", editor=node.editors.combo_editor(rows.FUNCTIONS))

    def execute(self, node_context: node.NodeContext) -> None:
        table, output, settings = node_context.input[0], node_context.output[0], node_context.parameters
        across, name, function = (settings[key].value for key in ("columns", "values", "function"))
        if not across or not name:
            raise SyConfigurationError("choose the column that names the new columns, and the one with their values.")
        rows.require_columns(table, [across, name])
        keys = rows.require_columns(table, settings["rows"].value)
        row_numbers, first_rows = rows.groups([table[key] for key in keys], table.number_of_rows())
        column_numbers, headings = rows.groups([table[across]], table.number_of_rows())
        if len(headings) > MOST_NEW_COLUMNS:
            raise SyDataError(f"“{across}” would give {len(headings):,} columns. The limit is {MOST_NEW_COLUMNS:,}.")
        for key in keys:
            rows.copy_rows(output, table, key, first_rows)
        height = len(first_rows)
        cells = rows.aggregate(table, name, function, column_numbers * height + row_numbers, height * len(headings))
        for index, heading in enumerate(table[across][headings].tolist()):
            rows.put(output, _heading(heading), cells[index * height:(index + 1) * height],
                     rows.attributes_after(table, name, function))


class Unpivot(OneTable):
    """Turns columns into rows, each with a column's name and its value."""

    name = "Unpivot"
    nodeid = "drivetree.tables.unpivot"
    parameters = node.parameters()
    parameters.set_list("keep", label="Columns to keep", editor=COLUMNS)
    parameters.set_list("columns", label="Columns to turn into rows", editor=COLUMNS,
                        description="With none, all the others.")
    parameters.set_string("nameColumn", value="Name", label="Column for their names")
    parameters.set_string("valueColumn", value="Value", label="Column for their values")
    parameters.set_boolean("dropEmpty", value=False, label="Leave out empty cells")

    def execute(self, node_context: node.NodeContext) -> None:
        table, output, settings = node_context.input[0], node_context.output[0], node_context.parameters
        kept = rows.require_columns(table, settings["keep"].value)
        names = rows.require_columns(table, settings["columns"].value) or [
            name for name in table.column_names() if name not in kept]
        if not names:
            raise SyConfigurationError("no column is left to turn into rows. Keep fewer.")
        values = rows.stacked([table[name] for name in names], names)
        source, column = np.divmod(np.arange(len(values)), len(names))
        values = values[column * table.number_of_rows() + source]
        wanted = ~rows.is_empty(values) if settings["dropEmpty"].value else slice(None)
        for name in kept:
            rows.copy_rows(output, table, name, source[wanted])
        rows.put(output, settings["nameColumn"].value or "Name", np.array(names)[column[wanted]])
        rows.put(output, settings["valueColumn"].value or "Value", values[wanted])


def _heading(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    return "(empty)" if value is None or value == "" or value != value else str(value).removesuffix(" 00:00:00")
