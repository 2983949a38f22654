"""Times the inexact ALM of Lin, Chen and Ma with their constants. Arguments: big-endian doubles, rows, runs."""
import sys
import time

import numpy as np


def solve(m, weight):
    norm = np.linalg.norm(m, 2)
    multiplier = m / max(norm, abs(m).max() / weight)
    penalty = 1.25 / norm
    enough = 1e-7 * np.linalg.norm(m)
    low = np.zeros_like(m)
    for iteration in range(1, 1001):
        aim = m + multiplier / penalty
        rest = aim - low
        sparse = rest - np.clip(rest, -weight / penalty, weight / penalty)
        u, sigma, vt = np.linalg.svd(aim - sparse, full_matrices=False)
        sigma = sigma[sigma > 1 / penalty] - 1 / penalty
        low = (u[:, :len(sigma)] * sigma) @ vt[:len(sigma)]
        residual = m - low - sparse
        multiplier += penalty * residual
        penalty = min(1.5 * penalty, 1.25e7 / norm)
        if np.linalg.norm(residual) < enough:
            break
    return iteration, low, sigma.sum()


matrix = np.fromfile(sys.argv[1], ">f8").astype(float).reshape(int(sys.argv[2]), -1)
matrix = np.ascontiguousarray(matrix.T) if matrix.shape[0] < matrix.shape[1] else matrix
weight = 1 / np.sqrt(max(matrix.shape))
for run in range(1, int(sys.argv[3]) + 1):
    began = time.perf_counter()
    iterations, low, nuclear = solve(matrix, weight)
    seconds = time.perf_counter() - began
    objective = nuclear + weight * abs(matrix - low).sum()
    print(f"inexact ALM, run {run}: {seconds:.2f} s, {iterations} iterations, objective {objective}")
