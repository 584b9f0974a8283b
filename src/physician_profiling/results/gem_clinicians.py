"""Clinicians' panels (rule S2). They have the results that a group has, with the panel's key where it has its TIN."""

from dataclasses import dataclass

from physician_profiling.results.gem_costs import GroupCost
from physician_profiling.results.gem_quality import Composite, GroupRate
from physician_profiling.results.marts import Marts
from physician_profiling.results.ratings import as_rating

KEY = "concat_ws(' ', specialty, length(tin), tin, provider_id)"


@dataclass(frozen=True)
class PanelSize:
    key: str
    tin: str
    specialty: str
    provider_id: str
    patients: int


def panels(marts: Marts) -> list[PanelSize]:
    """Primary care is first."""
    order = "specialty != 'primary_care', specialty, provider_id"
    return marts.read(PanelSize, f"from (select *, {KEY} as key from gem_clinician_scorecards) order by {order}")


def costs(marts: Marts) -> list[GroupCost]:
    renamed = f"""
        select
            {KEY} as tin, specialty, patients, cost_verdict as verdict, cost_conclusion as conclusion,
            cost_reliability as reliability, cost_observed_to_expected as observed, cost_peer_ratio as peers,
            cost_shrunken_ratio as shrunken, cost_ci_low as shrunken_ci_low, cost_ci_high as shrunken_ci_high,
            cost_per_patient as observed_per_patient, cost_expected_per_patient as expected_per_patient
        from gem_clinician_scorecards
        where cost_per_patient is not null
    """
    return marts.read(GroupCost, f"from ({renamed})")


def composites(marts: Marts) -> list[Composite]:
    renamed = f"""
        select
            {KEY} as tin, quality_patients as patients, quality_verdict as verdict, quality_conclusion as conclusion,
            quality_reliability as reliability, quality_composite as observed, quality_peer_composite as peers,
            quality_shrunken_composite as shrunken, quality_ci_low as shrunken_ci_low,
            quality_ci_high as shrunken_ci_high
        from gem_clinician_scorecards
        where quality_patients > 0
    """
    return marts.read(Composite, f"from ({renamed})")


def rates(marts: Marts) -> list[GroupRate]:
    keyed = f"(select * replace ({KEY} as tin) from gem_clinician_rates)"
    return marts.read(GroupRate, f"from {as_rating(keyed, 'rate', 'peer_rate', 'shrunken_rate')} order by measure_id")
