"""Times opening and editing the large model and one of ten times its size, in a 512 MB heap, and a whole sweep."""
import json
import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from large_model import chain
from server import LAUNCHER, seconds


def drivetree(*arguments: str) -> Any:
    environment = {**os.environ, "DRIVETREE_JAVA_OPTS": "-Xmx512m"}
    return json.loads(subprocess.check_output([str(LAUNCHER), *arguments, "--format", "json"], env=environment))


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "chain.model.json")
        for shops in (1000, 100):
            model = chain(shops)
            file.write_text(json.dumps(model))
            timed = drivetree("profile", str(file), "--edit", "Price", "--edit", "Shop 0 Staff")
            wide, narrow = timed["editMs"].values()
            print(f"{len(model['nodes']):,} nodes: open {timed['openMs']:.1f} ms,"
                  f" wide edit {wide:.3f} ms, narrow edit {narrow:.3f} ms")
        sweep = seconds(lambda: drivetree("sweep", str(file), "--vary", "Price=0.001:100:0.001", "--node", "Cash"))
        print(f"100,000 scenarios, with the start of the process: {sweep:.2f} s")


if __name__ == "__main__":
    main()
