"""read.py FILE SUMS: reads a Stata or CSV file with pandas, and writes each column's sum."""

import sys
import time

import pandas as pd

file, sums = sys.argv[1:]
start = time.perf_counter()
if file.endswith(".dta"):
    table = pd.read_stata(file, convert_categoricals=False, convert_dates=False)
else:
    table = pd.read_csv(file)
read = time.perf_counter()

totals = [table[column].astype(float).sum() for column in table]
pd.DataFrame({"column": table.columns, "sum": totals}).to_csv(sums, index=False)
print("work", read - start)
print("checking", time.perf_counter() - read)
