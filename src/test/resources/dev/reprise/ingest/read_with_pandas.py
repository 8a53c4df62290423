"""Prints every column of the Stata files named, as pandas reads them, for ReferenceReadersTest."""
import datetime
import struct
import sys
import warnings

import pandas

warnings.simplefilter("ignore")


def cell(value):
    if isinstance(value, str):
        return "s" + value.encode().hex()
    if pandas.isna(value):
        return "NA"
    if isinstance(value, datetime.datetime):
        moment = datetime.datetime.combine(value.date(), value.time())
        return "t%d" % ((moment - datetime.datetime(1970, 1, 1)) // datetime.timedelta(milliseconds=1))
    return struct.pack(">d", float(value) + 0.0).hex()


for path in sys.argv[1:]:
    try:
        table = pandas.read_stata(path, convert_categoricals=False)
    except (KeyError, ValueError):
        continue  # Left to haven: pandas cannot read every kind of long string.
    for name in table:
        print(path, name.lower().encode().hex(), " ".join(map(cell, table[name])), sep="\t")
