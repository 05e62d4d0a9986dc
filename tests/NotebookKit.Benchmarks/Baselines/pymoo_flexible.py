"""Minimise a flexible job shop's makespan, total workload and greatest workload with pymoo 0.6.1.5.

A solution is a job list followed by a choice of machine for each operation, decoded to a semi-active schedule.
pymoo runs in its fastest form, with a numba decoder and with duplicates kept.
The run is printed as JSON, in which cpu_seconds covers minimize() only.
"""

import os

# NumPy reads these when it is first imported.
os.environ.setdefault("OMP_NUM_THREADS", "1")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("MKL_NUM_THREADS", "1")

import argparse
import json
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numba import njit
from pymoo.algorithms.moo.moead import MOEAD
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.core.algorithm import Algorithm
from pymoo.core.crossover import Crossover
from pymoo.core.mutation import Mutation
from pymoo.core.problem import Problem
from pymoo.core.sampling import Sampling
from pymoo.optimize import minimize
from pymoo.util.ref_dirs import get_reference_directions

from job_lists import CROSSOVER_RATE, MUTATION_RATE_PER_GENE, Floats, Integers, cross_job_orders, swap_genes

OBJECTIVES = 3
# Twelve divisions give 91 reference directions, and so a population of 91.
DIVISIONS = 12


class Mode(NamedTuple):
    """One way to do an operation. Machines count from 0."""

    machine: int
    duration: int


Operation = list[Mode]
Route = list[Operation]


def read_operation(numbers: Iterator[int]) -> Operation:
    mode_count = next(numbers)
    modes = []
    for _ in range(mode_count):
        machine = next(numbers) - 1
        duration = next(numbers)
        modes.append(Mode(machine, duration))
    return modes


def read_instance(path: Path) -> tuple[list[Route], int]:
    """Return each job's route and the number of machines, from a .fjs file."""
    header, *rows = [line.split() for line in path.read_text().splitlines() if line.strip()]
    job_count = int(header[0])
    machine_count = int(header[1])
    numbers = (int(word) for row in rows for word in row)
    routes = []
    for _ in range(job_count):
        operation_count = next(numbers)
        routes.append([read_operation(numbers) for _ in range(operation_count)])
    return routes, machine_count


def decode(population: Integers, modes: Integers, first_operations: Integers, machine_count: int) -> Floats:
    operation_count = len(modes)
    costs = np.empty((len(population), OBJECTIVES))
    for member in range(len(population)):
        next_operation = first_operations.copy()
        job_free = np.zeros(len(first_operations), np.int64)
        machine_free = np.zeros(machine_count, np.int64)
        workloads = np.zeros(machine_count, np.int64)
        for job in population[member, :operation_count]:
            operation = next_operation[job]
            next_operation[job] += 1
            choice = population[member, operation_count + operation]
            machine = modes[operation, choice, 0]
            duration = modes[operation, choice, 1]
            end = max(job_free[job], machine_free[machine]) + duration
            job_free[job] = end
            machine_free[machine] = end
            workloads[machine] += duration
        costs[member, 0] = job_free.max()
        costs[member, 1] = workloads.sum()
        costs[member, 2] = workloads.max()
    return costs


compiled_decode = njit(decode)


class FlexibleJobShop(Problem):  # type: ignore[misc]
    def __init__(self, path: Path) -> None:
        routes, self.machine_count = read_instance(path)
        route_lengths = [len(route) for route in routes]
        operations = [operation for route in routes for operation in route]
        self.jobs = len(routes)
        self.operation_count = len(operations)
        self.first_operations = np.cumsum([0, *route_lengths[:-1]])
        self.sorted_list = np.repeat(np.arange(self.jobs), route_lengths)
        self.mode_counts = np.array([len(operation) for operation in operations])
        self.modes = np.zeros((self.operation_count, self.mode_counts.max(), len(Mode._fields)), np.int64)
        for index, operation in enumerate(operations):
            self.modes[index, : len(operation)] = operation
        super().__init__(n_var=2 * self.operation_count, n_obj=OBJECTIVES, vtype=int)

    def random_solution(self) -> Integers:
        job_list = np.random.permutation(self.sorted_list)
        choices = np.random.randint(self.mode_counts)
        return np.concatenate([job_list, choices])

    def warm_up(self) -> None:
        """Make the first call, in which numba compiles the decoder."""
        self._evaluate(np.array([self.random_solution()]), out={})

    def _evaluate(self, population: Integers, out: dict[str, Floats], *args: object, **kwargs: object) -> None:
        genes = np.ascontiguousarray(population, dtype=np.int64)
        out["F"] = compiled_decode(genes, self.modes, self.first_operations, self.machine_count)


