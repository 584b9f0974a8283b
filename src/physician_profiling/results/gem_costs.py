"""Total cost of care for the year: each person's, and each group's against its peers'."""

from dataclasses import dataclass
from decimal import Decimal

from physician_profiling.results.costs import CategoryCost, Driver, ServiceDifference
from physician_profiling.results.evidence import Condition
from physician_profiling.results.marts import Marts
from physician_profiling.results.ratings import Rating, as_rating

USES_OF_CARE = ("admissions", "emergency_visits", "post_acute_days")
# A group is rated in each specialty apart, so the two together are the subject.
SUBJECT = "specialty || ' ' || tin as subject, specialty as peer_group"
_PEOPLE_WITH_USE = ", ".join(f"count_if(observed_{use} > 0)::bigint as {use}" for use in USES_OF_CARE)
# By TIN, specialty and driver: the patients who have any of that category of cost, or of that utilization.
PEOPLE_WITH_ANY = f"""
    select tin, specialty, category as driver, count(*) as people
    from gem_beneficiary_category_costs inner join gem_attributions using (person_id)
    group by all
    union all
    unpivot (
        select tin, specialty, {_PEOPLE_WITH_USE}
        from gem_beneficiary_costs inner join gem_attributions using (person_id)
        group by all
    ) on columns(* exclude (tin, specialty))
"""


def subject(tin: str, specialty: str) -> str:
    return f"{specialty} {tin}"


@dataclass(frozen=True)
class PersonCost:
    total_cost: Decimal
    observed_cost: float  # after the cap
    risk_score: float
    expected_cost: float
    age_band: str
    is_male: bool | None
    was_covered_year_before: bool
    v28_score: float | None  # None under the published rules, or when nobody has a score
    has_esrd: bool | None


def person_cost(marts: Marts, person_id: str) -> PersonCost | None:
    return marts.read_one(PersonCost, "from gem_beneficiary_costs where person_id = ?", person_id)


def category_costs(marts: Marts, person_id: str) -> list[CategoryCost]:
    clauses = "from gem_beneficiary_category_costs where person_id = ? order by standard_cost desc, category"
    return marts.read(CategoryCost, clauses, person_id)


def conditions(marts: Marts, person_id: str) -> list[Condition]:
    return marts.read(
        Condition,
        "from gem_cost_hccs inner join gem_cost_coefficients on outcome = 'cost' and term = 'hcc_' || hcc "
        "where person_id = ? order by hcc",
        person_id,
    )


@dataclass(frozen=True)
class Term:
    term: str
    coefficient: float | None  # None when it is not in the model


def risk_terms(marts: Marts) -> list[Term]:
    return marts.read(Term, "from gem_cost_coefficients where outcome = 'cost'")


@dataclass(frozen=True)
class GroupCost(Rating):
    tin: str
    specialty: str
    patients: int
    observed_per_patient: float
    expected_per_patient: float

    @property
    def expected_cost(self) -> float:
        return self.expected_per_patient


def group_costs(marts: Marts) -> list[GroupCost]:
    """Of a group's specialties the scorecard's is first, and then the largest."""
    costs = as_rating("gem_group_costs", "observed_to_expected", "peer_ratio", "shrunken_ratio")
    return marts.read(
        GroupCost,
        f"from {costs} inner join (select tin, cost_specialty from gem_group_scorecards) using (tin) "
        "order by specialty != cost_specialty, patients desc, specialty",
    )


def drivers(marts: Marts) -> list[Driver]:
    """The marts have the figures. The patients behind each are counted here."""
    # The peers' use is what this group's patients would have, at the other groups' ratio of observed to expected.
    use_per_patient = " union all ".join(
        f"select tin, specialty, '{use}', {use}_per_1000 / 1000, expected_{use}_per_1000 * others_{use}_ratio / 1000 "
        f"from gem_group_costs where peer_ratio is not null and {use}_per_1000 is not null"
        for use in USES_OF_CARE
    )
    with_counts = f"""
        with counts as ({PEOPLE_WITH_ANY}),
        figures as (
            select tin, specialty, category as driver, observed_per_patient as own, peer_per_patient as peers
            from gem_group_category_costs
            union all {use_per_patient}
        )
        select
            {SUBJECT}, driver, own, peers, null as episodes,
            coalesce(people, 0) as with_any,
            sum(with_any) over (partition by specialty, driver) - with_any as peers_with_any
        from figures left join counts using (tin, specialty, driver)
    """
    return marts.read(Driver, f"from ({with_counts}) order by subject, driver")


def service_differences(marts: Marts) -> list[ServiceDifference]:
    renamed = f"""
        select
            {SUBJECT}, code_system, code, cost_per_patient as own, peer_cost_per_patient as peers,
            patients_with_any as with_any, peer_patients_with_any as peers_with_any
        from gem_service_differences
    """
    return marts.read(ServiceDifference, f"from ({renamed})")
