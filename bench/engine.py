"""Times opening and editing the large model, one ten times its size and one with a dimension, and a sweep."""
import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from large_model import chain, chain_by_shop
from server import LAUNCHER, seconds


def drivetree(*arguments: str, heap: str = "512m") -> Any:
    environment = {**os.environ, "DRIVETREE_JAVA_OPTS": f"-Xmx{heap}"}
    return json.loads(subprocess.check_output([str(LAUNCHER), *arguments, "--format", "json"], env=environment))


def times(timed: Any) -> str:
    wide, narrow = timed["editMs"].values()
    return f"open {timed['openMs']:.1f} ms, wide edit {wide:.3f} ms, narrow edit {narrow:.3f} ms"


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "chain.model.json")
        for shops in (1000, 100):
            model = chain(shops)
            file.write_text(json.dumps(model))
            timed = drivetree("profile", str(file), "--edit", "Price", "--edit", "Shop 0 Staff")
            print(f"{len(model['nodes']):,} nodes: {times(timed)}")
        sweep = seconds(lambda: drivetree("sweep", str(file), "--vary", "Price=0.001:100:0.001", "--node", "Cash"))
        print(f"100,000 scenarios, with the start of the process: {sweep:.2f} s")
        file.write_text(json.dumps(chain_by_shop(10_000)))
        timed = drivetree("profile", str(file), "--edit", "Price", "--edit", "Staff{Shop: Shop 0}", heap="1g")
        print(f"10,000 shops as a dimension: {times(timed)}")


if __name__ == "__main__":
    main()
