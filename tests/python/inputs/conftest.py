"""The staging models, compiled once by dbt and run on what the reader leaves."""

import json

import pytest
from reading import read, rows
from support import ROOT, dbt

FOLDERS = [f"staging.{name}" for name in ("standard", "desynpuf", "rif", "cclf", "input")]
LOOKUPS = [f"stg_profiling__{name}" for name in ("person_aliases", "providers", "drug_products", "attributions")]
SEEDS = ["claims__taxonomy_specialties", "claims__drug_products", "claims__drugs"]


@pytest.fixture(scope="session")
def staged(built_once):
    """Reads a folder, and gives each mapping model a view under its own name."""
    run = built_once("compiled", lambda folder: dbt(folder, "compile", "--select", *FOLDERS, *LOOKUPS))
    nodes = json.loads((run.database.with_name("target") / "manifest.json").read_text())["nodes"].values()
    models = {
        node["name"]: node["compiled_code"] for node in nodes if node["resource_type"] == "model" and "compiled" in node
    }

    def stage(input_dir, **options):
        connection = read(input_dir, **options)
        connection.execute("create schema main_profiling_work; create schema main_profiling_codes")
        for name in SEEDS:
            seed = f"read_csv('{ROOT}/seeds/claims/{name}.csv', all_varchar = true)"
            connection.execute(f"create view main_profiling_codes.{name} as from {seed}")
        for name in LOOKUPS:
            connection.execute(f"create view main_profiling_work.{name} as {models[name]}")
        ((layout,),) = rows(connection, "select distinct input_layout from input_files")
        for name, sql in models.items():
            if name.startswith((f"stg_{layout}__", "stg_profiling__input_")):
                connection.execute(f"create view {name} as {sql}")
        return connection

    return stage
