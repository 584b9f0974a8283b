"""A physician's or a group's cost against peers, with its reasons: CAD episodes, and a group's total cost."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from typing import Any

from physician_profiling.database import Marts
from physician_profiling.report.drivers import Bar, Drivers, read_drivers
from physician_profiling.report.standing import Standing, cost_standing, episode_standing
from physician_profiling.report.suppression import HIDDEN, Hidden, HiddenInTree, MinCell, two_digits

USES_OF_CARE = ("admissions", "emergency_visits", "post_acute_days")
PEOPLE_WITH_USE = ", ".join(f"count_if(observed_{use} > 0)::bigint as {use}" for use in USES_OF_CARE)
USE_PER_PATIENT = " union all ".join(
    f"select tin, specialty, '{use}', {use}_per_1000 / 1000, expected_{use}_per_1000 * others_{use}_ratio / 1000 "
    f"from gem_group_costs where peer_ratio is not null and {use}_per_1000 is not null"
    for use in USES_OF_CARE
)

TOTAL_COST_DRIVERS = f"""
with counts as (
    select tin, specialty, category as driver, count(*) as with_any
    from gem_beneficiary_category_costs inner join gem_attributions using (person_id)
    group by all
    union all
    unpivot (
        select tin, specialty, {PEOPLE_WITH_USE}
        from gem_beneficiary_costs inner join gem_attributions using (person_id)
        group by all
    ) on columns(* exclude (tin, specialty))
),
figures as (
    select tin, specialty, category as driver, observed_per_patient as own, peer_per_patient as peers
    from gem_group_category_costs
    union all {USE_PER_PATIENT}
)
select
    specialty || ' ' || tin as subject, specialty as peer_group, driver, own, peers,
    coalesce(counts.with_any, 0) as with_any,
    sum(coalesce(counts.with_any, 0)) over (partition by specialty, driver) - coalesce(counts.with_any, 0)
        as peers_with_any
from figures left join counts using (tin, specialty, driver)
order by all
"""
TOTAL_COST_SERVICES = """
select
    specialty || ' ' || tin as subject, specialty as peer_group, code_system, code, cost_per_patient as own,
    peer_cost_per_patient as peers, patients_with_any as with_any, peer_patients_with_any as peers_with_any
