"""Time the whole `heatmark grade` command beside other graders. Linux only."""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from other_graders import with_nbgrader, with_otter, with_pytest
from synthetic_class import PROBLEM, is_wrong, write_class

TARGET_RATIO = 20
MEMORY_LIMIT_MB = 500


def time_heatmark(folder: Path) -> tuple[float, float, dict]:
    """Wall seconds, the parent's peak megabytes, and the results."""
    assignment = (
        f'title = "Benchmark"\nseed = "benchmark"\n[[problems]]\nid = "{PROBLEM}"\npoints = 1\n'
    )
    (folder / "assignment.toml").write_text(assignment, encoding="utf-8")
    command = [
        sys.executable,
        "-m",
        "heatmark",
        "grade",
        "assignment.toml",
        "class",
        "--out",
        "out",
    ]
    peak, start = 0.0, time.perf_counter()
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as parent:
        while parent.poll() is None:
            status = Path(f"/proc/{parent.pid}/status").read_text(encoding="utf-8")
            if match := re.search(r"VmHWM:\s*(\d+)", status):
                peak = int(match[1]) / 1024
            with suppress(subprocess.TimeoutExpired):
                parent.wait(0.1)
    seconds = time.perf_counter() - start
    return seconds, peak, json.loads((folder / "out" / "results.json").read_text(encoding="utf-8"))


def check_marks(grader: str, passed: list[bool], count: int) -> None:
    if passed != [not is_wrong(number) for number in range(count)]:
        raise SystemExit(f"{grader} did not pass exactly the right submissions.")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--sample", type=int, default=30, help="students for the other graders")
    parser.add_argument("--peers", action="store_true", help="add otter-grader and nbgrader")
    options = parser.parse_args()
    cores = len(os.sched_getaffinity(0))
    others = {
        "pytest, one at a time": (with_pytest, 1),
        "pytest, one per core": (with_pytest, cores),
    }
    if options.peers:
        others |= {
            "otter-grader, one per core": (with_otter, cores),
            "nbgrader": (with_nbgrader, 1),
        }
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        sample = write_class(folder / "class", options.students)[: options.sample]
        seconds, peak, results = time_heatmark(folder)
        check_marks("heatmark", [s["score"] == 1 for s in results["students"]], options.students)
        ours = seconds / options.students
        print(f"{options.students} students on {cores} cores, isolation {results['isolation']}")
        print(f"{'heatmark':28}{ours:8.4f} s each  {seconds:.1f} s in all, parent {peak:.0f} MB")
        ratios = {}
        for number, (label, (prepare, jobs)) in enumerate(others.items()):
            grade = prepare(folder / f"other{number}", sample, jobs)
            start = time.perf_counter()
            check_marks(label, grade(), len(sample))
            theirs = (time.perf_counter() - start) / len(sample)
            ratios[label] = theirs / ours
            print(f"{label:28}{theirs:8.4f} s each  heatmark is {theirs / ours:.1f} times as fast")
    return int(ratios["pytest, one per core"] < TARGET_RATIO or peak > MEMORY_LIMIT_MB)


if __name__ == "__main__":
    sys.exit(main())
