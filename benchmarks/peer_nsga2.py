"""pymoo's NSGA-II on the single-allocation multi-period model, with operators made for it.

In each period a genome lists the hubs, then for each node the rank of its hub by distance. So a
node follows a hub that moves, and a rank of zero is the nearest hub.
"""

from __future__ import annotations

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.crossover import Crossover
from pymoo.core.mutation import Mutation
from pymoo.core.problem import Problem
from pymoo.optimize import minimize
from pymoo.termination.max_time import TimeBasedTermination

POPULATION = 100


class Covering(Problem):
    """Minus the flow, and the cost, for a whole population at once. Hub counts must not change."""

    def __init__(self, instance: dict) -> None:
        periods = instance["periods"]
        self.d = np.array(instance["distance"], dtype=float)
        self.alpha, self.reach = instance["alpha"], instance["radius"] * (1 + 1e-9)
        self.nodes, self.hubs, self.periods = len(self.d), periods[0]["hubs"], len(periods)
        self.flow = np.array([each["flow"] for each in periods]) * (1 - np.eye(self.nodes))
        self.open = np.array([each["openCost"] for each in periods])
        self.close = np.array([each["closeCost"] for each in periods])
        super().__init__(n_var=self.periods * (self.hubs + self.nodes), n_obj=2, vtype=int)

    def by_period(self, genomes: np.ndarray) -> np.ndarray:
        return genomes.reshape(*genomes.shape[:-1], self.periods, self.hubs + self.nodes)

    def _evaluate(self, genomes, out, *args, **kwargs) -> None:
        hubs, ranks = np.split(self.by_period(genomes), [self.hubs], axis=-1)
        everyone = np.arange(self.nodes)
        by_distance = np.argsort(self.d[everyone[:, None], hubs[:, :, None, :]], axis=-1)
        chosen = np.take_along_axis(by_distance, ranks[..., None], axis=-1)[..., 0]
        hub_of = np.take_along_axis(hubs, chosen, axis=-1)
        np.put_along_axis(hub_of, hubs, hubs, axis=-1)
        length = (
            self.d[everyone, hub_of][..., :, None]
            + self.alpha * self.d[hub_of[..., :, None], hub_of[..., None, :]]
            + self.d[hub_of, everyone][..., None, :]
        )
        flow = ((length <= self.reach) * self.flow).sum(axis=(1, 2, 3))
        change = np.diff((hub_of == everyone).astype(int), axis=1, prepend=0)
        cost = ((change > 0) * self.open + (change < 0) * self.close).sum(axis=(1, 2))
        out["F"] = np.column_stack([-flow, cost])


class MixAllocations(Crossover):
    """Each child keeps one parent's hubs, and takes each node's ranks from either parent."""

    def __init__(self, random: np.random.Generator) -> None:
        super().__init__(2, 2)
        self.random = random

    def _do(self, problem, parents, **kwargs):
        genes = problem.by_period(parents)
        swapped = self.random.random((genes.shape[1], 1, genes.shape[3])) < 0.5
        swapped[..., : problem.hubs] = False
        return np.where(swapped, genes[::-1], genes).reshape(parents.shape)


class MoveHubOrNode(Mutation):
    """Replaces a hub or reallocates a node: mostly in all periods, else from some period on."""

    def __init__(self, random: np.random.Generator) -> None:
        super().__init__()
        self.random = random

    def _do(self, problem, genomes, **kwargs):
        genes = problem.by_period(genomes.copy())
        for genome in genes:
            start = 0 if self.random.random() < 0.8 else self.random.integers(problem.periods)
            node, position = self.random.integers([problem.nodes, problem.hubs])
            if self.random.random() < 0.5:
                genome[start:, problem.hubs + node] = position if self.random.random() < 0.5 else 0
            else:
                for period in genome[start:]:
                    if node not in period[: problem.hubs]:
                        period[position] = node
        return genes.reshape(genomes.shape)


def front(instance: dict, seconds: float, seed: int) -> np.ndarray:
    """The non-dominated (minus flow, cost) pairs after some seconds."""
    problem = Covering(instance)
    random = np.random.default_rng(seed)
    start = np.zeros((POPULATION, problem.n_var), dtype=int)
    for genome in problem.by_period(start):
        genome[:, : problem.hubs] = random.choice(problem.nodes, problem.hubs, replace=False)
    algorithm = NSGA2(
        POPULATION, sampling=start, crossover=MixAllocations(random), mutation=MoveHubOrNode(random)
    )
    return minimize(problem, algorithm, TimeBasedTermination(seconds), seed=seed).F
