#!/usr/bin/env python3
"""Times the hard networks in a 4 GB heap, beside an earlier build if one is given. It fails if two
whole fronts of one case differ."""

from __future__ import annotations

import argparse
import json
import sys
import tempfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import harness
import release
import search

TARGET_SECONDS = {
    "turkey81-p5-tight": 6,
    "turkey81-p4-a1": 8,
    "turkey81-p6": 30,
    "ap100-p5": 60,
    "turkey81-growing": 120,
    "turkey81-p8": 600,
    "ap200-p5": 600,
    "median-200-p5": 10,
    "median-200-p10": 15,
    "csahlp-200TT": 600,
    "congestion30": 60,
    "priority-queue20-p4": 300,
    "hierarchical-turkey50": 600,
    "turkey81-plan": 60,
    "ap200-plan": 60,
    "turkey81-capacities": 600,
}
PLANNING = ["turkey81-plan", "ap200-plan", "turkey81-capacities"]
SHARDED = ["turkey81-p5-tight", "turkey81-p6", "ap100-p5"]
RESUMED = ["ap200-p5", "congestion30", "priority-queue20-p4"]
SAMPLE = 3
SHARDS = 4
EARLY_SECONDS = 10
DONE, REFUSED, STOPPED = 0, 2, 4


@dataclass(frozen=True)
class Attempt:
    """A run and its JSON result, which is empty if it wrote none."""

    run: harness.Run
    result: dict[str, Any]

    @property
    def points(self) -> list[dict[str, Any]]:
        return self.result.get("points", [])

    @property
    def complete(self) -> bool:
        return self.result.get("complete", False)

    def values(self) -> list[dict[str, str]]:
        names = [objective["name"] for objective in self.result["objectives"]]
        return [{name: str(point[name] or 0) for name in names} for point in self.points]

    def seconds(self) -> str:
        if self.run.code not in (DONE, STOPPED):
            return "refused" if self.run.code == REFUSED else f"exit {self.run.code}"
        return f"{'> ' if self.run.code == STOPPED else ''}{self.run.seconds:.1f}"

    def figures(self) -> list[str]:
        proven = sum(point["proven"] for point in self.points)
        return [self.seconds(), f"{self.run.megabytes:.0f}", f"{proven} of {len(self.points)}"]

    def gap(self) -> str:
        """The largest gap left, with a mark if it holds only at the listed points."""
        gap = self.result.get("gap", {})
        if "shown" not in gap:
            return "0" if self.complete else "no bound"
        has_second = any(None not in point.values() for point in self.points)
        return f"{gap['shown']:.2%}" + (" at the points" * (has_second and not gap["wholeFront"]))


