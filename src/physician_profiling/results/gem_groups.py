"""GEM's medical groups, who belongs to them, and how a supplied list of their patients differs from the claims."""

from dataclasses import dataclass

from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class MedicalGroup:
    tin: str
    group_size: int
    plurality_specialty: str | None
    clinic_line_count: int
    is_facility_id: bool


def medical_groups(marts: Marts) -> list[MedicalGroup]:
    return marts.read(MedicalGroup, "from gem_groups where is_medical_group")


def facility_ids(marts: Marts) -> set[str]:
    """The clinics whose claims have no TIN, and whose facility id stands in for one (rule U1)."""
    return set(marts.values(str, "select tin from gem_groups where is_facility_id"))


def why_no_medical_group(marts: Marts, tin: str) -> str | None:
    """None for a medical group, and for a TIN that GEM did not see."""
    reasons = marts.values(str, "select exclusion_reason from gem_groups where tin = ? and not is_medical_group", tin)
    return reasons[0] if reasons else None


@dataclass(frozen=True)
class Member:
    tin: str
    provider_id: str
    specialty_code: str | None
    specialty: str | None  # the one of GEM's seven that their visits count in


def members(marts: Marts) -> list[Member]:
    return marts.read(Member, "from gem_group_providers order by provider_id")


def one_provider_tins(marts: Marts) -> list[str]:
    """Each may be a Social Security number. A clinic's facility id is none, unless it is as long as one."""
    sql = "select tin from gem_groups where provider_count < 2 and (length(tin) = 9 or not is_facility_id)"
    return marts.values(str, sql)


def only_clinicians(marts: Marts) -> dict[str, str]:
    """By TIN, where one provider is the own clinician (rule P4) of all its patients who have one."""
    sql = "select (tin, min(provider_id)) from gem_attributions group by tin having count(distinct provider_id) = 1"
    return dict(marts.values(tuple, sql))


@dataclass(frozen=True)
class ListOutcome:
    specialty: str
    outcome: str
    people: int


def list_outcomes(marts: Marts) -> list[ListOutcome]:
    """Of eligible people. Primary care is first."""
    counts = "select specialty, outcome, count(*) as people from gem_list_comparison group by all"
    clauses = f"from ({counts}) where outcome != 'left_out' order by specialty != 'primary_care', specialty"
    return marts.read(ListOutcome, clauses)


def listed_but_left_out(marts: Marts) -> dict[str, int]:
    """People, by the reason that they are not eligible."""
    sql = """
        select (exclusion_reason, count(distinct person_id)) from gem_list_comparison
        where outcome = 'left_out'
        group by exclusion_reason
    """
    return dict(marts.values(tuple, sql))
