"""Variation of job lists, in which the k-th mention of a job stands for its k-th operation.

Both operators work on a whole mating pool at once, since a Python loop over its members would slow pymoo down.
"""

import numpy as np
from numpy.typing import NDArray

Integers = NDArray[np.int64]
Floats = NDArray[np.float64]

CROSSOVER_RATE = 0.9
MUTATION_RATE_PER_GENE = 0.01


def cross_job_orders(parents: Integers, children: Integers, jobs: int) -> None:
    """Apply job-order crossover (JOX) to children that start as copies of their parents.

    Each job keeps its positions with probability one half, and the others follow the order of the other parent.
    Both arrays are indexed by parent, mating and position.
    """
    mothers, fathers = parents
    daughters, sons = children
    job_stays = np.random.random((len(mothers), jobs)) < 0.5
    moves_in_mother = ~np.take_along_axis(job_stays, mothers, axis=1)
    moves_in_father = ~np.take_along_axis(job_stays, fathers, axis=1)
    daughters[moves_in_mother] = fathers[moves_in_father]
    sons[moves_in_father] = mothers[moves_in_mother]


def swap_genes(lists: Integers) -> None:
    """Swap random pairs of genes in place, as many in each list as a trial for each gene would give."""
    count, length = lists.shape
    swaps = np.random.binomial(length, MUTATION_RATE_PER_GENE, count)
    for done in range(swaps.max()):
        rows = np.flatnonzero(swaps > done)
        first, second = np.random.randint(length, size=(2, len(rows)))
        lists[rows, first], lists[rows, second] = lists[rows, second], lists[rows, first]
