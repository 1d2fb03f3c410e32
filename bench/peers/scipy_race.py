"""Times SciPy on the problems that peers writes to its input, and prints the seconds and then each total."""
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import min_weight_full_bipartite_matching


def read(count, kind):
    return numpy.frombuffer(sys.stdin.buffer.read(count * numpy.dtype(kind).itemsize), kind).copy()


def read_problem():
    rows, cols, entries = map(int, read(3, "<i8"))
    if entries == 0:
        return linear_sum_assignment, read(rows * cols, "<f8").reshape(rows, cols)
    costs, index, start = read(entries, "<f8"), read(entries, "<i4"), read(rows + 1, "<i4")
    return min_weight_full_bipartite_matching, csr_matrix((costs, index, start), (rows, cols))


count, passes = map(int, sys.argv[1:])
problems = [read_problem() for _ in range(count)]
times = []
while len(times) < passes and sum(times) < 1:
    begin = time.perf_counter()
    answers = [solve(costs) for solve, costs in problems]
    times.append(time.perf_counter() - begin)
print(min(times), *(float(costs[answer].sum()) for (_, costs), answer in zip(problems, answers)))
