"""Times `dbt build` on generated claims, against one scan of the files, a copy of them, and an earlier release."""

import argparse
import os
import platform
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import NO_TESTS, Scenario, Timing, measure, time_build

from physician_profiling.project import project_dir

FIRST_RELEASE = "f7493e9"

SCENARIOS = {
    "everything": Scenario(NO_TESTS, {}),
    "risk_rebuild": Scenario([*NO_TESTS, "--selector", "risk"], {"cad_winsorize": [0.01, 0.99]}, keeps_database=True),
    "no_quality_or_cost": Scenario(NO_TESTS, {"gem_quality_enabled": False, "gem_cost_enabled": False}),
    "with_tests": Scenario([], {}),
    "gem_alone": Scenario(NO_TESTS, {"cad_enabled": False}),
    "limit_4gb": Scenario(NO_TESTS, {}, memory_limit="4GB"),
    "limit_6gb": Scenario(NO_TESTS, {}, memory_limit="6GB"),
}

FOR_EACH_FILE = """
import pathlib, sys, duckdb
with duckdb.connect(sys.argv[1], config={"preserve_insertion_order": False}) as connection:
    for path in sorted(pathlib.Path(sys.argv[2]).glob("[a-z]*")):
        connection.execute(sys.argv[3].format(table=path.stem, path=path, stem=path.with_suffix(""))).fetchall()
"""
PLAIN_DUCKDB = {"scan": "select max(columns(*)) from {source}", "copy": "create table {{table}} as from {source}"}


def on_each_file(sql: str, folder: Path) -> Timing:
    database = folder / "plain.duckdb"
    command = [sys.executable, "-c", FOR_EACH_FILE, str(database), str(folder / "input"), sql]
    timing = measure(command, folder, folder / "output.txt", {})
    database.unlink()
    return timing


def unpack_release(commit: str, folder: Path) -> Path:
    archive = subprocess.run(["git", "archive", commit], cwd=project_dir(), capture_output=True, check=True).stdout
    folder.mkdir(parents=True, exist_ok=True)
    subprocess.run(["tar", "-xf", "-"], input=archive, cwd=folder, check=True)
    return folder


def write_claims(options: list[str], as_csv: bool, folder: Path) -> None:
    """With the first generator, which any release can read. Without measure_result, so that ours are computed."""
    release = unpack_release(FIRST_RELEASE, folder / "generator")
    claims = folder / "input"
    command = [sys.executable, "-m", "physician_profiling", "generate", *options, "--out", str(claims)]
    measure(command, folder, folder / "output.txt", {"PYTHONPATH": str(release / "src")})
    (claims / "measure_result.parquet").unlink()
    if as_csv:
        on_each_file("copy (from '{path}') to '{stem}.csv'", folder)
        for path in claims.glob("*.parquet"):
            path.unlink()


def print_row(name: str, timing: Timing, release: Timing | None) -> None:
    steps = sorted(timing.step_seconds.items(), key=lambda step: -step[1])[:12]
    slowest = ", ".join(f"{step} {seconds:.1f}" for step, seconds in steps)
    ratio = f"{timing.seconds / release.seconds:.2f}" if release else ""
    print(f"| {name} | {timing.seconds:.1f} | {ratio} | {timing.peak_gigabytes:.1f} | {slowest} |", flush=True)


def time_round(release: Path, arguments: argparse.Namespace, folder: Path) -> dict[str, Timing]:
    timings = {}
    if "release" in arguments.against:
        timings["release"] = time_build(release, folder / "input", SCENARIOS["everything"], folder)
    source = "read_csv('{path}', all_varchar = true)" if arguments.csv else "'{path}'"
    for comparison, sql in PLAIN_DUCKDB.items():
        if comparison in arguments.against:
            timings[comparison] = on_each_file(sql.format(source=source), folder)
    for scenario in arguments.scenarios:
        timings[scenario] = time_build(project_dir(), folder / "input", SCENARIOS[scenario], folder)
    return timings


def run_size(release: Path, lines: int, arguments: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        options = ["--lines", str(lines), "--seed", "1", *["--skew"] * arguments.skew] if lines else ["--sample"]
        write_claims(options, arguments.csv, folder)
        print(f"\n{' '.join(options)}, as {'CSV' if arguments.csv else 'Parquet'}\n")
        print("| Run | Seconds | Times the release | Peak GB | Slowest steps |\n|---|--:|--:|--:|---|")
        # In rounds, so that a slow spell of the machine falls on every run alike.
        rounds = [time_round(release, arguments, folder) for _ in range(arguments.rounds)]
        best = {run: min((timings[run] for timings in rounds), key=lambda timing: timing.seconds) for run in rounds[0]}
        for run, timing in best.items():
            print_row(run, timing, best.get("release"))


def main() -> None:
    comparisons = ["release", *PLAIN_DUCKDB]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--lines", type=int, nargs="+", default=[2_000_000, 20_000_000], help="0 stands for the first sample"
    )
    parser.add_argument("--scenarios", nargs="+", choices=SCENARIOS, default=list(SCENARIOS))
    parser.add_argument("--against", nargs="*", choices=comparisons, default=comparisons)
    parser.add_argument("--release", default=FIRST_RELEASE, metavar="COMMIT", help="the release to compare with")
    parser.add_argument("--rounds", type=int, default=1, help="repeat every run, and report its fastest")
    parser.add_argument("--csv", action="store_true", help="write the claims as CSV, not Parquet")
    parser.add_argument("--skew", action="store_true", help="one TIN with a fifth of all lines, one person with 50,000")
    arguments = parser.parse_args()
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    with tempfile.TemporaryDirectory() as name:
        release = unpack_release(arguments.release, Path(name))
        for lines in arguments.lines:
            run_size(release, lines, arguments)


if __name__ == "__main__":
    main()
