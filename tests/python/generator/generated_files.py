"""Generated claims as DuckDB tables."""

import argparse
import json

import duckdb
import pyarrow.parquet as pq

from physician_profiling.commands import generate as command
from physician_profiling.generator import Options, generate

TABLES = ["eligibility", "medical_claim", "medical_group", "person_crosswalk", "pharmacy_claim", "provider"]


class Folder:
    """A generated folder as DuckDB tables. `lines` and `fills` add `person`, the id behind any alias."""

    def __init__(self, path):
        self.path = path
        self.connection = duckdb.connect(config={"threads": 1})
        for table in TABLES:
            self.connection.read_parquet(str(path / f"{table}.parquet")).create_view(table)
        for view, table in [("lines", "medical_claim"), ("fills", "pharmacy_claim")]:
            self.connection.execute(f"create view {view} as select *, 'P' || person_id[2:] as person from {table}")

    def rows(self, sql, *parameters):
        return self.connection.execute(sql, parameters).fetchall()

    def value(self, sql, *parameters):
        ((value,),) = self.rows(sql, *parameters)
        return value


def generated(path, **options):
    generate(Options(**options), path)
    return Folder(path)


def run_command(*words):
    parser = argparse.ArgumentParser()
    command.add_arguments(parser)
    command.run(parser.parse_args([str(word) for word in words]))


def contents(path):
    tables = {table: pq.read_table(path / f"{table}.parquet") for table in TABLES}
    return tables, json.loads((path / ".truth" / "episodes.json").read_text())
