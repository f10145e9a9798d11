"""The caller's side of the exchange with one child."""

import pickle

from heatmark.runner import replies
from heatmark.runner.jobs import Job
from heatmark.runner.process import Fault, Process
from heatmark.runner.requests import Load, Run
from heatmark.runner.watch import Ended, Stopped, Watch, out_of_memory

_START_SECONDS = 120
_IMPORT_SECONDS = 10.0
"""A short limit is meant for the student's own code, not for a library that is slow to load."""
_LOAD_FACTOR = 3
"""All top-level statements together may take this many times the limit."""


class Conversation:
    """Sends requests and waits for checked replies. After `Stopped` or `Fault`, only `end`."""

    def __init__(self, process: Process, job: Job) -> None:
        self.statement: str | None = None
        """The top-level statement that the child last said it was running."""
        self.problems: set[str] = set()
        """The problems whose functions it has been asked to call."""
        self._process = process
        self._limits = job.limits
        self._pending = bytearray()
        self._watch = Watch(
            process,
            megabytes=job.limits.megabytes,
            own_bytes=sum(map(len, job.files.values())),
            own_files=sum(path.count("/") + 1 for path in job.files),
        )

    def load(self, request: Load, *, statement_seconds: float) -> replies.Loaded:
        self._process.send(pickle.dumps(request))
        longest = replies.longest_reply(request)
        self._await_ready(longest)
        allowed = patient = max(self._limits.seconds, _IMPORT_SECONDS)
        deadline = self._watch.used + _LOAD_FACTOR * patient
        while True:
            reply = self._reply(min(allowed, deadline - self._watch.used), longest, stated=allowed)
            if reply.get("kind") != "at":
                return replies.loaded(reply, request)
            replies.text(reply.get("statement"))
            self.statement = reply["statement"]
            allowed = patient if reply.get("import") is True else statement_seconds

    def run(self, request: Run) -> replies.Ran:
        self.problems.add(request.problem)
        self._process.send(pickle.dumps(request))
        seconds = self._limits.seconds
        reply = self._reply(seconds, replies.longest_reply(request), stated=seconds)
        return replies.ran(reply, request)

    def end(self) -> None:
        self._process.stop()

    def _await_ready(self, longest: int) -> None:
        """No student code has run before this reply, so any failure is ours."""
        try:
            self._reply(_START_SECONDS, longest, stated=_START_SECONDS)
        except Stopped as stopped:
            raise Fault(f"a new process {stopped.reason}") from None
        self._watch.begin()

    def _reply(self, seconds: float, longest: int, *, stated: float) -> replies.Reply:
        reply = replies.parse(self._line(seconds, longest, stated))
        if reply.get("kind") == "fault":
            raise Fault(replies.text(reply.get("text")))
        if reply.get("kind") == "memory":
            raise out_of_memory(self._limits.megabytes)
        return reply

    def _line(self, seconds: float, longest: int, stated: float) -> bytes:
        deadline = self._watch.used + seconds
        searched = 0
        while (end := self._pending.find(b"\n", searched)) < 0:
            searched = len(self._pending)
            if searched > longest:
                raise replies.Garbled
            if self._watch.used > deadline:
                raise Stopped("timeout", f"ran for more than {stated:g} s")
            data = self._process.receive()
            if data == b"":
                raise Ended
            self._pending += data or b""
            self._watch.look()
        line = bytes(self._pending[:end])
        del self._pending[: end + 1]
        return line
