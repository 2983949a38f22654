"""Answers the requests of io.gsadmm.bench.programs.Peer with the solver that the first argument names."""
import importlib
import sys
import time

import numpy as np
from scipy import sparse

library = importlib.import_module(sys.argv[1])


def read(path):
    """The upper triangle of P, q, and rows with their bounds, among them those of the variables."""
    numbers, arrays = np.fromfile(path, ">f8").astype(float), []
    while len(numbers):
        end = 1 + int(numbers[0])
        arrays.append(numbers[1:end])
        numbers = numbers[end:]
    p, q, a, row_lower, row_upper, lower, upper = arrays

    def matrix(flat, height):
        return sparse.csr_matrix((flat[2::3], (flat[0::3].astype(int), flat[1::3].astype(int))), (height, len(q)))

    rows = sparse.vstack([matrix(a, len(row_lower)), sparse.identity(len(q))], format="csr")
    low, high = np.r_[row_lower, lower], np.r_[row_upper, upper]
    low[low < -1e19], high[high > 1e19] = -np.inf, np.inf
    kept = np.isfinite(low) | np.isfinite(high)
    return sparse.triu(matrix(p, len(q)), format="csc"), q, rows[kept], low[kept], high[kept]


def conic(a, low, high):
    """A x + s = b, with s zero in the equations and not negative after them."""
    equal = low == high
    above, below = np.isfinite(high) & ~equal, np.isfinite(low) & ~equal
    return (sparse.vstack([a[equal], a[above], -a[below]], format="csc"), np.r_[high[equal], high[above], -low[below]],
            int(equal.sum()), int(above.sum() + below.sum()))


def osqp(p, q, a, low, high, seconds, tolerance, iterations):
    a = a.tocsc()

    def run():
        solver = library.OSQP()
        solver.setup(p, q, a, low, high, eps_abs=tolerance, eps_rel=tolerance, max_iter=iterations or 10**9,
                     time_limit=seconds, verbose=False)
        result = solver.solve(raise_error=False)
        words = {"solved": "solved", "primal infeasible": "infeasible", "dual infeasible": "unbounded"}
        return words.get(result.info.status), result.info.solve_time, result.info.iter, result.x
    return run


def scs(p, q, a, low, high, seconds, tolerance, iterations):
    rows, b, zeros, signs = conic(a, low, high)

    def run():
        result = library.SCS({"P": p, "A": rows, "b": b, "c": q}, {"z": zeros, "l": signs}, eps_abs=tolerance,
                             eps_rel=tolerance, max_iters=iterations or 10**9, time_limit_secs=seconds,
                             verbose=False).solve()
        info = result["info"]
        words = {1: "solved", -2: "infeasible", -1: "unbounded"}
        return words.get(info["status_val"]), info["solve_time"] / 1000, info["iter"], result["x"]
    return run


def clarabel(p, q, a, low, high, seconds, tolerance, iterations):
    rows, b, zeros, signs = conic(a, low, high)
    settings = library.DefaultSettings()
    settings.verbose, settings.time_limit, settings.max_threads = False, seconds, 1
    settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = tolerance

    def run():
        result = library.DefaultSolver(p, q, rows, b, [library.ZeroConeT(zeros), library.NonnegativeConeT(signs)],
                                       settings).solve()
        words = {"Solved": "solved", "PrimalInfeasible": "infeasible", "DualInfeasible": "unbounded"}
        return words.get(str(result.status)), result.solve_time, result.iterations, result.x
    return run


def best(run):
    """The fastest of up to five runs, within half a second."""
    runs = []
    while len(runs) < 5 and sum(taken for taken, _ in runs) < 0.5:
        start = time.perf_counter()
        answer = run()
        runs.append((time.perf_counter() - start, answer))
    return min(runs, key=lambda timed: timed[0])


print("> ready", flush=True)
for request in sys.stdin:
    limit, accuracy, count, path = request.rstrip("\n").split(" ", 3)
    try:
        taken, (status, loop, steps, x) = best(
            globals()[sys.argv[1]](*read(path), float(limit), float(accuracy), int(count)))
    except Exception as refusal:
        print(sys.argv[1], "refused a problem:", repr(refusal), file=sys.stderr)
        taken, status, loop, steps, x = 0, None, 0, 0, []
    print("\n>", status or "unsolved", taken, loop, steps, *(x if status == "solved" else []), flush=True)
