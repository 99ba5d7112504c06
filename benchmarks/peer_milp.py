"""The multi-period front as a Python user would get it: with Pyomo, on HiGHS or SCIP.

It takes a single-allocation instance with whole flows and costs, and writes the front as CSV.
Run it in a scratch folder, since pyaugmecon writes its logs to the current one.
"""

from __future__ import annotations

import argparse
import json
import os
from pathlib import Path

import pyomo.environ as pyo

SOLVERS = {
    # pyaugmecon forks one process a core, and a forked HiGHS hangs if it had started threads.
    "highs": ("highs", {"mip_rel_gap": 0, "threads": 1}),
    "scip": ("scip_direct", {"limits/gap": 0}),
}


def compact_model(instance: dict) -> pyo.ConcreteModel:
    """The compact model with covering constraint (46), less the rows that cannot bind."""
    d, alpha, periods = instance["distance"], instance["alpha"], instance["periods"]
    reach = instance["radius"] * (1 + 1e-9)
    nodes, times = range(len(d)), range(len(periods))
    symmetric = all(d[i][j] == d[j][i] for i in nodes for j in nodes)
    first_hubs = {
        (i, j): [[k for k in nodes if d[i][k] + alpha * d[k][m] + d[m][j] <= reach] for m in nodes]
        for i in nodes
        for j in nodes
        if (i < j if symmetric else i != j)
    }
    pairs = [pair for pair, hubs in first_hubs.items() if any(hubs)]

    model = pyo.ConcreteModel()
    x = model.x = pyo.Var(times, nodes, nodes, within=pyo.Binary)
    h = model.h = pyo.Var(times, pairs, within=pyo.Binary)
    opens = model.opens = pyo.Var(times, nodes, within=pyo.Binary)
    closes = model.closes = pyo.Var(times, nodes, within=pyo.Binary)
    rows = model.rows = pyo.ConstraintList()
    flow = cost = 0
    for t, period in enumerate(periods):
        rows.add(sum(x[t, k, k] for k in nodes) == period["hubs"])
        for i in nodes:
            rows.add(sum(x[t, i, k] for k in nodes) == 1)
            rows.add(opens[t, i] - closes[t, i] == x[t, i, i] - (x[t - 1, i, i] if t else 0))
            cost += period["openCost"][i] * opens[t, i] + period["closeCost"][i] * closes[t, i]
            for k in nodes:
                if k != i:
                    rows.add(x[t, i, k] <= x[t, k, k])
        for i, j in pairs:
            flow += (period["flow"][i][j] + (period["flow"][j][i] if symmetric else 0)) * h[t, i, j]
            for m, hubs in enumerate(first_hubs[i, j]):
                if len(hubs) < len(nodes):
                    rows.add(h[t, i, j] + x[t, j, m] <= 1 + sum(x[t, i, k] for k in hubs))
    model.obj_list = pyo.ObjectiveList()
    model.obj_list.add(expr=flow, sense=pyo.maximize)
    model.obj_list.add(expr=cost, sense=pyo.minimize)
    model.obj_list[1].deactivate()
    model.obj_list[2].deactivate()
    return model


def register(solver: str) -> str:
    """Gives Pyomo a solver that takes pyaugmecon's arguments, which are meant for Gurobi."""
    name, options = SOLVERS[solver]

    class Adapter:
        def __init__(self, **_gurobi_arguments: object) -> None:
            self.options: dict[str, object] = {}

        def solve(self, model: pyo.ConcreteModel) -> object:
            return pyo.SolverFactory(name).solve(model, options=options)

    pyo.SolverFactory.register("peer")(Adapter)
    return "peer"


def by_pyaugmecon(model: pyo.ConcreteModel, solver: str, grid_points: int) -> list[tuple]:
    from pyaugmecon import PyAugmecon  # Slow to import, which the loop should not pay for.

    options = {
        "grid_points": grid_points,
        "solver_name": register(solver),
        "cpu_count": os.cpu_count(),
        # Under one unit of flow, so it only breaks ties, yet large enough for a solver to see.
        "penalty_weight": 0.5,
        "round_decimals": 0,
        "output_excel": False,
    }
    sweep = PyAugmecon(model, options)
    sweep.solve()
    return sorted(sweep.get_pareto_solutions(), reverse=True)


def by_loop(model: pyo.ConcreteModel, solver: str) -> list[tuple]:
    """The most flow within a falling budget: one solve a point, unless flows tie."""
    name, options = SOLVERS[solver]
    engine = pyo.SolverFactory(name)
    flow, cost = model.obj_list[1], model.obj_list[2]
    cost.activate()
    engine.solve(model, options=options)
    cheapest = round(cost())
    cost.deactivate()
    flow.activate()
    cost_of: dict[int, int] = {}
    while True:
        engine.solve(model, options=options)
        # Hubs that open and close at once are not paid for.
        for index in model.opens:
            both = min(model.opens[index].value, model.closes[index].value)
            model.opens[index].set_value(round(model.opens[index].value - both))
            model.closes[index].set_value(round(model.closes[index].value - both))
        spent = cost_of[round(flow())] = round(cost())
        if spent <= cheapest:
            return list(cost_of.items())
        model.rows.add(cost.expr <= spent - 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("solver", choices=SOLVERS)
    parser.add_argument("output", type=Path)
    parser.add_argument("--grid-points", type=int, help="sweep by pyaugmecon, with this many")
    arguments = parser.parse_args()
    model = compact_model(json.loads(arguments.instance.read_text()))
    if arguments.grid_points:
        points = by_pyaugmecon(model, arguments.solver, arguments.grid_points)
    else:
        points = by_loop(model, arguments.solver)
    arguments.output.write_text("flow,cost\n" + "".join(f"{f},{c}\n" for f, c in points))


if __name__ == "__main__":
    main()
