"""Minimise a job shop's makespan and total flow time with pymoo 0.6.1.5, and print the run as JSON.

A solution is a job list, decoded to a semi-active schedule. It varies by job-order crossover and by swaps.
cpu_seconds covers minimize() only. Imports and compilation are in startup_cpu_seconds.
"""

import os

# NumPy reads these when it is first imported.
os.environ.setdefault("OMP_NUM_THREADS", "1")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.setdefault("MKL_NUM_THREADS", "1")

import argparse
import json
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
from numba import njit
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.spea2 import SPEA2
from pymoo.core.crossover import Crossover
from pymoo.core.mutation import Mutation
from pymoo.core.problem import Problem
from pymoo.core.sampling import Sampling
from pymoo.optimize import minimize

from job_lists import CROSSOVER_RATE, Floats, Integers, cross_job_orders, swap_genes

Decoder = Callable[[Integers, Integers, Integers], Floats]

ALGORITHMS = {"nsga2": NSGA2, "spea2": SPEA2}


def read_instance(path: Path) -> tuple[Integers, Integers]:
    """Return the machines and the durations, each indexed by job and step."""
    lines = [line for line in path.read_text().splitlines() if not line.startswith("#")]
    jobs, steps, *numbers = [int(word) for line in lines for word in line.split()]
    operations = np.array(numbers[: 2 * jobs * steps]).reshape(jobs, steps, 2)
    return operations[:, :, 0].copy(), operations[:, :, 1].copy()


def decode_with_lists(population: Integers, machines: Integers, durations: Integers) -> Floats:
    """Decode in the form that the interpreter runs fastest: with lists, and with no call in the inner loop."""
    job_count, machine_count = machines.shape
    machine_lists = machines.tolist()
    duration_lists = durations.tolist()
    costs = []
    for genes in population:
        next_step = [0] * job_count
        job_free = [0] * job_count
        machine_free = [0] * machine_count
        for job in genes.tolist():
            step = next_step[job]
            next_step[job] = step + 1
            machine = machine_lists[job][step]
            job_ready = job_free[job]
            machine_ready = machine_free[machine]
            end = (job_ready if job_ready > machine_ready else machine_ready) + duration_lists[job][step]
            job_free[job] = end
            machine_free[machine] = end
        costs.append((max(job_free), sum(job_free)))
    return np.array(costs, float)


def decode_with_arrays(population: Integers, machines: Integers, durations: Integers) -> Floats:
    """Decode in the form that numba compiles."""
    job_count, machine_count = machines.shape
    costs = np.empty((len(population), 2))
    next_step = np.empty(job_count, np.int64)
    job_free = np.empty(job_count, np.int64)
    machine_free = np.empty(machine_count, np.int64)
    for member in range(len(population)):
        next_step[:] = 0
        job_free[:] = 0
        machine_free[:] = 0
        for job in population[member]:
            step = next_step[job]
            next_step[job] = step + 1
            machine = machines[job, step]
            end = max(job_free[job], machine_free[machine]) + durations[job, step]
            job_free[job] = end
            machine_free[machine] = end
        costs[member, 0] = job_free.max()
        costs[member, 1] = job_free.sum()
    return costs


class JobShop(Problem):  # type: ignore[misc]
    def __init__(self, path: Path, decode: Decoder) -> None:
        self.machines, self.durations = read_instance(path)
        self.jobs, steps = self.machines.shape
        self.sorted_list = np.repeat(np.arange(self.jobs), steps)
        self.decode = decode
        self.decode_seconds = 0.0
        super().__init__(n_var=self.machines.size, n_obj=2, vtype=int)

    def warm_up(self) -> None:
        """Make the first call, in which numba compiles the decoder."""
        self.decode(np.array([self.sorted_list]), self.machines, self.durations)

    def _evaluate(self, population: Integers, out: dict[str, Floats], *args: object, **kwargs: object) -> None:
        began = time.process_time()
        out["F"] = self.decode(np.ascontiguousarray(population, dtype=np.int64), self.machines, self.durations)
        self.decode_seconds += time.process_time() - began


class RandomLists(Sampling):  # type: ignore[misc]
    def _do(self, problem: JobShop, n_samples: int, **kwargs: object) -> Integers:
        return np.array([np.random.permutation(problem.sorted_list) for _ in range(n_samples)])


class JobOrderCrossover(Crossover):  # type: ignore[misc]
    def _do(self, problem: JobShop, parents: Integers, **kwargs: object) -> Integers:
        children = parents.copy()
        cross_job_orders(parents, children, problem.jobs)
        return children


class SwapMutation(Mutation):  # type: ignore[misc]
    def _do(self, problem: JobShop, population: Integers, **kwargs: object) -> Integers:
        mutants = population.copy()
        swap_genes(mutants)
        return mutants


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("instance", type=Path)
    parser.add_argument("seed", type=int)
    parser.add_argument("population", type=int)
    parser.add_argument("generations", type=int)
    parser.add_argument("--algo", default="nsga2", choices=ALGORITHMS)
    parser.add_argument("--mode", default="numba", choices=["plain", "numba"])
    parser.add_argument("--keep-duplicates", action="store_true", help="skip duplicate elimination (fastest)")
    return parser.parse_args()


def main() -> None:
    arguments = parse_arguments()
    decode = njit(decode_with_arrays) if arguments.mode == "numba" else decode_with_lists
    shop = JobShop(arguments.instance, decode)
    shop.warm_up()

    startup_seconds = time.process_time()
    algorithm = ALGORITHMS[arguments.algo](
        pop_size=arguments.population,
        sampling=RandomLists(),
        crossover=JobOrderCrossover(n_parents=2, n_offsprings=2, prob=CROSSOVER_RATE),
        mutation=SwapMutation(prob=1.0),
        eliminate_duplicates=not arguments.keep_duplicates,
    )
    result = minimize(shop, algorithm, ("n_gen", arguments.generations), seed=arguments.seed)
    seconds = time.process_time() - startup_seconds

    evaluations = result.algorithm.evaluator.n_eval
    front, members = np.unique(result.F.astype(int), axis=0, return_index=True)
    run = {
        "instance": arguments.instance.name,
        "mode": arguments.mode,
        "startup_cpu_seconds": startup_seconds,
        "algo": arguments.algo,
        "seed": arguments.seed,
        "dedupe": not arguments.keep_duplicates,
        "cpu_seconds": seconds,
        "evaluations": evaluations,
        "evaluations_per_cpu_second": evaluations / seconds,
        "decode_cpu_seconds": shop.decode_seconds,
        "returned_solutions": len(result.F),
        "front": front.tolist(),
        "best_makespan_sequence": result.X[members[0]].tolist(),
    }
    print(json.dumps(run))


if __name__ == "__main__":
    main()
