"""A real Dask scheduler and workers, each a process, with every port on loopback."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from support.live_service import wait_for

_DASK = [sys.executable, "-m", "dask"]
_LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


class Cluster:
    def __init__(self):
        self._scratch = tempfile.TemporaryDirectory()
        self._folder = Path(self._scratch.name)
        self._folder.chmod(0o711)
        self._processes = []
        self.address = None
        self.start_scheduler()

    def _start(self, *arguments, ready, env=None):
        log = self._folder / f"{len(self._processes)}.log"
        env = {**os.environ, "TMPDIR": str(self._folder), **(env or {})}
        with log.open("wb") as file:
            command = [*_DASK, *arguments, *_LOOPBACK]
            process = subprocess.Popen(command, stdout=file, stderr=file, env=env, cwd=self._folder)
        self._processes.append(process)
        wait_for(lambda: ready in log.read_bytes() or process.poll() is not None)
        assert process.poll() is None, log.read_text(encoding="utf-8")
        return process

    def start_scheduler(self):
        """At the address that it had before, if any."""
        file = self._folder / f"scheduler-{len(self._processes)}.json"
        port = self.address.rpartition(":")[2] if self.address else "0"
        options = ["--port", port, "--scheduler-file", str(file)]
        self.scheduler = self._start("scheduler", *options, ready=b"Scheduler at")
        wait_for(lambda: file.exists() and file.read_bytes().endswith(b"}"))
        self.address = json.loads(file.read_bytes())["address"]

    def add_worker(self, *, nanny=False, env=None):
        """Under a nanny, as by default, the worker is a daemonic child of the returned process."""
        options = ["--nthreads", "1", "--nanny" if nanny else "--no-nanny"]
        return self._start("worker", self.address, *options, ready=b"Registered to", env=env)

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for process in reversed(self._processes):
            process.terminate()
            try:
                process.wait(timeout=10)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
        self._scratch.cleanup()