class RandomSolutions(Sampling):  # type: ignore[misc]
    def _do(self, problem: FlexibleJobShop, n_samples: int, **kwargs: object) -> Integers:
        return np.array([problem.random_solution() for _ in range(n_samples)])


class ListAndChoiceCrossover(Crossover):  # type: ignore[misc]
    """Job-order crossover of the job lists, and uniform crossover of the machine choices."""

    def _do(self, problem: FlexibleJobShop, parents: Integers, **kwargs: object) -> Integers:
        length = problem.operation_count
        children = parents.copy()
        cross_job_orders(parents[:, :, :length], children[:, :, :length], problem.jobs)

        own_choices = parents[:, :, length:]
        partners_choices = own_choices[::-1]
        keeps_own = np.random.random(own_choices[0].shape) < 0.5
        children[:, :, length:] = np.where(keeps_own, own_choices, partners_choices)
        return children


class ListAndChoiceMutation(Mutation):  # type: ignore[misc]
    """Swaps in the job lists, and new draws of the machine choices."""

    def _do(self, problem: FlexibleJobShop, population: Integers, **kwargs: object) -> Integers:
        length = problem.operation_count
        mutants = population.copy()
        swap_genes(mutants[:, :length])

        is_redrawn = np.random.random((len(mutants), length)) < MUTATION_RATE_PER_GENE
        members, operations = np.nonzero(is_redrawn)
        mutants[members, length + operations] = np.random.randint(problem.mode_counts[operations])
        return mutants


def create_algorithm(name: str) -> Algorithm:
    directions = get_reference_directions("das-dennis", OBJECTIVES, n_partitions=DIVISIONS)
    operators = {
        "sampling": RandomSolutions(),
        "crossover": ListAndChoiceCrossover(n_parents=2, n_offsprings=2, prob=CROSSOVER_RATE),
        "mutation": ListAndChoiceMutation(prob=1.0),
    }
    if name == "nsga3":
        return NSGA3(directions, eliminate_duplicates=False, **operators)
    if name == "nsga2":
        return NSGA2(len(directions), eliminate_duplicates=False, **operators)
    return MOEAD(directions, **operators)


def nondominated(costs: Floats) -> list[list[int]]:
    points = np.unique(costs.astype(int), axis=0)
    front = []
    for point in points:
        weakly_dominates = (points <= point).all(axis=1)
        only_by_itself = weakly_dominates.sum() == 1
        if only_by_itself:
            front.append(point.tolist())
    return front


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path, help="a .fjs file")
    parser.add_argument("seed", type=int)
    parser.add_argument("generations", type=int)
    parser.add_argument("algorithm", nargs="?", default="nsga3", choices=["nsga3", "nsga2", "moead"])
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    algorithm = create_algorithm(arguments.algorithm)
    shop = FlexibleJobShop(arguments.instance)
    shop.warm_up()

    began = time.process_time()
    result = minimize(shop, algorithm, ("n_gen", arguments.generations), seed=arguments.seed)
    seconds = time.process_time() - began

    evaluations = result.algorithm.evaluator.n_eval
    run = {
        "algorithm": arguments.algorithm,
        "cpu_seconds": seconds,
        "evaluations": evaluations,
        "evaluations_per_cpu_second": evaluations / seconds,
        "front": nondominated(result.pop.get("F")),
    }
    print(json.dumps(run))


if __name__ == "__main__":
    main()
