"""What the overview may show of input_quality, whose messages declare the counts that they give."""

import re
from collections import defaultdict
from collections.abc import Collection
from itertools import combinations

from physician_profiling.database import Marts, Row
from physician_profiling.report.suppression import MinCell, unless
from physician_profiling.wording import label

OUTCOMES = ("rows_set_aside", "rows_repeated", "rows_reversed", "rows_used")


def read_findings(marts: Marts, min_cell: MinCell, cohort_counts: Collection[int]) -> Row:
    accounts: dict[tuple[str, str], dict[str, int]] = defaultdict(dict)
    findings = []
    for row in marts.rows("from input_quality order by severity desc, check_name, table_name, source_file, message"):
        is_account = row.check_name in ("rows_read", *OUTCOMES)
        if is_account:
            accounts[row.table_name, row.source_file or ""][row.check_name] = row.row_count
        is_detail = row.check_name.startswith(("set_aside_", "rows_joined", "file_not_needed"))
        if not (is_account or is_detail) or row.severity == "warning":
            findings.append(row)

    files = []
    totals: dict[str, list[int]] = defaultdict(list)
    for (table, file), counts in sorted(accounts.items()):
        hidden = {name for name, count in counts.items() if min_cell.is_small(count)}
        # Rows read is the one to go with them: the findings quote rows used.
        hidden |= {"rows_read"} if hidden else set()
        rows = [unless(name in hidden, counts[name]) for name in ("rows_read", *OUTCOMES)]
        files.append(Row(table=table, file=file, rows=rows))
        totals[table] += [counts["rows_read"], counts["rows_used"]]

    return Row(
        files=files,
        findings=[
            Row(severity=row.severity, table=row.table_name, message=_message(row, min_cell, known))
            for row in findings
            for known in [[*cohort_counts, *totals[row.table_name]]]
        ],
    )


def _message(row: Row, min_cell: MinCell, known: list[int]) -> str:
    """Without its counts if one is small, or close to another or to a known total."""
    if hasattr(row, "counts"):
        counts, without_counts = [int(count) for count in (row.counts or "").split()], row.message_without_counts
    else:
        # In a database of an earlier release a finding does not declare its counts, so any number may be one.
        counts = [int(number) for number in re.findall(r"\b\d+\b", row.message.replace(",", ""))]
        without_counts = f"{label(row.check_name)}. The confidential report has this finding in full."
    differences = [a - b for a, b in combinations(counts, 2)] + [a - b for a in counts if a for b in known]
    return without_counts if min_cell.is_small(*counts, *differences) else row.message
