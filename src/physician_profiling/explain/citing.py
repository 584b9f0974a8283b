"""How a claim, a code and a name are cited."""

from physician_profiling.results import gem_groups
from physician_profiling.results.evidence import Claim, CodedClaim
from physician_profiling.results.marts import Marts
from physician_profiling.titles import title
from physician_profiling.wording import label

# These come with the codes and the risk terms, so only the finished text shows which of them need spelling out.
ABBREVIATIONS = {
    "HCC": "hierarchical condition category",
    "ICD": "International Classification of Diseases",
    "HCPCS": "Healthcare Common Procedure Coding System",
    "DRG": "diagnosis-related group",
    "NDC": "National Drug Code",
    "ACE": "angiotensin-converting enzyme",
    "ARB": "angiotensin receptor blocker",
    "LDL": "low-density lipoprotein",
}


def claim(row: Claim, line: int | None = None) -> str:
    text = row.claim_id
    if line is not None:
        text += f" line {line}"
    if row.data_source:
        text += f" ({row.data_source})"
    return text


def code(row: CodedClaim) -> str:
    if not row.code:
        return "no code"
    return f"{label(row.code_system)} {row.code}" if row.code_system else row.code


def code_title(row: CodedClaim) -> str:
    return title(row.code_system, row.code)


def named(identifier: str, names: dict[str, str], kind: str = "") -> str:
    return f"{names[identifier]} ({kind}{identifier})" if identifier in names else f"{kind}{identifier}"


class GroupNames:
    def __init__(self, marts: Marts) -> None:
        self._names, self._facility_ids = marts.group_names(), gem_groups.facility_ids(marts)

    def of(self, tin: str) -> str:
        return named(tin, self._names, "facility " if tin in self._facility_ids else "TIN ")
