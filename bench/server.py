"""A Drivetree server of a benchmark's own, on loopback."""
import json
import os
import secrets
import socket
import subprocess
import time
import urllib.request
from collections.abc import Callable
from pathlib import Path
from typing import Any

LAUNCHER = Path(__file__).resolve().parent.parent / "drivetree"
LOGIN = {"PGUSER": "drivetree", "PGDATABASE": "postgres"}


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


class Server:
    def __init__(self, folder: Path, heap: str) -> None:
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        self.data = folder / "data"
        self.token = secrets.token_urlsafe(32)
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        self.process = subprocess.Popen(
            [str(LAUNCHER), "serve", "--port", str(self.port), "--data", str(self.data)],
            # An empty URL keeps a benchmark out of any real database.
            env={**os.environ, "DRIVETREE_DATABASE_URL": "",
                 "DRIVETREE_ADMIN_TOKEN": self.token, "DRIVETREE_JAVA_OPTS": f"-Xmx{heap}"},
        )

    def __enter__(self) -> "Server":
        while self.process.poll() is None:
            try:
                self.get("/me")
                return self
            except OSError:
                time.sleep(0.5)
        raise SystemExit("The server did not start.")

    def __exit__(self, *exception: object) -> None:
        self.process.terminate()
        self.process.wait()

    def get(self, route: str) -> Any:
        return self.send(route, None)

    def post(self, route: str, body: object) -> Any:
        return self.send(route, body if isinstance(body, bytes) else json.dumps(body).encode())

    def send(self, route: str, body: bytes | None) -> Any:
        return json.loads(self.fetch("/api/v1" + route, body))

    def metrics(self) -> str:
        return self.fetch("/actuator/prometheus", None)

    def fetch(self, path: str, body: bytes | None) -> str:
        request = urllib.request.Request(self.url + path, body, {"Authorization": f"Bearer {self.token}"})
        with self.opener.open(request) as answer:
            return str(answer.read().decode())

    def database(self) -> dict[str, str]:
        """The variables with which psql reaches its embedded PostgreSQL."""
        port = (self.data / "postgres" / "postmaster.pid").read_text().splitlines()[3]
        password = (self.data / "postgres-password").read_text().strip()
        return {"PGHOST": "127.0.0.1", "PGPORT": port, "PGPASSWORD": password} | LOGIN
