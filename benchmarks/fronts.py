#!/usr/bin/env python3
"""Times whole fronts of MOP files beside a plain loop on HiGHS, and beside pyaugmecon.

Needs benchmarks/requirements.txt.
"""

from __future__ import annotations

import argparse
import csv
import os
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import front_models
import harness

PUBLISHED = harness.CASES / "published-fronts"
PEER = Path(__file__).resolve().with_name("peer_front.py")
SLOW_LOOP = 5


def pairs(rows: list[dict[str, str]]) -> list[tuple[float, ...]]:
    return sorted(tuple(round(float(value), 2) for value in [*row.values()][:2]) for row in rows)


def integer_fronts() -> list[str]:
    files = sorted(PUBLISHED.glob("*.mop"))
    return [file.stem for file in files if "joined" not in (harness.expected(file) or [{}])[0]]


def peer(file: Path, flags: list[str], limit: float, front: list) -> tuple[float | None, str]:
    """The peer's seconds, unless it failed, and its cell of the table."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "front.csv")
        command = [sys.executable, PEER, file, output, *flags]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        started = time.perf_counter()
        # A session of its own, so that a time-out also ends pyaugmecon's workers.
        process = subprocess.Popen(command, cwd=folder, start_new_session=True, **quiet)
        try:
            if process.wait(limit) != 0:
                return None, "failed"
        except subprocess.TimeoutExpired:
            return limit, f"> {limit:g}"
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
                process.wait()
        seconds = time.perf_counter() - started
        found = list(csv.DictReader(output.read_text().splitlines()))
    return seconds, f"{seconds:.1f}" + ("" if pairs(found) == front else " (other points)")


def rows(files: list[Path], arguments: argparse.Namespace, ratios: list[float]) -> Iterator[list]:
    for file in files:
        flags = ["--format", "csv", "--time-limit", arguments.own_time_limit]
        run = harness.hubcover("pareto", file, *flags)
        front, known = pairs(run.rows()), harness.expected(file)
        if not front:
            sys.exit(f"hubcover failed on {file.name}: {run.err}")
        ended = run.code == 0
        loop, loop_cell = peer(file, [], arguments.time_limit, front)
        seconds = [second for _, second in front]
        grid = ["--grid-points", str(max(2, round(max(seconds) - min(seconds)) + 1))]
        ratio = loop / run.seconds if loop and ended else None
        if ratio and loop >= SLOW_LOOP:
            ratios.append(ratio)
        yield [
            f"`{file.stem}`",
            len(front),
            ("yes" if front == pairs(known) else "NO") if known and ended else "",
            f"{run.seconds:.2f}" if ended else f"> {arguments.own_time_limit:g}",
            loop_cell,
            peer(file, grid, arguments.time_limit, front)[1] if arguments.pyaugmecon else "",
            f"{'> ' if loop >= arguments.time_limit else ''}{ratio:.1f}×" if ratio else "",
        ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    names = [*integer_fronts(), *front_models.KINDS]
    parser.add_argument("--cases", nargs="+", choices=names, default=names, help="run only these")
    parser.add_argument("--time-limit", type=float, default=120, help="for each peer")
    parser.add_argument("--own-time-limit", type=float, default=600, help="for hubcover")
    parser.add_argument("--pyaugmecon", action=argparse.BooleanOptionalAction, default=True)
    arguments = parser.parse_args()
    harness.prepare()
    ratios: list[float] = []
    with tempfile.TemporaryDirectory() as folder:
        files = [
            front_models.write(name, Path(folder))
            if name in front_models.KINDS
            else PUBLISHED / f"{name}.mop"
            for name in arguments.cases
        ]
        harness.table(
            ["Case", "Points", "As published", "hubcover, s", "Loop, s", "pyaugmecon, s", "Ratio"],
            rows(files, arguments, ratios),
        )
    if ratios:
        print(
            f"Where the loop needs {SLOW_LOOP} s or more ({len(ratios)} cases), the ratio has a"
            f" geometric mean of {statistics.geometric_mean(ratios):.1f}, and is at least"
            f" {min(ratios):.1f}. A time-out of the loop counts as its limit."
        )


if __name__ == "__main__":
    main()
