"""Times each period of `physician-profiling build --periods`, against a whole build of one period."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path

from physician_profiling.project import project_dir

# The generator writes three years.
PERIODS = 3


def seconds_by_period(folder: Path, *arguments: str) -> list[float]:
    """In a folder of its own, so with no database and no parsed project. Starting and parsing count in the first."""
    folder.mkdir()
    command = [sys.executable, "-m", "physician_profiling", *arguments]
    settings = {"PROFILING_DB": str(folder / "profiling.duckdb"), "PYTHONPATH": str(project_dir() / "src")}
    marks = [time.perf_counter()]
    with subprocess.Popen(command, cwd=folder, env=os.environ | settings, stdout=subprocess.PIPE, text=True) as process:
        for line in process.stdout or []:
            if line.startswith("Period ") and not line.startswith("Period 1 "):
                marks.append(time.perf_counter())
    if process.returncode:
        sys.exit("The run failed.")
    marks.append(time.perf_counter())
    return [end - start for start, end in pairwise(marks)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=5_000_000)
    parser.add_argument("--rounds", type=int, default=2, help="repeat both runs, and report each figure's fastest")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        claims = str(folder / "input")
        seconds_by_period(folder / "generate", "generate", "--lines", str(arguments.lines), "--out", claims)
        rounds = []
        for number in range(arguments.rounds):
            whole = seconds_by_period(folder / f"whole_{number}", "build", claims)
            periods = seconds_by_period(folder / f"periods_{number}", "build", claims, "--periods", str(PERIODS))
            rounds.append(whole + periods)
    fastest = [min(seconds) for seconds in zip(*rounds, strict=True)]
    titles = ["A whole build", *(f"Period {number} of {PERIODS}" for number in range(1, PERIODS + 1))]
    print("| Run | Seconds | Times a whole build |\n|---|--:|--:|")
    for title, seconds in zip(titles, fastest, strict=True):
        print(f"| {title} | {seconds:.0f} | {seconds / fastest[0]:.2f} |")


if __name__ == "__main__":
    main()
