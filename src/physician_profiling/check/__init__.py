"""What a folder of input holds and what can be computed from it, without a build."""

from collections import defaultdict
from pathlib import Path

import duckdb

from physician_profiling.check import periods, populations
from physician_profiling.check.contents import Contents, survey, tables_of
from physician_profiling.check.results import history_limits, possible_results
from physician_profiling.check.settings import Settings
from physician_profiling.environment import memory_limit
from physician_profiling.errors import UserError
from physician_profiling.inputs.finding.matching import TableFile
from physician_profiling.inputs.options import Options
from physician_profiling.inputs.reader import Reading, bytes_to_copy, open_folder
from physician_profiling.period import Period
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
                text.say("A build would stop. Fix these problems, and check again to see which results are possible.")
                return str(text), False
            reading.progress.doing = "finding the dates"
            contents = survey(connection, SCHEMA, reading.matches, settings.managed_care == "include")
            cut = [match.table for match in reading.matches if match.file.name in row_limits]
            contents.has_every_month = all(table.is_optional for table in cut)
            period = _period(contents, settings)
            tables = tables_of(reading.matches)
            organizations = populations.read_organizations(connection, tables)
            patient_list = None
            if period and options.reads_attribution:
                patient_list = populations.read_list(connection, tables, period.end)

    _tables(reading, contents, text)
    if cut:
        text.say(
            f"The files of {', '.join(sorted({table.name for table in cut}))} are large,",
            "so only the top of each was read. The row counts, dates and problems shown are for that part only.",
            "" if contents.has_every_month else "Missing months were not looked for.",
            "Add --all to read them whole.",
        )
    _warnings(reading, text)
    if not _periods(contents, settings, patient_list, text):
        return str(text), False
    text.heading("Patient list and organizations")
    if patient_list:
        populations.say_list(patient_list, text)
        # In the tops of large files, the period or the rows in force may have been missed.
        is_sure = contents.has_every_month and not any(table.feeds == "attribution" for table in cut)
        if patient_list.why_refused and is_sure:
            text.say("A build would stop:", patient_list.why_refused)
            return str(text), False
    elif not options.reads_attribution:
        _unused_list(reading, text)
    populations.say_organizations(organizations, text)
    populations.say_contacts(contents.filled, text)
    text.heading("Which results these files can produce")
    if period:
        _results(contents, period, settings, patient_list.faults if patient_list else [], text)
    else:
        text.say("None, because no medical claim has a date. Supply claim_start_date.")
    return str(text), True


def _period(contents: Contents, settings: Settings) -> Period | None:
    """None when no claim has a date. The top of a file may have no `latest`, and then the default stands in."""
    if not contents.months.lines:
        return None
    return periods.chosen_period(contents.months, settings) or periods.default_period(contents.months)


def _periods(contents: Contents, settings: Settings, patient_list: populations.PatientList | None, text: Text) -> bool:
    """Returns whether a build would accept the period."""
    if not contents.months.lines:
        is_refused = contents.has_every_month and bool(settings.gem_period_end or settings.gem_years_back)
        if is_refused:
            text.say("A build would stop: no medical claim has a date, so no period can be measured.")
        return not is_refused
    text.heading("Which periods these files can support")
    if not contents.has_every_month:
        text.say(
            "To find out, add --all, which reads every month's lines. Without it, a default or latest period below is",
            "a guess from the first rows of the files, and the build may choose another.",
        )
        return True
    periods.say_periods(contents.months, settings, patient_list, text)
    if reason := periods.why_refused(contents.months, settings):
        text.say("A build would stop:", reason)
    return reason is None


def _unused_list(reading: Reading, text: Text) -> None:
    unread = [note.message for note in reading.findings.notes if note.check_name == "patient_list_not_read"]
    text.say(
        "Patients will be attributed to groups by their claims.",
        "" if unread else "No file is a supplied patient list.",
    )
    _say_some(unread, text)


def _say_some(messages: list[str], text: Text) -> None:
    for message in messages[:MAX_WARNINGS_OF_A_KIND]:
        text.say(message)
    if len(messages) > MAX_WARNINGS_OF_A_KIND:
        text.say(f"And {len(messages) - MAX_WARNINGS_OF_A_KIND:,} more of this kind.")


def _row_limits(matches: list[TableFile]) -> dict[str, int]:
    """Claims are read whole if they can be, however large a look-up beside them is."""
    limits: dict[str, int] = {}
    for is_optional in (False, True):
        alike = [match for match in matches if match.table.is_optional == is_optional and not match.file.is_parquet]
        if bytes_to_copy(alike) > WHOLE_BELOW_BYTES:
            limits |= {match.file.name: max(1000, TOP_ROWS // len(alike)) for match in alike}
    return limits


def _tables(reading: Reading, contents: Contents | None, text: Text) -> None:
    text.say(f"Layout: {reading.layout}" if reading.matches else "No file can be read as an input table yet.")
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
        "The files can be read, with the warnings below." if kinds else "No problem was found in the files or values.",
        "A build also looks for rows that contradict each other, which this check does not.",
    )
    for messages in kinds.values():
        _say_some([f"Warning: {message}" for message in messages], text)


def _results(contents: Contents, period: Period, settings: Settings, list_faults: list[str], text: Text) -> None:
    cad_months = counted(settings.cad_identification_months, "month")
    text.say(
        f"The measurement {'year' if period.is_calendar_year else 'period'} is {period}.",
        "Coronary artery disease (CAD) episodes start with a revascularization",
        f"in the {cad_months} from {settings.cad_start(period)}.",
        "Yes means that the files have the columns and months that a result needs, and Partly that the result would",
        "be incomplete. A comparison with peers also needs enough patients, which only a build can count.",
    )
    for result in possible_results(contents, period, settings, list_faults):
        text.items(f"{result.answer:<7}{result.title}", result.blocked_by or result.weakened_by)
    for limit in history_limits(contents, period, settings.gem_rules):
        text.say(limit)
