"""Measure marks and diagnoses on mechanically mutated right solutions. Linux and macOS only."""

import argparse
import json
import os
import random
import sys
from concurrent.futures import ProcessPoolExecutor
from dataclasses import asdict
from pathlib import Path

from mutation.operators import mutants
from mutation.originals import FIRST_EIGHT, OTHERS, right_solutions
from mutation.summary import report
from mutation.trial import try_mutants

from heatmark.bank.catalog import Catalog


def read_options(ids: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", metavar="ID", help="only these problems")
    parser.add_argument("--sample", type=int, default=3000, help="mutants to try; 0 for all")
    parser.add_argument("--seed", default="1", help="of the mutants, the sample and the cases")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    parser.add_argument("--json", type=Path, metavar="FILE", help="write every verdict here")
    options = parser.parse_args()
    if unknown := [name for name in options.problems if name not in ids]:
        parser.error(f"there is no problem {unknown[0]}")
    if options.sample < 0 or options.jobs < 1:
        parser.error("--sample must be at least 0, and --jobs at least 1")
    return options


def main() -> int:
    catalog = Catalog()
    ids = list(catalog.ids)
    options = read_options(ids)
    sources = right_solutions([FIRST_EIGHT, *OTHERS], options.problems or ids)
    every = [
        mutant
        for name, right in sources.items()
        for mutant in mutants(name, right, catalog.load(name).inputs_of(), options.seed)
    ]
    size = min(options.sample or len(every), len(every))
    sample = random.Random(options.seed).sample(every, size)
    print(f"{size} of the {len(every)} mutants of {len(sources)} solutions", flush=True)
    with ProcessPoolExecutor(options.jobs) as pool:
        trials = [
            pool.submit(try_mutants, right, chosen, options.seed)
            for name, right in sources.items()
            if (chosen := [mutant for mutant in sample if mutant.problem == name])
        ]
        findings = [finding for trial in trials for finding in trial.result()]
    if options.json:
        rows = [asdict(finding) for finding in findings]
        options.json.write_text(json.dumps(rows, indent=1, ensure_ascii=False), encoding="utf-8")
    missed = report(findings, right_solutions([FIRST_EIGHT], ids))
    for target in missed:
        print(f"Missed: {target}")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main())
