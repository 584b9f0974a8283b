"""Writes a population to a folder: all of it, or nothing.

The folder gets eligibility, medical_claim, pharmacy_claim, provider, medical_group and person_crosswalk as Parquet, and
attribution when a patient list is asked for. It also gets .truth/, which a build ignores:

- effects.json has the options and the fields of `truth.Truth`.
- episodes.json lists the people who were revascularized in the middle year, whether or not the measure includes them.
  Each has a person_id, their managing physician as provider_id, and the mean_cost that `truth` defines. It leaves out
  people who seek no care afterward, and a person whose claims are cut short.
- patients.json is written only with current care. It gives each person_id the tin of their usual primary care practice.
"""

import json
import shutil
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import asdict, dataclass
from itertools import chain, repeat
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
from tqdm import tqdm

from physician_profiling.errors import UserError
from physician_profiling.generator.options import Options
from physician_profiling.generator.population import Population
from physician_profiling.generator.truth import Truth, describe_truth


@dataclass(frozen=True)
class Result:
    people: int
    rows: dict[str, int]  # by table
    truth: Truth


def generate(options: Options, out: Path | str, show_progress: bool = False) -> Result:
    """Writes the standard layout to out, a new or empty folder, and the known effects to out/.truth."""
    out = Path(out)
    # Files get their names only when all are whole, so that a killed run leaves nothing that looks like input.
    unfinished = out / "unfinished"
    try:
        if out.exists() and (not out.is_dir() or any(out.iterdir())):
            raise UserError(f"{out} is not an empty folder. Remove it or name another, so that runs do not mix.")
        unfinished.mkdir(parents=True)
        try:
            result = _write(options, unfinished, show_progress)
            for path in sorted(unfinished.iterdir()):
                path.rename(out / path.name.replace(".part", ".parquet"))
        finally:
            shutil.rmtree(unfinished)
    except OSError as error:
        raise UserError(f"Cannot write to {out}: {error.strerror or error}.") from error
    return result


def _write(options: Options, folder: Path, show_progress: bool) -> Result:
    population = Population(options)
    truth = describe_truth(population.network, options)
    (folder / ".truth").mkdir()
    effects = json.dumps({"options": asdict(options), **asdict(truth)}, indent=2, default=lambda number: number.item())
    (folder / ".truth" / "effects.json").write_text(effects + "\n", encoding="utf-8")

    people = 0
    rows: Counter[str] = Counter()
    writers: dict[str, pq.ParquetWriter] = {}
    with ExitStack() as stack:

        def append(name: str, table: pa.Table) -> None:
            if name not in writers:
                writers[name] = stack.enter_context(_parquet_writer(folder / f"{name}.part", table.schema))
            writers[name].write_table(table)
            rows[name] += len(table)

        append_episodes = stack.enter_context(_json_array(folder / ".truth" / "episodes.json"))
        if options.has_current_care:
            append_patients = stack.enter_context(_json_array(folder / ".truth" / "patients.json"))
        progress = stack.enter_context(
            tqdm(total=options.lines, unit=" lines", unit_scale=True, delay=3, mininterval=1, disable=not show_progress)
        )
        for name, table in population.network.tables(int(options.organizations)).items():
            append(name, table)
        for chunk in population.chunks():
            for name, table in chunk.tables.items():
                append(name, table)
            append_episodes(chunk.episodes)
            if options.has_current_care:
                append_patients(chunk.patients)
            people += chunk.people
            progress.update(len(chunk.tables["medical_claim"]))
    return Result(people, dict(rows), truth)


@contextmanager
def _json_array(path: Path) -> Iterator[Callable[[pa.Table], None]]:
    """Gives a function that appends rows, so that the array is never in memory."""
    separators = chain(["\n"], repeat(",\n"))
    with path.open("w", encoding="utf-8") as file:
        file.write("[")
        yield lambda table: file.writelines(next(separators) + json.dumps(row) for row in table.to_pylist())
        file.write("\n]\n")


def _parquet_writer(path: Path, schema: pa.Schema) -> pq.ParquetWriter:
    return pq.ParquetWriter(
        path,
        schema,
        compression="zstd",
        use_dictionary=[name for name in schema.names if name != "claim_id"],
        column_encoding={"claim_id": "DELTA_BYTE_ARRAY"} if "claim_id" in schema.names else None,
        write_statistics=[name for name in schema.names if name.endswith(("_date", "_amount"))],
        store_decimal_as_integer=True,
        # Without Arrow's own schema, dictionary-encoded columns read back as plain text.
        store_schema=False,
    )
