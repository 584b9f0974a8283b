"""What the overview may show of input_quality, whose messages declare the counts that they give."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from itertools import combinations

from physician_profiling.report.suppression import Count, MinCell, unless
from physician_profiling.results import run
from physician_profiling.results.marts import Marts
from physician_profiling.results.run import Finding

OUTCOMES = ("rows_set_aside", "rows_repeated", "rows_reversed", "rows_used")
# The overview has tables of these counts, which may have to hide more than a finding alone would.
TABULATED = ("gem_list_left_out", "gem_list_against_claims")


@dataclass(frozen=True)
class FileAccount:
    table: str
    file: str
    rows: list[Count]  # read, and then each of the outcomes


@dataclass(frozen=True)
class ShownFinding:
    severity: str
    table: str
    message: str | None


@dataclass(frozen=True)
class InputAccount:
    files: list[FileAccount]
    findings: list[ShownFinding]


def read_findings(
    marts: Marts, min_cell: MinCell, cohort_counts: Collection[int], hidden_tables: Collection[str] = ()
) -> InputAccount:
    """The rows read and used of `hidden_tables` are hidden, whatever their number."""
    accounts: dict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    findings = []
    for row in run.findings(marts):
        is_account = row.check_name in ("rows_read", *OUTCOMES)
        if is_account:
            accounts[row.table_name, row.source_file or ""][row.check_name] = row.row_count
        is_detail = row.check_name.startswith(("set_aside_", "rows_joined", "file_not_needed"))
        if not (is_account or is_detail or row.check_name in TABULATED) or row.severity == "warning":
            findings.append(row)

    files = []
    totals: dict[str, list[int]] = defaultdict(list)
    for (table, file), counts in sorted(accounts.items()):
        hidden = {name for name, count in counts.items() if min_cell.is_small(count)}
        # Rows read is the one to go with them: the findings quote rows used.
        hidden |= {"rows_read"} if hidden else set()
        hidden |= {"rows_read", "rows_used"} if table in hidden_tables else set()
        rows = [unless(name in hidden, counts[name]) for name in ("rows_read", *OUTCOMES)]
        files.append(FileAccount(table, file, rows))
        totals[table] += [counts["rows_read"], counts["rows_used"]]

    shown = []
    for row in findings:
        known = [*cohort_counts, *totals[row.table_name]]
        shown.append(ShownFinding(row.severity, row.table_name, _message(row, min_cell, known)))
    return InputAccount(files, shown)


def _message(row: Finding, min_cell: MinCell, known: list[int]) -> str | None:
    """Without its counts if one is small, or close to another or to a known total."""
    if row.check_name in TABULATED and min_cell.size > 1:
        return row.message_without_counts
    counts = [int(count) for count in (row.counts or "").split()]
    from_each_other = [one - other for one, other in combinations(counts, 2)]
    from_known = [count - total for count in counts if count for total in known]
    return row.message_without_counts if min_cell.is_small(*counts, *from_each_other, *from_known) else row.message
