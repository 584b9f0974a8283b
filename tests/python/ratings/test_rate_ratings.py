"""Beta-binomial reliability and verdicts, on groups whose true rates are known."""

import numpy as np
import pandas as pd
import pytest
from python_models import load_model

ratings = load_model("int_ratings__rate_ratings")


def rate(numerators, denominators, peer_groups="1", min_cases=10, strata="", subjects=None):
    counts = pd.DataFrame({"numerator": numerators, "denominator": denominators, "peer_group": peer_groups})
    subjects = subjects or [f"{n:05}" for n in range(len(counts))]
    counts = counts.assign(comparison="test", subject_id=subjects, stratum=strata, min_cases=min_cases)
    return ratings.rate(counts).to_pandas().sort_values("subject_id", ignore_index=True)


def simulate(sets, groups, mean_patients, usual_rate, spread):
    """True log odds are normal, which is not the model's own assumption, and group sizes are lognormal."""
    random = np.random.default_rng(0)
    count = sets * groups
    truth = 1 / (1 + np.exp(-random.normal(np.log(usual_rate / (1 - usual_rate)), spread, count)))
    patients = np.ceil(mean_patients * random.lognormal(-0.5, 1, count)).astype(int)
    met = random.binomial(patients, truth)
    return rate(met, patients, (np.arange(count) // groups).astype(str)).assign(truth=truth, raw=met / patients)


@pytest.mark.parametrize(
    ("sets", "groups", "mean_patients", "usual_rate"), [(20, 150, 40, 0.6), (20, 150, 40, 0.9), (80, 10, 200, 0.6)]
)
def test_simulated_intervals_cover_and_shrinkage_lowers_the_error(sets, groups, mean_patients, usual_rate):
    found = simulate(sets, groups, mean_patients, usual_rate, spread=0.4)
    coverage = found.truth.between(found.shrunken_ci_low, found.shrunken_ci_high).mean()
    raw_error, shrunken_error = (((found[name] - found.truth) ** 2).mean() ** 0.5 for name in ("raw", "shrunken_rate"))
    print(f"coverage {coverage:.3f}, RMSE {raw_error:.3f} raw, {shrunken_error:.3f} shrunken")
    assert 0.92 < coverage < 0.98
    assert shrunken_error < 0.85 * raw_error


@pytest.mark.parametrize(("sets", "groups"), [(20, 150), (100, 5)])
def test_simulated_groups_that_do_not_differ_are_not_told_that_they_do(sets, groups):
    found = simulate(sets, groups, 100, 0.7, spread=0).query("~verdict.str.startswith('too_few')")
    told = found.verdict != "no_different"
    print(f"{told.sum()} of {len(told)} told higher or lower")
    assert told.mean() < 0.02


def test_equal_sizes_agree_with_the_method_of_moments():
    """Rates of 0.4 and 0.6 have variance 0.01, of which 0.25 / 100 is chance: reliability is near 0.75."""
    found = rate([40, 60] * 200, 100)
    assert found.peer_rate[0] == pytest.approx((199 * 0.4 + 200 * 0.6) / 399)
    assert found.reliability[0] == pytest.approx(0.75, abs=0.02)
    assert found.shrunken_rate[1] == pytest.approx(0.5 + 0.1 * found.reliability[1], abs=1e-4)


def test_verdicts_need_patients_and_peers():
    assert rate([100, 500, 900, 4], [1000, 1000, 1000, 9]).verdict.tolist() == [
        *("lower", "no_different", "higher", "too_few_own_cases")
    ]
    assert set(rate([100, 900], 1000).verdict) == {"too_few_peer_cases"}
    assert rate([900, 1, 1], [1000, 4, 5]).verdict[0] == "too_few_peer_cases"


@pytest.mark.parametrize("met", [0, 50])
def test_when_all_or_none_meet_a_measure_nobody_differs(met):
    found = rate([met] * 3, 50)
    assert (set(found.verdict), set(found.reliability), set(found.shrunken_rate)) == ({"no_different"}, {0}, {met / 50})


def test_the_peers_rate_is_the_others_at_the_groups_own_mix_of_strata():
    found = rate([9, 45, 80, 20, 80, 20], [10, 90, 100, 100, 100, 100], strata=[*"xyxyxy"], subjects=[*"aabbcc"])
    assert (found.numerator[0], found.denominator[0]) == (54, 100)
    assert found.peer_rate[0] == pytest.approx(0.1 * 0.8 + 0.9 * 0.2)


def test_patients_whom_no_other_group_has_the_like_of_give_no_verdict():
    found = rate([10, 90, 90, 90], 100, strata=[*"yxxx"])
    assert found.verdict.tolist() == ["too_few_peer_cases", *["no_different"] * 3]


def test_one_miss_is_no_verdict_against_peers_who_missed_none():
    found = rate([49, 50, 50, 50], 50)
    assert found.peer_rate[0] == 1 and set(found.verdict) == {"no_different"}


def test_a_group_with_half_the_patients_is_no_part_of_its_own_benchmark():
    found = rate([1200, *[50] * 20], [2000, *[100] * 20])
    assert (found.peer_rate[0], found.verdict[0]) == (pytest.approx(0.5), "higher")
    assert set(found.verdict[1:]) == {"no_different"}
