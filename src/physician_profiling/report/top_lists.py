"""What the overview may show of the costliest and the most used services and drugs."""

from collections import defaultdict
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby

from physician_profiling.report.suppression import MinCell
from physician_profiling.results import cad_summaries
from physician_profiling.results.cad_summaries import TopService
from physician_profiling.results.marts import Marts
from physician_profiling.titles import title
from physician_profiling.wording import label

LIST_TITLES = {
    "drg": "Hospital stays, by DRG",
    "principal_diagnosis": "Hospital stays, by principal diagnosis",
    "generic_name": "Drugs, by name",
    "therapeutic_class": "Drugs, by class",
}


@dataclass(frozen=True)
class Place:
    rank: int
    code_system: str | None  # None where the heading names it
    code: str
    title: str
    events: int
    cost: Decimal
    share_of_cost: float | None


@dataclass(frozen=True)
class TopList:
    is_related: bool
    ranked_by: str
    places: list[Place]
    hidden: int  # the places that are left out


def read_top_lists(marts: Marts, min_cell: MinCell) -> dict[str, list[TopList]]:
    """By heading, up to four lists."""
    betos = marts.betos_codes()
    sections = defaultdict(list)
    for (name, category, is_related, ranked_by), group in groupby(
        cad_summaries.top_services(marts), key=lambda row: (row.list_name, row.category, row.is_related, row.ranked_by)
    ):
        rows = list(group)
        shown = [_place(row, betos, min_cell) for row in rows if not min_cell.is_small(row.people)]
        heading = LIST_TITLES.get(name, f"{label(category)}, by CPT or HCPCS code")
        sections[heading].append(TopList(is_related, ranked_by, shown, hidden=len(rows) - len(shown)))
    return {heading: lists for heading, lists in sections.items() if any(each.places for each in lists)}


def _place(row: TopService, betos: dict[str, str], min_cell: MinCell) -> Place:
    if row.list_name == "hcpcs":
        # A CPT code's description is licensed, so it is given by its category of service.
        code_system, name = None, title("betos", betos.get(row.code))
    else:
        code_system, name = row.code_system, title(row.code_system, row.code)
    # Lists overlap (a drug is in a class), so exact counts could be subtracted.
    events = min_cell.rounded_up(row.events)
    return Place(row.list_rank, code_system, row.code, name, events, row.standard_cost, row.share_of_cost)
