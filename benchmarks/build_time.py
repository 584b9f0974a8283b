"""Times `dbt build` on generated claims against DuckDB copying the same files into tables."""

import argparse
import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from physician_profiling.generator import Options, generate
from physician_profiling.project import project_dir

NO_TESTS = ["--exclude-resource-type", "test", "--exclude-resource-type", "unit_test"]

BASELINE = """
import pathlib, sys, duckdb
connection = duckdb.connect(sys.argv[1])
connection.execute("set enable_progress_bar = false; set preserve_insertion_order = false")  # as in profiles.yml
for path in pathlib.Path(sys.argv[2]).glob("*.parquet"):
    connection.execute(f"create table {path.stem} as select * from read_parquet(?)", [str(path)])
connection.close()
"""


@dataclass(frozen=True)
class Scenario:
    arguments: list[str]
    variables: dict[str, object]
    memory_limit: str = ""
    keeps_database: bool = False


SCENARIOS = {
    "everything": Scenario(NO_TESTS, {}),
    "risk_rebuild": Scenario([*NO_TESTS, "--selector", "risk"], {"cad_winsorize": [0.01, 0.99]}, keeps_database=True),
    "with_tests": Scenario([], {}),
    "gem_alone": Scenario(NO_TESTS, {"cad_enabled": False}),
    "limit_4gb": Scenario(NO_TESTS, {}, memory_limit="4GB"),
}


def measure(command: list[str], log: Path, environment: dict[str, str]) -> tuple[float, float]:
    """Wall seconds and peak resident gigabytes of a command."""
    started = time.perf_counter()
    with log.open("w") as output:
        process = subprocess.Popen(
            command, cwd=project_dir(), env=os.environ | environment, stdout=output, stderr=subprocess.STDOUT
        )
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"The run failed:\n{log.read_text()[-3000:]}")
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return time.perf_counter() - started, usage.ru_maxrss * bytes_per_unit / 1e9


def run_scenario(name: str, folder: Path, baseline_seconds: float) -> None:
    scenario = SCENARIOS[name]
    database, target = folder / "profiling.duckdb", folder / "target"
    # Each run starts cold: no database, and no parsed project.
    shutil.rmtree(target, ignore_errors=True)
    if not scenario.keeps_database:
        database.unlink(missing_ok=True)
    variables = json.dumps(scenario.variables | {"input_dir": str(folder / "input")})
    seconds, gigabytes = measure(
        [str(Path(sys.executable).with_name("dbt")), "build", *scenario.arguments, "--vars", variables],
        folder / "output.txt",
        {
            "PROFILING_DB": str(database),
            "PROFILING_MEMORY_LIMIT": scenario.memory_limit,
            "DBT_TARGET_PATH": str(target),
            "DBT_LOG_PATH": str(folder / "logs"),
        },
    )
    results = json.loads((target / "run_results.json").read_text())["results"]
    times = {
        row["unique_id"].split(".")[2]: row["execution_time"]
        for row in results
        if row["unique_id"].startswith("model.")
    }
    slowest = ", ".join(f"{model} {times[model]:.1f}" for model in sorted(times, key=times.__getitem__)[:-6:-1])
    print(
        f"| {name} | {seconds:.1f} | {seconds / baseline_seconds:.1f} | {gigabytes:.1f} "
        f"| {sum(times.values()):.1f} | {slowest} |",
        flush=True,
    )


def run_size(lines: int, skew: bool, scenarios: list[str]) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        generate(Options(lines=lines, seed=1, skew=skew), folder / "input")
        copy = folder / "baseline.duckdb"
        seconds, gigabytes = measure(
            [sys.executable, "-c", BASELINE, str(copy), str(folder / "input")], folder / "output.txt", {}
        )
        copy.unlink()
        print(f"\n{lines:,} lines{', skewed' if skew else ''}\n")
        print(
            "| Run | Seconds | Times baseline | Peak GB | Model seconds | Slowest models |\n|---|--:|--:|--:|--:|---|"
        )
        print(f"| baseline | {seconds:.1f} | 1.0 | {gigabytes:.1f} | | |", flush=True)
        for scenario in scenarios:
            run_scenario(scenario, folder, seconds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, nargs="+", default=[2_000_000, 20_000_000])
    parser.add_argument("--scenarios", nargs="+", choices=SCENARIOS, default=list(SCENARIOS))
    parser.add_argument("--skew", action="store_true", help="one TIN with a fifth of all lines, one person with 50,000")
    arguments = parser.parse_args()
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for lines in arguments.lines:
        run_size(lines, arguments.skew, arguments.scenarios)


if __name__ == "__main__":
    main()