class Bench:
    """The parts of the benchmark, and the faults that they have met."""

    def __init__(self, flags: argparse.Namespace, folder: Path) -> None:
        self.flags = flags
        self.folder = folder
        self.faults: list[str] = []
        self.wholes: dict[tuple[Path, int], Attempt] = {}

    def table(self) -> None:
        """Each whole front against its target."""

        def row(case: Path) -> list[object]:
            ours = self.whole(case, 2)
            cells = [TARGET_SECONDS.get(case.stem, ""), *ours.figures(), ours.gap()]
            if self.flags.earlier:
                limit = ["--time-limit", min(self.limit(case), self.flags.earlier_limit)]
                old = self.attempt("pareto", case, "--threads", 2, *limit, build=self.flags.earlier)
                ratio = f"{old.run.seconds / ours.run.seconds:.1f}×"
                known = ours.complete and old.run.code in (DONE, STOPPED)
                speed = (ratio if old.complete else f"> {ratio}") if known else ""
                cells += [*old.figures(), speed, self.compare(case, ours, old, "the earlier build")]
            return [f"`{case.stem}`", *cells]

        header = ["Case", "Target, s", "Seconds", "Peak MB", "Proven", "Gap left"]
        beside = ["Earlier s", "Earlier MB", "Earlier proven", "Speed", "Fronts"]
        header += beside if self.flags.earlier else []
        harness.table(header, map(row, self.cases(TARGET_SECONDS)))

    def threads(self) -> None:
        """The same front on one thread as on two."""

        def row(case: Path) -> list[object]:
            one, two = self.whole(case, 1), self.whole(case, 2)
            fronts = self.compare(case, two, one, "one thread")
            return [f"`{case.stem}`", one.seconds(), two.seconds(), fronts]

        header = ["Case", "One thread, s", "Two threads, s", "Fronts"]
        harness.table(header, map(row, self.cases(TARGET_SECONDS)))

    def early(self) -> None:
        """What is known after a few seconds."""
        seconds = min(EARLY_SECONDS, self.flags.time_limit or EARLY_SECONDS)

        def row(case: Path) -> list[object]:
            ours = self.attempt("pareto", case, "--time-limit", seconds)
            return [f"`{case.stem}`", *ours.figures(), ours.gap()]

        header = ["Case", "Seconds", "Peak MB", "Proven", f"Largest gap at {seconds:g} s"]
        harness.table(header, map(row, self.cases(TARGET_SECONDS)))

    def shards(self) -> None:
        """Shards of one thread, run in turn so that each has a core to itself."""

        def row(case: Path) -> list[object]:
            whole = self.whole(case, 1)
            names = [f"{index}/{SHARDS}" for index in range(1, SHARDS + 1)]
            parts = [self.pareto(case, "--threads", 1, "--shard", name) for name in names]
            files = [self.folder / f"part-{index}.json" for index in range(SHARDS)]
            for file, part in zip(files, parts, strict=True):
                file.write_text(part.run.out)
            merged = self.attempt("merge", *files)
            finished = all(part.run.code == DONE for part in parts)
            if finished and not (merged.complete and all(p["proven"] for p in merged.points)):
                self.faults.append(f"{case.stem}: finished shards do not prove the front")
            share = max(part.run.seconds for part in parts) / whole.run.seconds
            return [
                f"`{case.stem}`",
                whole.seconds(),
                ", ".join(part.seconds() for part in parts),
                f"{share:.2f}" if finished and whole.complete else "",
                self.compare(case, merged, whole, "the unsplit run"),
            ]

        header = ["Case", "Unsplit, s", "Shards, s", "Slowest over unsplit", "Fronts"]
        harness.table(header, map(row, self.cases(SHARDED)))

    def slurm(self) -> None:
        """The same shards as a job array, one task at a time. It needs a running Slurm."""

        def tasks(case: Path, shards: int) -> list[dict[str, str]]:
            study = self.folder / f"{case.stem}-{shards}.json"
            fields = {"format": 1, "instances": str(case.resolve()), "shards": shards}
            study.write_text(json.dumps({**fields, "threads": 1, "memory": "4g"}))
            results = ["--results", study.with_suffix(""), "--format", "csv"]
            return self.launch("batch", study, "--slurm", "--threads", 1, *results).rows()

        def row(case: Path) -> list[object]:
            whole = float(tasks(case, 1)[0]["seconds"])
            parts = tasks(case, SHARDS)
            seconds = [float(part["seconds"]) for part in parts]
            folder = self.folder / f"{case.stem}-{SHARDS}"
            merged = self.attempt("merge", *(folder / part["result"] for part in parts))
            return [
                f"`{case.stem}`",
                f"{whole:.1f}",
                ", ".join(f"{each:.1f}" for each in seconds),
                f"{max(seconds) / whole:.2f}",
                self.compare(case, merged, self.whole(case, 1), "the unsplit run"),
            ]

        header = ["Case", "Unsplit task, s", "Shard tasks, s", "Slowest over unsplit", "Fronts"]
        harness.table(header, map(row, self.cases(SHARDED)))

    def less(self) -> None:
        """A sample of the front, and a run that is stopped halfway and resumed."""

        def row(case: Path) -> list[object]:
            whole = self.whole(case, 2)
            sample = self.pareto(case, "--points", SAMPLE)
            kept = ["--checkpoint", self.folder / f"{case.stem}.checkpoint"]
            first = self.attempt("pareto", case, "--time-limit", whole.run.seconds / 2, *kept)
            rest = self.pareto(case, *kept)
            return [
                f"`{case.stem}`",
                whole.seconds(),
                sample.seconds(),
                f"{first.run.seconds:.1f} + {rest.seconds()}",
                self.compare(case, rest, whole, "the unbroken run"),
            ]

        header = ["Case", "Whole, s", f"{SAMPLE} points, s", "Stopped + resumed, s", "Fronts"]
        harness.table(header, map(row, self.cases(RESUMED)))

    def evaluate(self) -> None:
        """The hubs of the best design that a short search finds."""

        def row(case: Path) -> list[object]:
            seconds = min(EARLY_SECONDS, self.limit(case))
            found = self.launch("solve", case, "--time-limit", seconds, "--format", "csv").rows()
            if not found:
                return [f"`{case.stem}`", "no design to evaluate", "", ""]
            words = ["--hubs", found[0]["hubs"], "--time-limit", self.limit(case)]
            return [f"`{case.stem}`", *self.attempt("evaluate", case, *words).figures()]

        header = ["Case", "`evaluate`, s", "Peak MB", "Proven"]
        harness.table(header, map(row, self.cases(PLANNING)))

    def growth(self) -> None:
        """Random networks of more nodes, hubs and periods."""
        for name, build in (("This", self.flags.this), ("The earlier", self.flags.earlier)):
            if build:
                print(f"{name} build:\n")
                harness.LAUNCHER = build
                search.growth(argparse.Namespace(time_limit=self.flags.time_limit or 60))

    def cases(self, usual: Iterable[str]) -> Iterator[Path]:
        return map(case_file, self.flags.cases or usual)

    def limit(self, case: Path) -> float:
        """By default twice the target and at least a minute, so that a miss is measured."""
        return self.flags.time_limit or max(60, 2 * TARGET_SECONDS.get(case.stem, 0))

    def whole(self, case: Path, threads: int) -> Attempt:
        """The whole front, which is run once for all parts."""
        if (case, threads) not in self.wholes:
            self.wholes[case, threads] = self.pareto(case, "--threads", threads)
        return self.wholes[case, threads]

    def pareto(self, case: Path, *words: object) -> Attempt:
        return self.attempt("pareto", case, "--time-limit", self.limit(case), *words)

    def attempt(self, *words: object, build: Path | None = None) -> Attempt:
        run = self.launch(*words, "--format", "json", build=build)
        return Attempt(run, json.loads(run.out or "{}"))

    def launch(self, *words: object, build: Path | None = None) -> harness.Run:
        """Only the earlier build may fail, as it does not know the planning fields."""
        harness.LAUNCHER = build or self.flags.this
        run = harness.hubcover(*words, heap="4g")
        if build is None and run.code not in (DONE, STOPPED):
            self.faults.append(f"{words[0]} {words[1]}: {run.err.strip()}")
        return run

    def compare(self, case: Path, ours: Attempt, other: Attempt, what: str) -> str:
        if not (ours.complete and other.complete):
            return "not both whole"
        if harness.agrees(ours.values(), other.values(), 1e-9):
            return "same"
        self.faults.append(f"{case.stem}: the front differs from that of {what}")
        return "DIFFERENT"


def case_file(name: str) -> Path:
    return Path(name) if name.endswith(".json") else search.LARGE / f"{name}.json"


def main() -> None:
    parts = ["table", "threads", "early", "shards", "less", "evaluate", "growth"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("earlier", type=Path, nargs="?", help="the earlier build's bin/hubcover")
    parser.add_argument("--this", type=Path, help="a launcher to time in place of this checkout's")
    parser.add_argument("--parts", nargs="+", choices=[*parts, "slurm"], default=parts)
    parser.add_argument("--cases", nargs="+", help="names of large cases, or JSON files")
    parser.add_argument("--time-limit", type=float, help="for each run; default: twice its target")
    parser.add_argument("--earlier-limit", type=float, default=60, help="for the earlier build")
    flags = parser.parse_args()
    for file in (flags.earlier, flags.this, *map(case_file, flags.cases or [])):
        if file and not file.is_file():
            parser.error(f"there is no file {file}")
    if not flags.this:
        harness.prepare()
        flags.this = release.THIS
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(flags, Path(folder))
        for part in flags.parts:
            getattr(bench, part)()
    if bench.faults:
        sys.exit("\n".join(bench.faults))


if __name__ == "__main__":
    main()
