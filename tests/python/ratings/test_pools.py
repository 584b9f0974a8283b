"""Rule P5: an organization is rated as one subject, against everyone outside it."""

import numpy as np
import pandas as pd
import pytest
from python_models import load_model

ratings = load_model("int_ratings__ratings")
rate_ratings = load_model("int_ratings__rate_ratings")
KEY = {"comparison": "test", "peer_group": "all", "min_cases": 10}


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
    sides = np.where(np.arange(len(groups)) < members, "ACO", "")
    pools = groups.assign(subject_id=sides).groupby("subject_id", as_index=False).sum()
    pools["is_pooled"] = pools.subject_id == "ACO"
    table = model.rate(groups.assign(**KEY, **constants), pools.assign(pool="ACO", **KEY, **constants))
    found = table.to_pandas().set_index("subject_id")
    assert found.comparison["ACO"] == "test_pooled"
    return found


def rate_costs(sums, members):
    return rate_pool(ratings, sums, members, variant="all", chance_variance=np.nan)


def rate_counts(numerators, members, denominators=100):
    counts = pd.DataFrame({"subject_id": [f"group {number:02}" for number in range(len(numerators))]})
    return rate_pool(rate_ratings, counts.assign(numerator=numerators, denominator=denominators), members, stratum="")


def test_a_pool_of_one_group_is_as_reliable_as_that_group():
    costs = rate_costs(cost_sums([1.4, 1, 1.1, 0.9, 1], np.random.default_rng(1)), members=1)
    rates = rate_counts([80, 50, 60, 40, 50], members=1)
    for found in (costs, rates):
        assert found.reliability["ACO"] == pytest.approx(found.reliability["group 00"])
        assert found.verdict["ACO"] == "higher"


def test_two_like_halves_do_not_differ_although_each_has_a_large_outlier():
    """If outside groups weighed alike, as they do for a group, each half would look worse than the other."""
    pool = rate_counts([300, 70, 70, 70] * 2, members=4, denominators=[1000, 100, 100, 100] * 2).loc["ACO"]
    assert (pool.peer_rate, pool.verdict) == (pytest.approx(510 / 1300), "no_different")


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
