"""Rule P5: an organization is rated as one subject among the groups outside it."""

import numpy as np
import pandas as pd
import pytest
from python_models import load_model

ratings = load_model("int_ratings__ratings")
rate_ratings = load_model("int_ratings__rate_ratings")
KEY = {"comparison": "test", "peer_group": "all", "min_cases": 10}
ESTIMATES = ["reliability", "shrunken_ci_low", "shrunken_ci_high", "verdict"]


def cost_sums(true_ratios, generator, patients=150):
    """Each patient is expected to cost 1, and varies as much."""
    costs = generator.exponential(np.array(true_ratios)[:, np.newaxis], (len(true_ratios), patients))
    return pd.DataFrame(
        {
            "subject_id": [f"group {number:02}" for number in range(len(costs))],
            "cases": patients,
            "cases_left_out": 0,
            "observed_total": costs.sum(axis=1),
            "expected_total": float(patients),
            "observed_squares": (costs**2).sum(axis=1),
            "expected_squares": float(patients),
            "products": costs.sum(axis=1),
        }
    )


def rate_pool(model, groups, members, **constants):
    """The groups' ratings, and that of a pool of the first few."""
    pool = groups.iloc[:members].drop(columns="subject_id").sum().to_frame().T.astype(groups.dtypes.iloc[1:])
    pools = pd.concat([pool.assign(subject_id="ACO", is_pooled=True), groups.iloc[members:].assign(is_pooled=False)])
    table = model.rate(groups.assign(**KEY, **constants), pools.assign(pool="ACO", **KEY, **constants))
    found = table.to_pandas().set_index("subject_id")
    assert found.comparison["ACO"] == "test_pooled"
    return found


def rate_costs(sums, members):
    return rate_pool(ratings, sums, members, variant="all", chance_variance=np.nan)


def rate_counts(numerators, members):
    counts = pd.DataFrame({"subject_id": [f"group {number:02}" for number in range(len(numerators))]})
    return rate_pool(rate_ratings, counts.assign(numerator=numerators, denominator=100), members, stratum="")


def test_a_pool_of_one_group_has_that_groups_result():
    costs = rate_costs(cost_sums([1.4, 1, 1.1, 0.9, 1], np.random.default_rng(1)), members=1)
    rates = rate_counts([80, 50, 60, 40, 50], members=1)
    for found in (costs, rates):
        assert found.loc["ACO", ESTIMATES].tolist() == pytest.approx(found.loc["group 00", ESTIMATES].tolist())


def test_a_pool_with_half_the_patients_is_compared_with_the_other_half():
    sums = cost_sums([1.2] * 10 + [1] * 10, np.random.default_rng(2), patients=2000)
    pool = rate_costs(sums, members=10).loc["ACO"]
    assert (pool.verdict, pool.shrunken_ratio / pool.peer_ratio) == ("higher", pytest.approx(1.2, abs=0.03))
    pool = rate_counts([70] * 5 + [50] * 5, members=5).loc["ACO"]
    assert (pool.verdict, pool.peer_rate, pool.denominator) == ("higher", 0.5, 500)


def test_few_pools_are_flagged_when_no_group_differs():
    generator = np.random.default_rng(3)
    verdicts = [rate_costs(cost_sums([1] * 20, generator), members=8).verdict["ACO"] for _ in range(60)]
    assert verdicts.count("no_different") >= 57


def test_with_nobody_outside_there_is_no_estimate():
    pool = rate_costs(cost_sums([1] * 4, np.random.default_rng(4)), members=4).loc["ACO"]
    assert pool.no_verdict_reason == "nobody_outside" and np.isnan(pool.shrunken_ratio)
    pool = rate_counts([50, 60, 70], members=3).loc["ACO"]
    assert pool.verdict == "nobody_outside" and np.isnan(pool.peer_rate)
