"""Times a simulation of a million samples in a 1 GB heap, and edits with and without it under way."""
import json
import statistics
import tempfile
import time
from pathlib import Path

from server import LAUNCHER, Server, seconds

SAMPLES = 1_000_000
EDITS = 200


def edit_times(server: Server, model: str) -> str:
    def edit(price: int) -> None:
        server.post(f"{model}/edits", {"edits": [{"op": "set", "node": "Price", "field": "value", "value": price}]})
        server.get(f"{model}/results?node=Cash")

    times = [1000 * seconds(lambda: edit(100 + count)) for count in range(EDITS)]
    slow = statistics.quantiles(times, n=20)[-1]
    return f"{statistics.median(times):.0f} ms, and {slow:.0f} ms at the 95th percentile"


def main() -> None:
    example = json.loads((LAUNCHER.parent / "examples" / "product-launch.model.json").read_text())
    question = {"kind": "simulate", "node": "Cash", "samples": SAMPLES}
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), "1g") as server:
        model = "/models/" + server.post("/models", example)["id"]
        start = time.perf_counter()
        run = server.post(f"{model}/runs?wait=50", question)
        results = server.get(f"{model}/runs/{run['id']}/results")
        print(f"{results['samples']:,} samples and their results: {time.perf_counter() - start:.1f} s")

        edit_times(server, model)
        print("An edit and its results, alone:", edit_times(server, model))
        runs = [server.post(f"{model}/runs", question | {"samples": 5 * SAMPLES})["id"] for _ in range(5)]
        print("Beside five runs:", edit_times(server, model))
        tornado = seconds(lambda: server.post(f"{model}/runs?wait=50", {"kind": "tornado", "node": "Cash"}))
        print(f"A tornado beside them: {tornado:.1f} s")
        if all(server.get(f"{model}/runs/{each}")["state"] != "running" for each in runs):
            raise SystemExit("The runs ended too soon for those figures to count.")


if __name__ == "__main__":
    main()
