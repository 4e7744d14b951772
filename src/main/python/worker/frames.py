"""Messages: the length of a JSON header and a count of buffers, the header, then each buffer after its length."""
import json
import struct
from collections.abc import Sequence
from typing import IO, Any

Json = dict[str, Any]
_PREFIX = struct.Struct("<II")
_LENGTH = struct.Struct("<I")


class Channel:
    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self.incoming = incoming
        self.outgoing = outgoing

    def receive(self) -> tuple[Json, list[bytes]] | None:
        """None once the server has gone."""
        prefix = self.incoming.read(_PREFIX.size)
        if len(prefix) < _PREFIX.size:
            return None
        length, count = _PREFIX.unpack(prefix)
        header = json.loads(self.incoming.read(length))
        return header, [self.incoming.read(*_LENGTH.unpack(self.incoming.read(_LENGTH.size))) for _ in range(count)]

    def queue(self, header: Json, buffers: Sequence[bytes] = ()) -> None:
        text = json.dumps(header).encode("ascii")
        self.outgoing.write(_PREFIX.pack(len(text), len(buffers)) + text)
        for buffer in buffers:
            self.outgoing.write(_LENGTH.pack(len(buffer)))
            self.outgoing.write(buffer)

    def send(self, header: Json) -> None:
        self.queue(header)
        self.outgoing.flush()
