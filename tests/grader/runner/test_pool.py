"""Starting, stopping, our own faults, and systems without fork."""

import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from pathlib import Path

import psutil
import pytest
import support.runner_jobs
from support.runner_jobs import AREA, RIGHT_AREA, RIGHT_WARMING, WARMING, assert_right, job

from heatmark.errors import InputError
from heatmark.runner.pool import Runner

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs the warm parent")
TESTS = str(Path(support.runner_jobs.__file__).parent.parent)
SPINS = "def area():\n    open('started', 'w').close()\n    while True: pass\n"


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return result


def spinning_child(caller=None):
    """The process under `caller` that is running SPINS, and its folder."""

    def find():
        for process in psutil.Process(caller).children(recursive=True):
            with suppress(psutil.Error):
                if Path(process.cwd(), "started").exists():
                    return process, Path(process.cwd())
        return None

    return wait_for(find)


def is_gone(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


@pytest.mark.parametrize("isolate", [True, False])
def test_close_stops_running_and_waiting_jobs(isolate):
    with ThreadPoolExecutor(2) as threads:
        with Runner(jobs=1, isolate=isolate) as runner:
            futures = [threads.submit(runner.run, job(SPINS, seconds=600)) for _ in range(2)]
            child, folder = spinning_child()
        assert is_gone(child)
        assert not folder.parent.exists()
        assert [f.result().tasks["area"].status for f in futures] == ["ungradable"] * 2


@linux
def test_a_killed_caller_leaves_nothing_behind():
    program = (
        "from heatmark.runner.pool import Runner\nfrom support.runner_jobs import job\n"
        f"runner = Runner()\nrunner.run(job({SPINS!r}, seconds=600))"
    )
    variables = {**os.environ, "PYTHONPATH": TESTS}
    with subprocess.Popen([sys.executable, "-c", program], env=variables) as caller:
        try:
            child, folder = spinning_child(caller.pid)
        finally:
            caller.kill()
    assert wait_for(lambda: is_gone(child) and not folder.parent.exists())


@linux
def test_losing_the_warm_parent_is_our_fault_and_is_mended():
    with Runner(jobs=1) as runner, ThreadPoolExecutor(1) as threads:
        future = threads.submit(runner.run, job(SPINS + RIGHT_WARMING, AREA, WARMING, seconds=600))
        spinning_child()[0].parent().kill()
        outcome = future.result()
    assert outcome.tasks["area"].status == "ungradable"
    assert "killed from outside" in outcome.for_instructor[0]
    assert_right(outcome, "warming")


@pytest.mark.parametrize("isolate", [True, False])
def test_an_interpreter_that_cannot_start_is_our_fault(monkeypatch, isolate):
    monkeypatch.setattr("heatmark.runner.launch._BOOTSTRAP", "raise SystemExit('broken')")
    with Runner(isolate=isolate) as runner:
        outcome = runner.run(job(RIGHT_AREA))
    assert outcome.tasks["area"].status == "ungradable"
    assert "The grader failed" in outcome.for_instructor[0]


@linux
def test_waiting_for_a_core_is_not_charged(self_check):
    core = {min(os.sched_getaffinity(0))}
    code = f"""
        import os, time
        def area(count):
            os.sched_setaffinity(0, {core})
            cpu, wall = time.process_time(), time.monotonic()
            while count == 3 and time.monotonic() < wall + 0.8: pass
            return time.process_time() - cpu
    """
    with ExitStack() as rivals:
        for _ in range(6):
            rival = rivals.enter_context(
                subprocess.Popen(["sh", "-c", "while :; do :; done"], start_new_session=True)
            )
            rivals.callback(rival.kill)
            os.sched_setaffinity(rival.pid, core)
        task = self_check.run(job(code, seconds=0.4)).tasks["area"]
    assert task.status == "graded"
    assert task.practice[0].values["A"] < 0.4


def test_portable_isolation_says_what_it_lacks(monkeypatch):
    monkeypatch.setenv("HEATMARK_ISOLATION", "portable")
    monkeypatch.setenv("COURSE_SECRET", "1")
    with Runner() as runner:
        outcome = runner.run(
            job("import os\ndef area(): return len(os.getenv('COURSE_SECRET', ''))")
        )
        assert outcome.tasks["area"].practice[0].values == {"A": 0.0}
        assert runner.isolation == "process"
        assert "no sandbox" in runner.isolation_notice


def test_a_self_check_has_no_notice(self_check):
    assert (self_check.isolation, self_check.isolation_notice) == ("process", None)


def test_bad_settings(monkeypatch):
    with pytest.raises(InputError, match="at least 1"):
        Runner(jobs=0)
    monkeypatch.setenv("HEATMARK_ISOLATION", "portible")
    with pytest.raises(InputError, match="Did you mean `portable`"):
        Runner()


WITHOUT_UNIX = """\
import os, select, signal, socket, sys
for module, names in (
    (os, "fork forkpty killpg setsid setpgid wait4 waitid geteuid sched_getaffinity"),
    (signal, "SIGALRM SIGVTALRM SIGXCPU SIGCHLD alarm setitimer pthread_sigmask signal"),
    (select, "poll epoll"),
    (socket, "AF_UNIX send_fds"),
):
    for name in names.split():
        if hasattr(module, name):
            delattr(module, name)
sys.modules.update(resource=None, fcntl=None, termios=None)
"""
CALLER = """\
import sys
from heatmark.runner import launch
from heatmark.runner.pool import Runner
from support.runner_jobs import *
launch._BOOTSTRAP = sys.argv[1] + launch._BOOTSTRAP
code = '''
import os, sys
assert not hasattr(os, "fork") and sys.modules["resource"] is None
while True: pass
def warming():
    while True: pass
''' + RIGHT_AREA
with Runner() as runner:
    outcome = runner.run(job(code, WARMING, AREA, seconds=0.2))
assert_right(outcome)
print(len(outcome.for_student), outcome.tasks["warming"].status)
"""


def test_the_portable_path_needs_no_fork_signals_or_resource():
    variables = {**os.environ, "PYTHONPATH": TESTS, "HEATMARK_ISOLATION": "portable"}
    program = [sys.executable, "-W", "error", "-c", WITHOUT_UNIX + CALLER, WITHOUT_UNIX]
    done = subprocess.run(program, env=variables, capture_output=True, text=True, check=False)
    assert (done.stdout, done.stderr) == ("1 timeout\n", "")
