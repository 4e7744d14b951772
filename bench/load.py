"""Times a load of 1,000,000 rows in a 1 GB heap, beside pandas' read_csv and PostgreSQL's COPY.

It needs psql.
"""
import os
import statistics
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from server import Server, seconds

ROWS = 1_000_000
RUNS = 3
COLUMNS = (
    "id bigint, day date, site text, ticket text, trucks bigint, shift bigint,"
    " tonnes float8, fe float8, silica float8, cost float8"
)
MODEL = {
    "format": 1,
    "timeline": {"start": "2020-01-01", "step": "month", "periods": 120},
    "datasources": [{"name": "Trips"}],
    "nodes": [
        {"name": "Trips", "kind": "datasource", "datasource": "Trips", "dateColumn": "day"},
        {"name": "Tonnes", "kind": "formula", "formula": "datasource([Trips], 'tonnes')"},
        {"name": "Price", "kind": "number", "value": 1},
        {"name": "Sales", "kind": "formula", "formula": "total([Tonnes] * [Price])"},
    ],
}


def write_file(path: Path) -> float:
    """Returns the sum of the tonnes."""
    draws = np.random.default_rng(1)
    frame = pd.DataFrame({
        "id": np.arange(ROWS),
        "day": np.datetime64("2020-01-01") + draws.integers(0, 3650, ROWS),
        "site": draws.choice([f"Site {number}" for number in range(50)], ROWS),
        "ticket": [f"T{number:x}" for number in draws.integers(0, 2**40, ROWS)],
        "trucks": draws.integers(1, 40, ROWS),
        "shift": draws.integers(1, 4, ROWS),
        "tonnes": draws.uniform(50, 400, ROWS).round(2),
        "fe": draws.normal(59, 2, ROWS).round(3),
        "silica": draws.normal(4, 1, ROWS).round(3),
        "cost": draws.uniform(100, 9000, ROWS).round(2),
    })
    frame.to_csv(path, index=False)
    return float(frame["tonnes"].sum())


def copy(server: Server, file: Path) -> None:
    commands = ["drop table if exists peer", f"create table peer ({COLUMNS})", r"\copy peer from pstdin csv header"]
    with file.open("rb") as rows:
        subprocess.run(
            ["psql", "--quiet", "--set=ON_ERROR_STOP=1", *(f"--command={command}" for command in commands)],
            env={**os.environ, **server.database(), "PGOPTIONS": "-c client_min_messages=error"},
            stdin=rows,
            check=True,
        )


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), heap="1g") as server:
        file = Path(folder, "trips.csv")
        tonnes = write_file(file)
        loads = "/datasources/" + server.post("/datasources", {"name": "Trips"})["id"] + "/loads?mode=replace-all"
        model = "/models/" + server.post("/models", MODEL)["id"]
        content = file.read_bytes()

        def expect_sales(price: float) -> None:
            sales = server.get(model + "/results?node=Sales")["nodes"]["Sales"][0]
            if not np.isclose(sales, tonnes * price, rtol=1e-9):
                raise SystemExit(f"The model gave {sales}, and pandas {tonnes * price}.")

        def edit(price: float) -> None:
            server.post(model + "/edits", {"edits": [{"op": "set", "node": "Price", "field": "value", "value": price}]})
            expect_sales(price)

        times: dict[str, list[float]] = {name: [] for name in ("read_csv", "COPY", "load", "first results")}
        for _ in range(RUNS):
            times["read_csv"].append(seconds(lambda: pd.read_csv(file)))
            times["COPY"].append(seconds(lambda: copy(server, file)))
            times["load"].append(seconds(lambda: server.post(loads, content)))
            times["first results"].append(seconds(lambda: expect_sales(1)))
        times["edit elsewhere"] = [seconds(lambda: edit(price)) for price in range(2, 23)]

    median = {name: statistics.median(each) for name, each in times.items()}
    print(f"{len(content) / 1e6:.0f} MB")
    for name, each in times.items():
        print(f"{name:15} median {median[name]:7.3f} s, slowest {max(each):7.3f} s")
    print(f"The load takes {median['load'] / (median['read_csv'] + median['COPY']):.2f} times read_csv and COPY.")


if __name__ == "__main__":
    main()
