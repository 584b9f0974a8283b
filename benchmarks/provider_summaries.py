"""Times the provider summaries at national size: `python benchmarks/provider_summaries.py`.

The model runs as dbt runs it, from DuckDB tables to a DuckDB table. The targets are 20 s and 2 GB.
"""

import argparse
import resource
import runpy
import sys
import time
from pathlib import Path
from types import SimpleNamespace

import duckdb
import numpy as np
import pandas as pd

MODELS = Path(__file__).resolve().parents[1] / "models/intermediate/cad/summaries"


def load_inputs(database: duckdb.DuckDBPyConnection, providers: int, episodes: int) -> None:
    """Caseloads are skewed, half the providers share one type, and a third of episodes have two providers."""
    random = np.random.default_rng(0)
    person_ids = pd.Series(np.arange(episodes)).map("P{:09}".format)
    observed, expected = random.gamma(1.2, 11_000, episodes), 12_000 + 3_000 * random.poisson(0.5, episodes)
    costs = {"observed_cost": observed, "expected_cost": expected * 1.0, "observed_to_expected": observed / expected}
    strata = random.choice(["single", "multiple"], episodes, p=[0.85, 0.15])
    database.from_df(pd.DataFrame({"person_id": person_ids, "stratum": strata, **costs})).create("cad_episodes")

    people = np.append(np.arange(episodes), np.arange(episodes // 3))
    caseloads = random.lognormal(0, 1, providers)
    provider = np.append(
        np.arange(providers), random.choice(providers, len(people) - providers, p=caseloads / caseloads.sum())
    )
    attributions = pd.DataFrame(
        {
            "person_id": person_ids.to_numpy()[people],
            "provider_id": provider.astype(str),
            "provider_type": np.where(provider % 2, provider % 80, 0).astype(str),
        }
    )
    database.from_df(attributions.drop_duplicates()).create("cad_attributions")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--providers", type=int, default=20_000)
    parser.add_argument("--episodes", type=int, default=300_000)
    arguments = parser.parse_args()
    database = duckdb.connect()
    load_inputs(database, arguments.providers, arguments.episodes)

    wall, cpu = time.perf_counter(), time.process_time()
    model = runpy.run_path(str(MODELS / "int_cad__provider_summaries.py"))["model"]
    database.from_arrow(model(SimpleNamespace(ref=database.table), database)).create("summaries")
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu

    peak_bytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(
        f"{arguments.providers:,} providers, {arguments.episodes:,} episodes, "
        f"{len(database.table('cad_attributions')):,} pairs, {len(database.table('summaries')):,} rows: "
        f"{wall:.1f} s wall, {cpu:.1f} s CPU, {peak_bytes / 1e9:.2f} GB at peak"
    )


if __name__ == "__main__":
    main()
