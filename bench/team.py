"""Fifty clients make an edit a second each, over ten large models, for five minutes. Then they leave."""
import itertools
import os
import re
import statistics
import subprocess
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from large_model import chosen, number
from server import Server, seconds

CLIENTS, MODELS = 50, 10
SECONDS = int(os.environ.get("BENCH_SECONDS", 300))
IDLE_SECONDS = 125


def live_heap(server: Server) -> str:
    """Java's class histogram counts what a full collection leaves."""
    histogram = subprocess.check_output(["jcmd", str(server.process.pid), "GC.class_histogram"], text=True)
    return f"{int(histogram.split()[-1]) / 2**20:.0f} MB"


def client(server: Server, model: str, index: int, start: float) -> list[float]:
    """Each edit moves the price, which reaches a fifth of the model, and counts itself in the client's own node."""
    times = []
    for count in range(1, SECONDS + 1):
        time.sleep(max(0, start + count + index / CLIENTS - time.perf_counter()))
        edits = [{"op": "set", "node": node, "field": "value", "value": value}
                 for node, value in (("Price", 1000 + count + index / CLIENTS), (f"Client {index}", count))]
        times.append(seconds(lambda: server.post(f"{model}/edits", {"edits": edits})))
    return times


def require_none_lost(server: Server, models: list[str]) -> None:
    for index, model in zip(range(CLIENTS), itertools.cycle(models)):
        counted = server.get(f"{model}/results?node=Client%20{index}")["nodes"][f"Client {index}"][0]
        revision = server.get(f"{model}/history?limit=1")["entries"][0]["revision"]
        if counted != SECONDS or revision != SECONDS * CLIENTS // MODELS:
            raise SystemExit(f"Client {index} counted {counted} edits, and its model has {revision} revisions.")


def main() -> None:
    file = chosen()
    file["nodes"] += [number(f"Client {index}", 0) for index in range(CLIENTS)]
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), "1g") as server:
        models = ["/models/" + server.post("/models", file)["id"] for _ in range(MODELS)]
        print("Before:", live_heap(server), flush=True)
        start = time.perf_counter()
        with ThreadPoolExecutor(CLIENTS) as pool:
            clients = [pool.submit(client, server, models[index % MODELS], index, start) for index in range(CLIENTS)]
            for minute in range(1, SECONDS // 60 + 1):
                time.sleep(max(0, start + 60 * minute - time.perf_counter()))
                print(f"Minute {minute}:", live_heap(server), flush=True)
            times = [1000 * each for done in clients for each in done.result()]
        print(f"{len(times):,} edits in {time.perf_counter() - start:.0f} s: median {statistics.median(times):.0f} ms,"
              f" 95th percentile {statistics.quantiles(times, n=20)[-1]:.0f} ms", flush=True)
        require_none_lost(server, models)
        print("None was lost.", flush=True)
        time.sleep(IDLE_SECONDS)
        print("Idle:", live_heap(server), *re.findall(r"^drivetree_models_open.*", server.metrics(), re.MULTILINE))


if __name__ == "__main__":
    main()