from gem_service_differences
"""


@dataclass(frozen=True)
class Cost:
    unit: str  # episode or patient
    cases: Any  # their number, as it may be shown
    min_cases: int
    mean: float | None
    standing: Standing
    drivers: Drivers
    strata: dict[str, Standing] = field(default_factory=dict)  # in each that is compared
    specialty: str | None = None

    @property
    def is_rounded(self) -> bool:
        return isinstance(self.cases, Hidden)


def with_count_hidden(cost: Cost, shown_as: Hidden) -> Cost:
    """Each mean is a total over the count, and reliability follows from it, so in full they would give it away."""

    def rounded(bar: Bar) -> Bar:
        return Bar(bar.names, two_digits(bar.own), two_digits(bar.peers))

    services = map(rounded, cost.drivers.services)
    drivers = replace(
        cost.drivers,
        costs=[rounded(bar) for bar in cost.drivers.costs],
        # Few denominators give a whole number of admissions at the stated rate.
        uses={},
        uses_left_out=[*cost.drivers.uses, *cost.drivers.uses_left_out],
        services=[bar for bar in services if round(bar.own) != round(bar.peers)],
    )
    whole = cost.standing
    standing = Standing(
        whole.conclusion,
        whole.gap,
        reliability=HIDDEN,
        peer_dollars=whole.peer_dollars and two_digits(whole.peer_dollars),
        gap_dollars=whole.gap_dollars and two_digits(whole.gap_dollars),
    )
    return replace(cost, cases=shown_as, mean=cost.mean and two_digits(cost.mean), standing=standing, drivers=drivers)


def episode_costs(
    marts: Marts,
    level: str,
    cases: dict[str, int],
    hidden: HiddenInTree,
    repeats: HiddenInTree | None,
    min_cell: MinCell,
) -> dict[str, Cost]:
    """For the providers or the TINs in `cases`, less those whose rating rests on few episodes."""
    results, key = (
        ("cad_provider_reliability", "provider_id") if level == "cad_provider" else ("cad_group_results", "tin")
    )
    shared = (
        "subject_id as subject, peer_group, episodes_with_any as with_any, peer_episodes_with_any as peers_with_any"
    )
    drivers = read_drivers(
        marts.rows_if_built(
            "cad_cost_drivers",
            f"select {shared}, driver, episodes as cases, per_episode as own, peer_per_episode as peers "
            "from cad_cost_drivers where level = ? order by all",
            level,
        ),
        marts.rows_if_built(
            "cad_service_differences",
            f"select {shared}, code_system, code, cost_per_episode as own, peer_cost_per_episode as peers "
            "from cad_service_differences where level = ?",
            level,
        ),
        hidden,
        min_cell,
        repeats,
    )
    strata: dict[str, dict[str, Standing]] = defaultdict(dict)
    for row in marts.rows_if_built(table := f"{level}_stratum_results", f"from {table} order by stratum desc"):
        if (standing := episode_standing(row)).is_compared and not min_cell.is_small(row.episodes):
            strata[getattr(row, key)][row.stratum] = standing
    return {
        subject: Cost(
            "episode",
            cases[subject],
            int(marts.parameters["cad_min_episodes"]),
            row.observed_total / row.episodes if row.episodes else None,
            episode_standing(row),
            drivers.get(subject, Drivers()),
            strata[subject],
        )
        for row in marts.rows_if_built(results)
        if (subject := getattr(row, key)) in cases and not min_cell.is_small(row.episodes)
    }


def group_episode_costs(marts: Marts, with_colleagues: Collection[str], min_cell: MinCell) -> dict[str, Cost]:
    """A group's episodes are given as a range: less its physicians', they could be a small count.

    Where one physician has them all, the reasons are left to that physician's page, which may have to hide some.
    """
    counts = {row.tin: row.episodes + row.episodes_left_out for row in marts.rows_if_built("cad_group_results")}
    cases = {tin: count for tin, count in counts.items() if not min_cell.is_small(count)}
    hidden = {tin for tin in counts if tin not in cases or (min_cell.size > 1 and tin not in with_colleagues)}
    costs = episode_costs(marts, "cad_group", cases, HiddenInTree(hidden), None, min_cell)
    return costs if min_cell.step == 1 else {tin: _with_range(cost, min_cell) for tin, cost in costs.items()}


def _with_range(cost: Cost, min_cell: MinCell) -> Cost:
    most = min_cell.rounded_up(cost.cases)
    return with_count_hidden(cost, Hidden(f"{most - min_cell.step + 1:,} to {most:,}"))


def total_costs(marts: Marts, hidden_counts: Collection[tuple[str, str]], min_cell: MinCell) -> dict[str, list[Cost]]:
    """By TIN, in each specialty that may be shown. The scorecard's specialty is first."""
    if not marts.has("gem_group_costs"):
        return {}
    hidden = HiddenInTree({f"{specialty} {tin}" for tin, specialty in hidden_counts})
    drivers = read_drivers(marts.rows(TOTAL_COST_DRIVERS), marts.rows(TOTAL_COST_SERVICES), hidden, min_cell)
    costs = defaultdict(list)
    for row in marts.rows(
        "select costs.* from gem_group_costs as costs inner join gem_group_scorecards using (tin) "
        "order by specialty != cost_specialty, costs.patients desc, specialty"
    ):
        if not min_cell.is_small(row.patients):
            cost = Cost(
                "patient",
                row.patients,
                int(marts.parameters["gem_min_patients"]),
                row.observed_per_patient,
                cost_standing(row),
                drivers.get(f"{row.specialty} {row.tin}", Drivers()),
                specialty=row.specialty,
            )
            is_hidden = (row.tin, row.specialty) in hidden_counts
            costs[row.tin].append(with_count_hidden(cost, HIDDEN) if is_hidden else cost)
    return costs
