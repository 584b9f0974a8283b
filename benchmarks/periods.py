"""Times `physician-profiling build` with and without --periods, to show what each further period costs."""

import argparse
import sys
import tempfile
from pathlib import Path

from timing import Timing, measure

from physician_profiling.project import project_dir


def run(folder: Path, *arguments: str) -> Timing:
    """In a folder of its own, so with no database and no parsed project to start from."""
    folder.mkdir()
    command = [sys.executable, "-m", "physician_profiling", *arguments]
    environment = {"PROFILING_DB": str(folder / "profiling.duckdb"), "PYTHONPATH": str(project_dir() / "src")}
    return measure(command, folder, folder / "output.txt", environment)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=5_000_000)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        claims = str(folder / "input")
        run(folder / "generate", "generate", "--lines", str(arguments.lines), "--seed", "1", "--out", claims)
        print("| Periods | Seconds | Added by this period | Times a whole build | Peak GB |\n|--:|--:|--:|--:|--:|")
        seconds = [0.0]
        # The generator writes three years.
        for periods in (1, 2, 3):
            timing = run(folder / str(periods), "build", claims, "--periods", str(periods))
            added = timing.seconds - seconds[-1]
            seconds.append(timing.seconds)
            figures = f"{timing.seconds:.0f} | {added:.0f} | {added / seconds[1]:.2f} | {timing.peak_gigabytes:.1f}"
            print(f"| {periods} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
