"""What a folder of input holds and what can be computed from it, without a build."""

from collections import defaultdict
from pathlib import Path

import duckdb

from physician_profiling.check.contents import Contents, survey
from physician_profiling.check.results import Periods, Settings, history_limits, possible_results
from physician_profiling.environment import memory_limit
from physician_profiling.errors import UserError
from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.reader import Reading, bytes_to_copy, open_folder
from physician_profiling.privacy import owner_only
from physician_profiling.scratch import scratch_folder
from physician_profiling.text import Text
from physician_profiling.wording import counted

SCHEMA = "input"
# Reading this much text takes about ten seconds.
WHOLE_BELOW_BYTES = 1_000_000_000
TOP_ROWS = 500_000
MAX_WARNINGS_OF_A_KIND = 3


def check(folder: Path, options: Options, settings: Settings, read_all: bool) -> tuple[str, bool]:
    """The account, and whether a build would accept the files."""
    text = Text()
    with (
        owner_only(),
        scratch_folder() as scratch,
        duckdb.connect(scratch / "check.duckdb", config={**memory_limit()}) as connection,
    ):
        connection.execute("set enable_progress_bar = false; set preserve_insertion_order = false")
        with open_folder(connection, folder, SCHEMA, options) as reading:
            row_limits = {} if read_all else _row_limits(reading.matches)
            try:
                reading.publish(row_limits)
            except UserError as error:
                _tables(reading, None, text)
                text.heading("What is wrong")
                for line in str(error).splitlines():
                    text.say(line)
                text.say("A build would stop. Mend these, and check again to see which results the files can give.")
                return str(text), False
            reading.progress.doing = "finding the dates"
            contents = survey(connection, SCHEMA, reading.matches)

    cut = [match.table for match in reading.matches if match.file.name in row_limits]
    contents.has_every_month = all(table.is_optional for table in cut)
    _tables(reading, contents, text)
    if cut:
        text.say(
            f"The files of {', '.join(sorted({table.name for table in cut}))} are large,",
            "so only the top of each was read, and their rows, dates and faults are those of that part.",
            "" if contents.has_every_month else "So missing months were not looked for.",
            "Add --all to read them whole.",
        )
    _warnings(reading, text)
    _results(contents, settings, text)
    return str(text), True


def _row_limits(matches: list[TableFile]) -> dict[str, int]:
    """Claims are read whole if they can be, however large a look-up beside them is."""
    limits: dict[str, int] = {}
    for is_optional in (False, True):
        alike = [match for match in matches if match.table.is_optional == is_optional and not match.file.is_parquet]
        if bytes_to_copy(alike) > WHOLE_BELOW_BYTES:
            limits |= {match.file.name: max(1000, TOP_ROWS // len(alike)) for match in alike}
    return limits


def _tables(reading: Reading, contents: Contents | None, text: Text) -> None:
    text.say(f"Layout: {reading.layout}" if reading.matches else "No table was found.")
    files = defaultdict(list)
    for match in reading.matches:
        files[match.table.name].append(match.file.name)
    rows = [
        [
            name,
            names[0] if len(names) == 1 else counted(len(names), "file"),
            f"{sum(reading.rows[file] for file in names):,}" if contents else "",
            " to ".join(map(str, contents.dates.get(name, ()))) if contents else "",
        ]
        for name, names in sorted(files.items())
    ]
    if rows:
        text.table(["Table", "From", ">Rows", "Dates"] if contents else ["Table", "From", "", ""], rows)


def _warnings(reading: Reading, text: Text) -> None:
    text.heading("What is wrong")
    kinds = defaultdict(list)
    for note in reading.findings.notes:
        if note.severity == "warning":
            kinds[note.check_name].append(note.message)
    text.say(
        "Nothing that stops the reading." if kinds else "Nothing in the files' form or values.",
        "A build also looks for rows that contradict each other, and for thin months.",
    )
    for messages in kinds.values():
        for message in messages[:MAX_WARNINGS_OF_A_KIND]:
            text.say(f"Warning: {message}")
        if len(messages) > MAX_WARNINGS_OF_A_KIND:
            text.say(f"And {len(messages) - MAX_WARNINGS_OF_A_KIND:,} more of this kind.")


def _results(contents: Contents, settings: Settings, text: Text) -> None:
    text.heading("What these files can give")
    periods = Periods.of(contents, settings)
    if periods is None:
        text.say("Nothing: no medical claim has a date.")
        return
    text.say(
        f"The measurement year is {periods.year}, and CAD's triggers are from the {periods.months} months",
        f"from {periods.start}. Yes means that the columns and months are there. A verdict also takes enough patients,",
        "which the build counts.",
    )
    for result in possible_results(contents, periods, settings):
        text.items(f"{result.answer:<7}{result.title}", result.blocked_by or result.weakened_by)
    for limit in history_limits(contents, periods.year):
        text.say(limit)
