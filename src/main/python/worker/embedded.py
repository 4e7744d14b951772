"""The worker on GraalPy, whose context is its confinement."""
import sys

from worker.frames import Channel, Json
from worker.session import Session, warm_up

# Without a JIT, the first use of each of these takes a good part of a node's second.
FIRST_USES = """
def akumen(x):
    try:
        print(f"{x:.2f}", sorted([x, 2]), "%d" % x, statistics.mean([x, 2]), statistics.stdev([x, 2]))
        print(random.gauss(x, 1), datetime.datetime.strptime("2000", "%Y").strftime("%b"), npf.irr([-x, 2]))
        x / 0
    except ArithmeticError:
        return {"a": [[ph.convert_period_to_excel_serial_date(1), math.sqrt(x)]]}
"""


def main(settings: Json) -> None:
    channel = Channel(sys.stdin.buffer, sys.stdout.buffer)
    warm_up(FIRST_USES)
    warm_up("def akumen(x): return x / 0")
    Session(channel).serve()
