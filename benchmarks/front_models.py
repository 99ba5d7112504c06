"""Seeded bi-objective models of common kinds, written as MOP files for benchmarks/fronts.py."""

from __future__ import annotations

import random
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path


@dataclass
class Model:
    """Minimises the rows f1 and f2."""

    rows: dict[str, tuple[str, float]] = field(default_factory=dict)
    columns: list[tuple[dict[str, float], float, bool]] = field(default_factory=list)

    def add(self, entries: dict[str, float], upper: float = 1, whole: bool = True) -> None:
        self.columns.append((entries, upper, whole))

    def text(self) -> str:
        lines = ["NAME drawn", "ROWS", " N f1", " N f2"]
        lines += [f" {kind} {name}" for name, (kind, _) in self.rows.items()]
        lines.append("COLUMNS")
        for index, (entries, _, whole) in enumerate(self.columns):
            terms = [f"    x{index} {row} {value}" for row, value in entries.items()]
            marked = ["    M 'MARKER' 'INTORG'", *terms, "    M 'MARKER' 'INTEND'"]
            lines += marked if whole else terms
        lines.append("RHS")
        lines += [f"    RHS {name} {side}" for name, (_, side) in self.rows.items()]
        lines.append("BOUNDS")
        lines += [f" UP BND x{index} {column[1]}" for index, column in enumerate(self.columns)]
        return "\n".join([*lines, "ENDATA", ""])


def costs(draw: random.Random, least: int, most: int) -> dict[str, float]:
    return {"f1": draw.randint(least, most), "f2": draw.randint(least, most)}


def assignment(model: Model, draw: random.Random, size: int = 25) -> None:
    for i in range(size):
        model.rows |= {f"agent{i}": ("E", 1), f"task{i}": ("E", 1)}
        for j in range(size):
            model.add(costs(draw, 1, 20) | {f"agent{i}": 1, f"task{j}": 1})


def generalised_assignment(model: Model, draw: random.Random, agents: int = 5) -> None:
    tasks = 6 * agents
    model.rows |= {f"agent{i}": ("L", 72) for i in range(agents)}
    for j in range(tasks):
        model.rows[f"task{j}"] = ("E", 1)
        for i in range(agents):
            model.add(costs(draw, 10, 30) | {f"agent{i}": draw.randint(5, 25), f"task{j}": 1})


def covering(model: Model, draw: random.Random, rows: int = 60) -> None:
    model.rows |= {f"need{i}": ("G", 1) for i in range(rows)}
    for j in range(5 * rows):
        covered = {j % rows, *draw.sample(range(rows), 3)}
        model.add(costs(draw, 1, 50) | {f"need{i}": 1 for i in sorted(covered)})


def location(model: Model, draw: random.Random, sites: int = 10) -> None:
    """Single sourcing, where a site's capacity is all that ties it to its customers."""
    demands = [draw.randint(5, 35) for _ in range(2 * sites)]
    for i in range(sites):
        model.rows[f"site{i}"] = ("L", 0)
        model.add(costs(draw, 40, 120) | {f"site{i}": -draw.randint(80, 160)})
    for j, demand in enumerate(demands):
        model.rows[f"customer{j}"] = ("E", 1)
        for i in range(sites):
            model.add(costs(draw, 1, 30) | {f"site{i}": demand, f"customer{j}": 1})


def production(model: Model, draw: random.Random, products: int = 30) -> None:
    """Whole amounts of products that share five resources."""
    model.rows |= {f"resource{i}": ("L", 25 * products) for i in range(5)}
    for _ in range(products):
        model.add(costs(draw, -60, -1) | {row: draw.randint(1, 40) for row in model.rows}, upper=4)


def lot_sizing(model: Model, draw: random.Random, items: int = 4, periods: int = 10) -> None:
    """The cost of continuous stocks against that of set-ups."""
    model.rows |= {f"hours{t}": ("L", 110 * items) for t in range(periods)}
    for i in range(items):
        for t in range(periods):
            flow, setup = f"flow{i}_{t}", f"setup{i}_{t}"
            model.rows |= {flow: ("E", draw.randint(20, 100)), setup: ("L", 0)}
            model.add({flow: 1, setup: 1, f"hours{t}": 1}, upper=400, whole=False)
            model.add({"f2": draw.randint(1, 4), setup: -400})
            if t + 1 < periods:
                stock = {"f1": draw.randint(1, 5), flow: -1, f"flow{i}_{t + 1}": 1}
                model.add(stock, upper=1000, whole=False)


