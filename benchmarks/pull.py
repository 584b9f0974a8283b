"""Times `pull` beside PostgreSQL's own COPY to a file, on a server that it starts.

`python benchmarks/pull.py`. It needs the postgresql extra, and PostgreSQL's server and psql.
"""

import argparse
import resource
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from statistics import median
from typing import Any

import pyarrow.parquet as pq
from timing import measure

from physician_profiling.generator import Options, generate

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests/python/helpers"))
from postgres_server import running_server


def load_claims(database: Any, folder: Path, lines: int) -> None:
    generate(Options(lines=lines), folder / "generated")
    database.load("medical_claim", folder / "generated/medical_claim.parquet")
    # Otherwise whichever ran first would pay for marking the new rows as visible.
    database.execute("vacuum (freeze, analyze) medical_claim")
    database.execute("checkpoint")


def client_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def server_seconds(database: Any) -> float:
    """The processor time of the server's finished sessions. Only Linux tells it."""
    ((process,),) = database.rows("select split_part(pg_read_file('postmaster.pid'), chr(10), 1)")
    facts = Path(f"/proc/{process}/stat")
    return sum(map(int, facts.read_text().split()[15:17])) / 100 if facts.exists() else float("nan")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=5_000_000)
    parser.add_argument("--rounds", type=int, default=3)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, running_server() as database:
        folder = Path(name)
        # Apart, because a child process starts with its parent's peak memory on record.
        with ProcessPoolExecutor(1) as loader:
            loader.submit(load_claims, database, folder, arguments.lines).result()
        copy = r"\copy medical_claim to 'medical_claim.csv' csv"
        pull = ["pull", database.uri, "--table", "medical_claim=medical_claim", "--out", "pulled"]
        commands = {
            "COPY": [*database.psql, "--command", copy],
            "pull": [sys.executable, "-m", "physician_profiling", *pull],
        }
        seconds: dict[str, list[float]] = {title: [] for title in commands}
        # In turns, so that other work on the machine slows both alike.
        for _ in range(arguments.rounds):
            for title, command in commands.items():
                client, server = client_seconds(), server_seconds(database)
                timing = measure(command, folder, folder / "output.txt", {})
                seconds[title].append(timing.seconds)
                print(
                    f"{title}: {timing.seconds:.1f} s; processor time {client_seconds() - client:.1f} s in the client"
                    f" and {server_seconds(database) - server:.1f} s in the server;"
                    f" peak {1000 * timing.peak_gigabytes:.0f} MB",
                    flush=True,
                )
        rows = pq.read_metadata(folder / "pulled/medical_claim.parquet").num_rows
        ratio = median(seconds["pull"]) / median(seconds["COPY"])
        print(f"pull took {ratio:.2f} times as long as COPY, for {rows:,} lines.")


if __name__ == "__main__":
    main()
