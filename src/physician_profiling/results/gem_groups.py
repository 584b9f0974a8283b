"""GEM's medical groups, and who belongs to them."""

from dataclasses import dataclass

from physician_profiling.results.marts import Marts


@dataclass(frozen=True)
class MedicalGroup:
    tin: str
    group_size: int
    plurality_specialty: str | None


def medical_groups(marts: Marts) -> list[MedicalGroup]:
    return marts.read(MedicalGroup, "from gem_groups where is_medical_group")


def why_no_medical_group(marts: Marts, tin: str) -> str | None:
    """None for a medical group, and for a TIN that GEM did not see."""
    reasons = marts.values(str, "select exclusion_reason from gem_groups where tin = ? and not is_medical_group", tin)
    return reasons[0] if reasons else None


@dataclass(frozen=True)
class Member:
    tin: str
    provider_id: str
    specialty_code: str
    specialty: str | None  # the one of GEM's seven that their visits count in


def members(marts: Marts) -> list[Member]:
    return marts.read(Member, "from gem_group_providers order by provider_id")
