"""The base of a library's nodes. See docs/libraries.md."""
import copy
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from .exceptions import SyDataError
from .nodeconfig import Port, Ports
from .parameters import Parameters, editors
from .table import Table

__all__ = ["Node", "NodeContext", "editors", "parameters", "run"]


def parameters() -> Parameters:
    return Parameters()


class Tables(list[Table]):
    """What a Port.Tables holds. It stays a list of tables even when it is empty."""

    def create(self) -> Table:
        return Table()


class PortValues:
    """By a port's name or its index."""

    def __init__(self, ports: Ports, values: Sequence[Any]) -> None:
        self._names = ports.names()
        self._values = list(values)

    def __getitem__(self, port: str | int) -> Any:
        return self._values[self._index(port)]

    def __setitem__(self, port: str | int, value: Any) -> None:
        self._values[self._index(port)] = value

    def __iter__(self) -> Iterator[Any]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def _index(self, port: str | int) -> int:
        if isinstance(port, str) and port not in self._names:
            raise KeyError(f"there is no port {port!r}, only {self._names}")
        return self._names.index(port) if isinstance(port, str) else port


class NodeContext:
    def __init__(self, inputs: PortValues, outputs: PortValues, settings: Parameters) -> None:
        self.input = inputs
        self.output = outputs
        self.parameters = settings


class Node:
    name = ""
    nodeid = ""
    description = ""
    icon = ""
    tags: Sequence[str] = ()
    inputs: Sequence[Port] = ()
    outputs: Sequence[Port] = ()
    parameters = Parameters()

    def execute(self, node_context: NodeContext) -> None:
        raise NotImplementedError(f"{type(self).__name__} has no execute method.")


def run(node: type[Node], inputs: Sequence[Any] = (), settings: Mapping[str, Any] | None = None) -> Any:
    """Runs a node as a model does, and gives its one output, or a dict of several. Unit tests can call it too."""
    chosen = copy.deepcopy(node.parameters)
    for key, value in (settings or {}).items():
        chosen[key].take(value)
    incoming, outgoing = Ports(node.inputs), Ports(node.outputs)
    outputs = PortValues(outgoing, [Tables() if port.is_list else Table() for port in outgoing])
    node().execute(NodeContext(PortValues(incoming, _by_port(incoming, inputs)), outputs, chosen))
    values = [Tables(value) if port.is_list else value for port, value in zip(outgoing, outputs)]
    return values[0] if len(values) == 1 else dict(zip(outgoing.names(), values))


def _by_port(ports: Ports, inputs: Sequence[Any]) -> list[Any]:
    """A last port that is a list takes all the inputs that are left."""
    takes_more = bool(ports) and ports[-1].is_list
    if len(inputs) < len(ports) or (len(inputs) > len(ports) and not takes_more):
        raise SyDataError(f"it has {len(inputs)} linked inputs, and takes {len(ports)}.")
    values = []
    for index, (port, name) in enumerate(zip(ports, ports.names())):
        given = inputs[index:] if index == len(ports) - 1 else [inputs[index]]
        if port.is_list:
            given = [table for each in given for table in (each if isinstance(each, list) else [each])]
        if not all(isinstance(table, Table) for table in given):
            hint = " Pick one with pythonresult." if isinstance(given[0], (list, dict)) else ""
            raise SyDataError(f"its input “{port.description or name}” needs a table or an array.{hint}")
        values.append(Tables(given) if port.is_list else given[0])
    return values
