"""Organizations (rule P5): their TINs, and their results against everyone outside.

The results come in the classes that groups' do, with the organization's name where a group has its TIN.
"""

from physician_profiling.results import gem_costs
from physician_profiling.results.cad_ratings import EpisodeRating
from physician_profiling.results.costs import Driver
from physician_profiling.results.gem_costs import GroupCost
from physician_profiling.results.gem_quality import Composite, GroupRate
from physician_profiling.results.marts import Marts
from physician_profiling.results.ratings import as_rating

NOBODY_OUTSIDE = "nobody_outside"


def _named_as_tin(mart: str) -> str:
    return f"(select *, organization as tin from {mart})"


def members(marts: Marts) -> dict[str, list[str]]:
    """The TINs of each organization, whether or not they are medical groups."""
    sql = "select (organization, list(tin order by tin)) from group_organizations group by organization order by 1"
    return dict(marts.values(tuple, sql))


def costs(marts: Marts) -> list[GroupCost]:
    """Of primary care patients."""
    rated = as_rating(_named_as_tin("gem_organization_costs"), "observed_to_expected", "peer_ratio", "shrunken_ratio")
    return marts.read(GroupCost, f"from {rated}")


def drivers(marts: Marts) -> list[Driver]:
    """The subject is the organization's name. With nobody outside, the peers' figures are None."""
    uses = " union all ".join(
        f"select organization, '{use}', {use}_per_1000 / 1000, "
        f"if(peer_ratio is not null, expected_{use}_per_1000 * others_{use}_ratio / 1000, null) "
        f"from gem_organization_costs where {use}_per_1000 is not null"
        for use in gem_costs.USES_OF_CARE
    )
    with_counts = f"""
        with counts as (
            select organization, driver, sum(people)::bigint as people
            from ({gem_costs.PEOPLE_WITH_ANY}) left join group_organizations using (tin)
            where specialty = 'primary_care'
            group by all
        ),
        totals as (select driver, sum(people)::bigint as everyone from counts group by driver),
        figures as (
            select organization, category as driver, observed_per_patient as own, peer_per_patient as peers
            from gem_organization_category_costs
            union all {uses}
        )
        select
            organization as subject, 'primary_care' as peer_group, driver, own, peers, null as episodes,
            coalesce(people, 0) as with_any, coalesce(everyone, 0) - with_any as peers_with_any
        from figures left join counts using (organization, driver) left join totals using (driver)
    """
    return marts.read(Driver, f"from ({with_counts}) order by subject, driver")


def rates(marts: Marts) -> list[GroupRate]:
    rated = as_rating(_named_as_tin("gem_organization_rates"), "rate", "peer_rate", "shrunken_rate")
    return marts.read(GroupRate, f"from {rated} order by tin, measure_id")


def composites(marts: Marts) -> list[Composite]:
    renamed = """
        select
            organization as tin, quality_patients as patients, quality_verdict as verdict,
            quality_conclusion as conclusion, quality_reliability as reliability, quality_composite as observed,
            quality_peer_composite as peers, quality_shrunken_composite as shrunken,
            quality_ci_low as shrunken_ci_low, quality_ci_high as shrunken_ci_high
        from gem_organization_scorecards
    """
    return marts.read(Composite, f"from ({renamed}) where patients > 0 or verdict = '{NOBODY_OUTSIDE}'")


def episode_ratings(marts: Marts) -> list[EpisodeRating]:
    named = "(select *, organization as subject from cad_organization_results)"
    return marts.read(EpisodeRating, f"from {as_rating(named, 'observed_to_expected', 'peer_ratio', 'shrunken_ratio')}")
