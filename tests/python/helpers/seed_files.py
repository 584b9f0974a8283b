"""Reads seeds and the files that they are checked against, without dbt."""

import csv
import gzip
from collections import defaultdict
from functools import cache

from support import ROOT, SHARED


@cache
def read(path):
    with (gzip.open if path.suffix == ".gz" else open)(path, "rt", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def columns(path, names, filters):
    rows = [row for row in read(path) if all(row[name] == value for name, value in filters.items())]
    assert rows, f"{path.name} has no rows with {filters}"
    return [row[names[0]] if len(names) == 1 else tuple(row[name] for name in names) for row in rows]


def seed(name, /, *names, **filters):
    """The named columns of a seed's matching rows: a list of tuples, or of values when one column is named."""
    (path,) = (ROOT / "seeds" / name.split("__")[0]).rglob(f"{name}.csv")
    return columns(path, names, filters)


def reference(file_name, /, *names, **filters):
    return columns(SHARED / "reference" / file_name, names, filters)


def grouped(pairs):
    groups = defaultdict(set)
    for key, value in pairs:
        groups[key].add(value)
    return dict(groups)


def longest_prefix(values_by_prefix, code):
    prefixes = (code[:length] for length in range(len(code), 0, -1))
    return next((values_by_prefix[prefix] - {""} for prefix in prefixes if prefix in values_by_prefix), set())
