"""quantiles.py FILE: the weighted Gini and median of x in each group g, with NumPy."""

import sys
import time

import numpy as np

start = time.perf_counter()
data = np.load(sys.argv[1])
groups, values, weights = data["g"], data["x"], data["w"]
results = []
for group in range(groups.max() + 1):
    rows = np.flatnonzero(groups == group)
    rows = rows[np.argsort(values[rows])]
    x, w = values[rows], weights[rows]
    upto = np.cumsum(w)
    gini = (x * w) @ (2 * upto - w - upto[-1]) / (upto[-1] * (x @ w))
    results.append((gini, x[np.searchsorted(upto, upto[-1] / 2)]))
print("work", time.perf_counter() - start)
np.savetxt("quantiles.csv", results, delimiter=",", header="gini,median", comments="")
