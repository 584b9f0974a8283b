"""What a run says of its input, and of how many subjects it could rate."""

from dataclasses import dataclass

from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class Finding:
    check_name: str
    table_name: str
    source_file: str | None
    severity: str
    row_count: int
    message: str
    counts: str | None  # those of people or claims that the message gives, with spaces between
    message_without_counts: str | None


def findings(marts: Marts) -> list[Finding]:
    """The warnings first."""
    return marts.read(
        Finding, "from input_quality order by severity desc, check_name, table_name, source_file, message"
    )


@dataclass(frozen=True)
class RatingCoverage:
    level: str
    case_name: str
    subjects: int
    subjects_rated: int
    cases: int
    cases_rated: int
    cases_without_peers: int
    share_rated: float
    most_cases: int
    min_cases: int
    pooled_months: int | None
    pooled_share_rated: float | None


def rating_coverage(marts: Marts) -> list[RatingCoverage]:
    return marts.read(RatingCoverage, "from rating_coverage")
