"""Times an edit that reaches a simple Python node over 120 periods, beside plain CPython making the same calls."""
import json
import statistics
import subprocess
import tempfile
from pathlib import Path
from typing import Any

from server import LAUNCHER, seconds

PERIODS = 120
CODE = "def akumen(tonnes, grade):\n    return tonnes * grade * 0.9"
MODEL = {
    "format": 1,
    "timeline": {"periods": PERIODS},
    "nodes": [
        {"name": "Tonnes", "kind": "series", "values": list(range(PERIODS))},
        {"name": "Grade", "kind": "number", "value": 0.02},
        {"name": "Metal", "kind": "formula", "formula": CODE, "inputs": ["Tonnes", "Grade"]},
    ],
}


def plain_milliseconds() -> float:
    names: dict[str, Any] = {}
    exec(CODE, names)
    return 1e3 * statistics.median(
        seconds(lambda: [names["akumen"](float(tonnes), 0.02) for tonnes in range(PERIODS)]) for _ in range(200)
    )


def main() -> None:
    plain = plain_milliseconds()
    print(f"plain CPython {plain:7.3f} ms")
    with tempfile.TemporaryDirectory() as folder:
        model = Path(folder, "python.model.json")
        model.write_text(json.dumps(MODEL))
        for runtime in ("cpython", "graalpy"):
            command = ["profile", str(model), "--edit", "Grade", "--node", "Metal", "--python", runtime]
            report = json.loads(subprocess.check_output([str(LAUNCHER), *command, "--format", "json"]))
            if report["last"]["result"] != (PERIODS - 1) * report["last"]["inputs"]["Grade"] * 0.9:
                raise SystemExit(f"The node gave a wrong result on {runtime}.")
            edit = report["editMs"]["Grade"]
            print(f"{runtime:13} {edit:7.3f} ms, which is {edit - plain:.1f} ms more")


if __name__ == "__main__":
    main()