def supply(model: Model, draw: random.Random, sites: int = 14) -> None:
    """The cost of continuous shipments against that of the plants."""
    demands = [draw.randint(5, 35) for _ in range(3 * sites)]
    for i in range(sites):
        model.rows[f"site{i}"] = ("L", 0)
        model.add({"f2": draw.randint(20, 90), f"site{i}": -draw.randint(120, 260)})
    for j, demand in enumerate(demands):
        model.rows[f"customer{j}"] = ("E", demand)
        for i in range(sites):
            shipment = {"f1": draw.randint(1, 40), f"site{i}": 1, f"customer{j}": 1}
            model.add(shipment, upper=demand, whole=False)


def network(model: Model, draw: random.Random, nodes: int = 12, goods: int = 5) -> None:
    """The cost of routing several goods against that of the arcs, which they share."""
    arcs = [(i, (i + 1) % nodes) for i in range(nodes)]
    while len(arcs) < 44:
        tail, head = draw.sample(range(nodes), 2)
        if (tail, head) not in arcs:
            arcs.append((tail, head))
    for k in range(goods):
        source, sink = draw.sample(range(nodes), 2)
        amount = draw.randint(10, 30)
        for i in range(nodes):
            model.rows[f"node{k}_{i}"] = ("E", {source: amount, sink: -amount}.get(i, 0))
    for a, (i, j) in enumerate(arcs):
        model.rows[f"arc{a}"] = ("L", 0)
        model.add({"f2": draw.randint(5, 20), f"arc{a}": -draw.randint(40, 90)})
        cost = round(draw.uniform(1, 20), 2)
        for k in range(goods):
            flow = {"f1": cost, f"arc{a}": 1, f"node{k}_{i}": 1, f"node{k}_{j}": -1}
            model.add(flow, upper=90, whole=False)


def mixed_knapsack(model: Model, draw: random.Random, items: int = 40) -> None:
    """Whole items and bulk goods share three resources."""
    model.rows |= {f"resource{i}": ("L", 12 * items) for i in range(3)}
    for _ in range(items):
        gains = {"f1": -round(draw.uniform(1, 60), 3), "f2": -draw.randint(1, 30)}
        model.add(gains | {row: draw.randint(5, 45) for row in model.rows})
    for _ in range(items // 4):
        gain = {"f1": -round(draw.uniform(1, 30), 3)}
        uses = {row: round(draw.uniform(5, 45), 2) for row in model.rows}
        model.add(gain | uses, upper=2, whole=False)


def uncapacitated(model: Model, draw: random.Random, sites: int = 15, customers: int = 40) -> None:
    """The cost of service against that of the sites, with a row for each pair."""
    model.rows |= {f"customer{j}": ("E", 1) for j in range(customers)}
    for i in range(sites):
        links = [f"link{i}_{j}" for j in range(customers)]
        for j, link in enumerate(links):
            model.rows[link] = ("L", 0)
            share = {"f1": round(draw.uniform(1, 100), 2), f"customer{j}": 1, link: 1}
            model.add(share, whole=False)
        model.add({"f2": draw.randint(20, 90)} | dict.fromkeys(links, -1))


def commitment(model: Model, draw: random.Random, units: int = 6, periods: int = 8) -> None:
    """The cost of running and starting power plants against their emissions."""
    model.rows |= {f"load{t}": ("E", draw.randint(150, 380)) for t in range(periods)}
    for i in range(units):
        most, cost = draw.randint(60, 140), round(draw.uniform(10, 40), 2)
        emission, start_cost = draw.randint(1, 9), draw.randint(50, 300)
        for t in range(periods):
            high, low, start = f"high{i}_{t}", f"low{i}_{t}", f"start{i}_{t}"
            model.rows |= {high: ("L", 0), low: ("G", 0), start: ("G", 0)}
            model.add({"f1": cost, f"load{t}": 1, high: 1, low: 1}, upper=most, whole=False)
            running = {"f1": 40, "f2": emission, high: -most, low: -3 * most / 10, start: -1}
            model.add(running | ({f"start{i}_{t + 1}": 1} if t + 1 < periods else {}))
            model.add({"f1": start_cost, start: 1}, whole=False)


KINDS: dict[str, Callable[[Model, random.Random], None]] = {
    kind.__name__: kind
    for kind in (
        assignment,
        generalised_assignment,
        covering,
        location,
        production,
        lot_sizing,
        supply,
        network,
        mixed_knapsack,
        uncapacitated,
        commitment,
    )
}


def write(kind: str, folder: Path) -> Path:
    model = Model()
    KINDS[kind](model, random.Random(1))
    file = folder / f"{kind}.mop"
    file.write_text(model.text())
    return file
