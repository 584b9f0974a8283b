"""Times `physician-profiling report` on the providers and groups of a built database, copied many times.

physician-profiling build && python benchmarks/report.py --providers 5000
"""

import argparse
import math
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import duckdb

SPECIALTY_COPIES = 6

COPIED = [
    "cad_provider_summaries",
    "cad_provider_reliability",
    "cad_provider_tiers",
    "cad_provider_stratum_results",
    "cad_attributions",
    "cad_cost_drivers",
    "cad_service_differences",
    "cad_group_results",
    "cad_group_stratum_results",
    "provider_names",
    "group_names",
    "gem_clinician_scorecards",
    "gem_clinician_rates",
    "gem_group_costs",
    "gem_group_category_costs",
    "gem_service_differences",
    "gem_group_composites",
    "gem_group_scorecards",
    "gem_groups",
    "gem_group_providers",
    "gem_attributions",
    "gem_beneficiary_measures",
    "gem_group_rates",
    "gem_group_history",
    "gem_group_rate_history",
    "gem_group_changes",
    "group_organizations",
]

# What each copy changes. Points are moved a little, so that a chart has as many as there are providers.
CHANGES = {
    "provider_id": "provider_id || lpad(copy::varchar, 4, '0')",
    "tin": "tin || lpad(copy::varchar, 4, '0')",
    "subject_id": "subject_id || lpad(copy::varchar, 4, '0')",
    "provider_type": f"provider_type || (copy % {SPECIALTY_COPIES})::varchar",
    "shrunken_ratio": "shrunken_ratio * (1 + sin(copy) / 20)",
}


def enlarge(source: Path, target: Path, providers: int) -> None:
    with duckdb.connect(source, read_only=True) as connection:
        ((present,),) = connection.execute("select count(*) from cad_provider_reliability").fetchall()
        target.write_bytes(source.read_bytes())
    copies = dict.fromkeys(COPIED, math.ceil(providers / present)) | {"cad_provider_type_summaries": SPECIALTY_COPIES}
    with duckdb.connect(target) as connection:
        for table, count in copies.items():
            columns = ", ".join(f"{CHANGES.get(name, name)} as {name}" for name in connection.table(table).columns)
            connection.execute(
                f"create or replace table {table} as select {columns} from {table}, range({count}) r(copy)"
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--providers", type=int, default=5000)
    parser.add_argument("--min-cell", default="1", help="1, the default, makes every page a full one")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        database, out = Path(scratch, "large.duckdb"), Path(scratch, "site")
        enlarge(Path(os.environ.get("PROFILING_DB", "profiling.duckdb")), database, arguments.providers)
        started = time.perf_counter()
        subprocess.run(
            [sys.executable, "-m", "physician_profiling", "report", "--out", out, "--min-cell", arguments.min_cell],
            env=os.environ | {"PROFILING_DB": str(database)},
            check=True,
        )
        seconds, usage = time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN)
        size = sum(path.stat().st_size for path in out.rglob("*") if path.is_file())
    peak = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
    cpu = usage.ru_utime + usage.ru_stime
    print(f"{seconds:.1f} s wall, {cpu:.1f} s CPU, {peak:.0f} MB peak, {size / 1e6:.0f} MB written")


if __name__ == "__main__":
    main()
