#!/usr/bin/env python3
"""The hierarchical and priority-queue models: the known cases, and 37 Turkish cities."""

from __future__ import annotations

import argparse
import csv
import json
import random
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import harness

CITIES, HUB_CANDIDATES, CENTRAL_CANDIDATES, HUBS = 37, 17, 10, 5
VARIANTS = ("free", "capacities", "both")
TABLES = ("cases", "turkey", "fronts", "queues")


def turkish_table(name: str) -> tuple[list[str], list[list[float]]]:
    """The cities and values of a sheet, which has two rows and two columns of labels."""
    with (harness.SHARED / "data" / "turkey" / name).open(encoding="utf-8-sig") as file:
        rows = list(csv.reader(file))[2:83]
    return [row[0] for row in rows], [[float(cell or 0) for cell in row[2:83]] for row in rows]


def turkey(centrals: int, variant: str, seed: int = 1) -> dict[str, object]:
    """The paper's sizes and factors on the busiest cities, the busiest of them as candidates."""
    names, flow = turkish_table("flow.csv")
    _, distance = turkish_table("distance_km.csv")
    cities = sorted(range(len(names)), key=lambda city: -sum(flow[city]))[:CITIES]
    nodes = [names[city] for city in cities]
    instance: dict[str, object] = {
        "format": 1,
        "model": "hierarchical",
        "name": f"turkey{CITIES}-c{centrals}-{variant}",
        "nodes": nodes,
        "hubs": HUBS,
        "centralHubs": centrals,
        "alphaHub": 0.9,
        "alphaCentral": 0.8,
        "timeAlphaHub": 0.9,
        "timeAlphaCentral": 0.8,
        "hubCandidates": nodes[:HUB_CANDIDATES],
        "centralCandidates": nodes[:CENTRAL_CANDIDATES],
        "distance": [[distance[i][j] for j in cities] for i in cities],
        "flow": [[flow[i][j] for j in cities] for i in cities],
    }
    if variant != "free":
        total = sum(flow[i][j] for i in cities for j in cities)
        draw = random.Random(seed)
        instance["hubCapacity"] = [draw.uniform(1.0, 1.5) * total / HUBS for _ in cities]
        instance["centralCapacity"] = [draw.uniform(0.95, 1.3) * total / centrals for _ in cities]
    if variant == "both":
        instance["timeBound"] = 2400 if centrals == 1 else 2100
    return instance


def outcome(run: harness.Run) -> str:
    return {0: "proven", 3: "infeasible", 4: "stopped"}.get(run.code, f"exit {run.code}")


def known_cases(options: argparse.Namespace) -> Iterator[Sequence[object]]:
    for model in ("hierarchical", "priority-queue"):
        for case in sorted((harness.CASES / model).glob("*.json")):
            run = harness.hubcover("pareto", case, *flags(options))
            right = run.code in (0, 3) and harness.agrees(run.rows(), harness.expected(case) or [])
            verdict = "right" if right else "WRONG" if run.code == 0 else outcome(run)
            yield model, case.stem, len(run.rows()), verdict, f"{run.seconds:.1f}"


def turkish_runs(
    command: str, variants: Sequence[str], options: argparse.Namespace, folder: Path
) -> Iterator[Sequence[object]]:
    for variant in variants:
        for centrals in options.centrals:
            file = folder / "turkey.json"
            file.write_text(json.dumps(turkey(centrals, variant)))
            run = harness.hubcover(command, file, *flags(options))
            rows = run.rows()
            if command == "pareto":
                values: Sequence[object] = [len(rows)]
            elif rows:
                values = [f"{float(rows[0]['cost']):,.0f}", f"{float(rows[0]['time']):.1f}"]
            else:
                values = ["", ""]
            yield variant, centrals, *values, outcome(run), f"{run.seconds:.1f}"


def queues(options: argparse.Namespace, folder: Path) -> Iterator[Sequence[object]]:
    for size in options.queues:
        nodes, hubs = size.split("/")
        file = folder / f"queue-{nodes}-{hubs}.json"
        harness.hubcover("create", "priority-queue", "--random", nodes, "--hubs", hubs, "-o", file)
        run = harness.hubcover("pareto", file, *flags(options))
        yield nodes, hubs, len(run.rows()), outcome(run), f"{run.seconds:.1f}"


def flags(options: argparse.Namespace) -> list[object]:
    solver = ["--solver", options.solver] if options.solver else []
    return ["--format", "csv", "--quiet", "--time-limit", options.time_limit, *solver]


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tables", nargs="+", choices=TABLES, default=TABLES)
    parser.add_argument("--centrals", nargs="+", type=int, default=range(1, HUBS + 1))
    parser.add_argument("--queues", nargs="+", default=["10/3", "15/3"], metavar="NODES/HUBS")
    parser.add_argument("--solver", help="run the method for this solver, and not search")
    parser.add_argument("--time-limit", type=float, default=60, metavar="SECONDS")
    options = parser.parse_args(arguments)
    harness.prepare()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if "cases" in options.tables:
            harness.table(["Model", "Case", "Points", "Answer", "Seconds"], known_cases(options))
        if "turkey" in options.tables:
            header = ["Limits", "Centrals", "Cost", "Time", "Result", "Seconds"]
            harness.table(header, turkish_runs("solve", VARIANTS, options, folder))
        if "fronts" in options.tables:
            header = ["Limits", "Centrals", "Points", "Result", "Seconds"]
            harness.table(header, turkish_runs("pareto", ["capacities"], options, folder))
        if "queues" in options.tables:
            harness.table(["Nodes", "Hubs", "Points", "Result", "Seconds"], queues(options, folder))


if __name__ == "__main__":
    main()
