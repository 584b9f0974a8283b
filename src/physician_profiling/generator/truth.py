"""The effects that episode costs, total costs and quality of care are generated from.

Episode cost
------------
An episode's mean_cost is the mean of cad_episodes.total_cost, over both strata together, for a person with that gender,
those Hierarchical Condition Categories (HCCs) and that managing physician:

    score     = intercept + male (if male) + the coefficient of each HCC in the prior period
    mean_cost = exp(score) * physician factor      with multiplicative effects (link: log)
    mean_cost = score * physician factor           with additive effects (link: identity)

Physician factors are log-normal with a mean of 1, and are independent of case mix. Effects work through the amount of
related care (visits, tests, stays and repeat revascularizations) and never through prices, so they survive price
standardization. Most of the noise comes from whether a stay happens, so its variance grows with the mean under either
link.

When you check an estimate against the truth:

- The truth holds for `cost_basis: paid`, `cad_drug_list: published` and prices that are derived from the data.
- observed_cost is winsorized, which shrinks effects. Set `cad_winsorize: [0, 1]` to compare coefficients.
- The observed-to-expected (O/E) ratio estimates a physician's factor relative to the mean factor over all episodes,
  which is near 1 but not exactly 1.
- An episode that is attributed to someone other than its managing physician still carries the manager's factor. So a
  provider's true ratio is the mean factor of the managers of their attributed episodes.
- An included person with a short gap in coverage loses the care of that gap, which lasts at most 45 days.
- Patients of one physician share a factor. Unless physician_spread is 0, a model that treats episodes as independent
  therefore gives too narrow an interval for its intercept.

Practices and clinicians
------------------------
quality_effects gives what each primary care practice adds to the log odds that its patients get each recommended test
in a year, are prescribed a beta blocker or an anti-rheumatic drug when one is due, and collect each refill (or, with
current care, are steady with refills). Everyday care meets some measures too, so rates differ by less than these
effects. Specialists' groups have no effects of their own.

cost_factors gives each primary care practice's factor on its patients' mean medical cost in a year, after the cap. It
works through the amount of everyday care other than visits, so it does not change who is attributed. More tests also
meet more quality measures, so set cost_spread to 0 to study quality alone.

sickness_factors multiplies the chance of every chronic condition, with or without an HCC. It is independent of a
practice's effects on cost and quality.

clinician_quality_effects and clinician_cost_factors give each primary care clinician's own effects, on top of their
practice's. They follow a person's usual clinician, who is not always the one whom the person saw most.
"""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pyarrow as pa

from physician_profiling.generator.arrays import NONE, Array
from physician_profiling.generator.catalog import CONDITIONS, HAS_HCC, MANAGER, PRACTICES, ROLE_NAMES
from physician_profiling.generator.network import SKEWED_TIN, Network
from physician_profiling.generator.options import Options
from physician_profiling.generator.people import People

BASE_COST = 9000.0
MALE_FACTOR = 0.93
MALE_DOLLARS = -700.0


@dataclass(frozen=True)
class Truth:
    """The mean of an episode's total_cost is inverse_link(sum of its coefficients) times its physician's factor.

    Terms are named as in cad_risk_coefficients; one that is absent has no effect.
    """

    link: str
    coefficients: dict[str, float]
    physician_factors: dict[str, float]
    quality_effects: dict[str, float] = field(default_factory=dict)
    """By primary care TIN: what it adds to the log odds that its patients get recommended care."""
    cost_factors: dict[str, float] = field(default_factory=dict)
    """By primary care TIN: what multiplies its patients' mean medical cost in a year, after the cap."""
    sickness_factors: dict[str, float] = field(default_factory=dict)
    """By primary care TIN: what multiplies its patients' chance of each chronic condition."""
    practice_kinds: dict[str, str] = field(default_factory=dict)
    """By primary care TIN: a kind of practices.csv, or else group. A clinic with no TIN is listed by its NPI."""
    clinician_quality_effects: dict[str, float] = field(default_factory=dict)
    """By a patient's usual primary care clinician: what they add to their practice's quality effect."""
    clinician_cost_factors: dict[str, float] = field(default_factory=dict)
    """Likewise: what multiplies their practice's cost factor."""


def coefficients(options: Options) -> dict[str, float]:
    multiplies = options.effects == "multiplicative"
    terms = {"intercept": (BASE_COST, BASE_COST), "male": (MALE_FACTOR, MALE_DOLLARS)}
    terms |= {
        f"hcc_{condition.hcc}": (condition.factor, condition.dollars) for condition in CONDITIONS if condition.hcc
    }
    return {
        term: float(np.log(factor) if multiplies else dollars)
        * (options.comorbidity_strength if term.startswith("hcc") else 1)
        for term, (factor, dollars) in terms.items()
    }


def describe_truth(network: Network, options: Options) -> Truth:
    manages = np.isin(network.role, [ROLE_NAMES.index("primary_care"), ROLE_NAMES.index("cardiology")])
    manages &= ~np.isin(network.specialty.to_numpy(zero_copy_only=False), ["50", "97"])
    physicians = network.provider_ids.filter(manages).to_pylist()
    is_primary = network.role == ROLE_NAMES.index("primary_care")
    tins = network.tin_ids.take(network.tin[is_primary]).to_pylist()

    def by_practice(values: Array) -> dict[str, Any]:
        return dict(zip(tins, values[is_primary].tolist(), strict=True))

    # An assistant sees a physician's patients, and is nobody's usual clinician.
    is_usual = is_primary & (np.arange(len(network.role)) < network.markets * network.market_size)
    clinicians = network.provider_ids.filter(is_usual).to_pylist()

    return Truth(
        link="log" if options.effects == "multiplicative" else "identity",
        coefficients=coefficients(options),
        physician_factors=dict(zip(physicians, network.cost_factor[manages].tolist(), strict=True)),
        quality_effects=by_practice(network.quality),
        cost_factors=by_practice(network.intensity),
        sickness_factors=by_practice(network.sickness),
        practice_kinds=by_practice(_practice_kinds(network)),
        clinician_quality_effects=dict(zip(clinicians, network.own_quality[is_usual].tolist(), strict=True)),
        clinician_cost_factors=dict(zip(clinicians, network.own_intensity[is_usual].tolist(), strict=True)),
    )


def _practice_kinds(network: Network) -> Array:
    """By provider. An ordinary practice may happen to be solo too."""
    names = np.array([practice["kind"] for practice in PRACTICES])
    is_alone = np.bincount(network.tin)[network.tin] == 1
    return np.select([network.practice_kind != NONE, is_alone], [names[network.practice_kind], "solo"], "group")


def true_practices(people: People, rows: Array, network: Network) -> pa.Table:
    """The group that bills for each person's usual primary care."""
    usual = people.usual_provider[rows, ROLE_NAMES.index("primary_care")]
    tin = np.where(people.in_skewed_tin[rows], SKEWED_TIN, network.tin[usual])
    return pa.table({"person_id": people.ids().take(rows), "tin": network.tin_ids.take(tin)})


def mean_episode_cost(people: People, network: Network, options: Options) -> Array:
    terms = np.column_stack([np.ones(len(people)), people.is_male, people.has[:, HAS_HCC]])
    score = (terms * list(coefficients(options).values())).sum(axis=1)
    case_mix_cost = np.exp(score) if options.effects == "multiplicative" else score
    return case_mix_cost * network.cost_factor[people.usual_provider[:, MANAGER]]
