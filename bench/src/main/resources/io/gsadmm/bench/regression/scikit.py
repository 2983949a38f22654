"""Arguments: the data, how many seconds to repeat a fit, and lists of alphas such as 3,2,1;2.

Prints a line for each list: the median time, the alphas, the objectives. A last line has the time of standardising,
which the others leave out.
"""
import sys
import time
import warnings

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import Lasso, lasso_path

warnings.simplefilter("ignore", ConvergenceWarning)  # The objectives show it.
numbers = np.fromfile(sys.argv[1], "<f8")
rows, columns = numbers[:2].astype(int)
y = numbers[2 : 2 + rows] - numbers[2 : 2 + rows].mean()
raw = numbers[2 + rows :].reshape(rows, columns)


def timed(fit):
    times = []
    while sum(times) < float(sys.argv[2]) or len(times) < 2:
        began = time.perf_counter()
        w = fit()
        times.append(time.perf_counter() - began)
    return np.median(times[1:]), w


standardising, x = timed(lambda: (raw - raw.mean(0)) / raw.std(0))
x = np.asfortranarray(x)
for task in sys.argv[3].split(";"):
    alphas = np.array(task.split(","), float)
    if len(alphas) > 1:
        seconds, w = timed(lambda: lasso_path(x, y, alphas=alphas)[1])
    else:
        ways = [False, True] if rows > columns else [False]
        fits = [timed(lambda: Lasso(alphas[0], precompute=gram).fit(x, y).coef_[:, None]) for gram in ways]
        seconds, w = min(fits, key=lambda fit: fit[0])
    objectives = ((y[:, None] - x @ w) ** 2).mean(0) / 2 + alphas * abs(w).sum(0)
    print(seconds, *alphas, *objectives)
print(standardising)
