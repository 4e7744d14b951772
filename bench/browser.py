"""Times the large model on one page in Chromium. The measuring is in frontend/bench/browser.ts."""
import os
import re
import shutil
import subprocess
import tempfile
import time
from pathlib import Path

from large_model import chosen
from server import LAUNCHER, Server


def main() -> None:
    file = chosen()
    by_name = {node["name"]: node for node in file["nodes"]}
    price = by_name["Price"]["value"]
    by_name["Price"]["slider"] = {"min": price / 2, "max": price * 2, "step": price / 100}
    typed_in = next(node["name"] for node in file["nodes"] if node["kind"] == "formula")
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), "1g") as server:
        model = "/models/" + server.post("/models", file)["id"]
        # The result goes beside the price, so that both are in view.
        placed = next(node for node in server.get(model)["nodes"] if node["name"] == "Price")
        server.post(f"{model}/edits", {"edits": [
            {"op": "set", "node": "Cash", "field": axis, "value": placed[axis] + shift}
            for axis, shift in (("x", -240), ("y", 0))]})
        chromium = os.environ.get("DRIVETREE_CHROMIUM") or shutil.which("chromium-headless-shell") or "chromium"
        subprocess.run(
            ["npm", "run", "--silent", "bench", "--", chromium, f"{server.url}{model}", str(price), typed_in],
            cwd=LAUNCHER.parent / "frontend", check=True)
        time.sleep(2)
        print("With the tabs closed:", *re.findall(r"^drivetree_tabs_open.*", server.metrics(), re.MULTILINE))


if __name__ == "__main__":
    main()
