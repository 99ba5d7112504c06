#!/usr/bin/env python3
"""Runs this build beside an earlier one: do the cases give the same results, and as fast?"""

from __future__ import annotations

import argparse
import json
import statistics
import subprocess
import sys
import time
from pathlib import Path

from harness import CASES, ROOT, prepare, table

THIS = ROOT / "target" / "app" / "bin" / "hubcover"
MODELS = ["multi-period", "congestion", "multimodal", "hierarchical", "priority-queue"]
TIMED = ["ap50-p3", "turkey81-p3", "ap100-p3", "turkey81-p4", "turkey81-p5"]


def run(launcher: Path, *words: object) -> tuple[str, float]:
    started = time.perf_counter()
    command = [str(word) for word in (launcher, *words)]
    out = subprocess.run(command, capture_output=True, text=True).stdout
    return out, time.perf_counter() - started


def is_same(earlier: Path, case: Path) -> bool:
    """Whether every field of the earlier result is as it was, but for which of some tied designs
    a point has. A later one may have more."""
    old, new = (json.loads(run(b, "pareto", case, "--format", "json")[0]) for b in (earlier, THIS))
    for point in old["points"] + new["points"]:
        del point["design"]
    return all(new.get(field) == value for field, value in old.items())


def times(earlier: Path, repeats: int, *words: object) -> list[str]:
    """Median seconds of both builds, taken in turns, and their ratio."""
    pairs = [[run(build, *words)[1] for build in (earlier, THIS)] for _ in range(repeats)]
    old, new = (statistics.median(column) for column in zip(*pairs, strict=True))
    return [f"{old:.2f}", f"{new:.2f}", f"{new / old:.2f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", type=Path, help="target/app/bin/hubcover of the earlier build")
    parser.add_argument("--only", choices=["results", "times"])
    parser.add_argument("--repeats", type=int, default=5)
    flags = parser.parse_args()
    prepare()
    if flags.only != "results":
        commands = {"`--help`": ["--help"]}
        commands["the shipped example"] = ["pareto", ROOT / "examples" / "multi-period.json"]
        commands |= {f"`{name}`": ["pareto", CASES / "large" / f"{name}.json"] for name in TIMED}
        table(
            ["Run", "Earlier s", "This s", "Ratio"],
            ([name, *times(flags.earlier, flags.repeats, *w)] for name, w in commands.items()),
        )
    if flags.only != "times":
        cases = [c for m in [*MODELS, "or-library"] for c in sorted((CASES / m).glob("*.json"))]
        changed = [case.stem for case in cases if not is_same(flags.earlier, case)]
        print(f"{len(cases) - len(changed)} of {len(cases)} cases give the same result.")
        if changed:
            sys.exit("Changed: " + ", ".join(changed))


if __name__ == "__main__":
    main()
