"""absorb.py FILE EFFECT: least squares with person and EFFECT absorbed, clustered by person."""

import sys
import time

import numpy as np
import pandas as pd
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import lsmr

file, effect = sys.argv[1:]
start = time.perf_counter()
data = pd.read_stata(file)
rows = len(data)
person, other = (
    sparse.csr_matrix((np.ones(rows), (np.arange(rows), pd.factorize(data[name])[0])))
    for name in ("person", effect)
)
dummies = sparse.hstack([person, other]).tocsr()
scaled = dummies @ sparse.diags(1 / np.sqrt(np.ravel(dummies.sum(axis=0))))
columns = data[["y", "x1", "x2", "x3"]].to_numpy().T
y, *regressors = (c - scaled @ lsmr(scaled, c, atol=1e-10, btol=1e-10)[0] for c in columns)
x = np.column_stack(regressors)
bread = np.linalg.inv(x.T @ x)
estimate = bread @ x.T @ y
scores = person.T @ (x * (y - x @ estimate)[:, None]) @ bread
clusters = person.shape[1]
absorbed = other.shape[1] - connected_components(dummies.T @ dummies)[0] + 1
factor = clusters / (clusters - 1) * (rows - 1) / (rows - x.shape[1] - absorbed)
se = np.sqrt(factor * (scores**2).sum(axis=0))
print("work", time.perf_counter() - start)
pd.DataFrame({"estimate": estimate, "se": se}).to_csv("coefficients.csv", index=False)
