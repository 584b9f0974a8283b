"""Reliability, shrinkage, verdicts and tiers, on providers whose true ratios are known."""

import numpy as np
import pandas as pd
import pytest
from python_models import load_model

ratings = load_model("int_ratings__ratings")
RATIOS = ["observed_to_expected", "shrunken_ratio"]
VERDICT = ["verdict", "no_verdict_reason"]


def rate_table(pairs, min_episodes=10):
    """Through the sums that int_ratings__sums makes, which has a unit test of its own."""
    is_usable = pairs.expected > 0
    observed, expected = pairs.observed * is_usable, pairs.expected * is_usable
    addends = pairs[["peer_group", "subject_id"]].assign(
        cases=is_usable,
        cases_left_out=~is_usable,
        observed_total=observed,
        expected_total=expected,
        observed_squares=observed**2,
        expected_squares=expected**2,
        products=observed * expected,
    )
    sums = addends.sort_index().groupby(["peer_group", "subject_id"], sort=False).sum().reset_index()
    sums = sums.set_index("subject_id", drop=False).loc[pairs.subject_id.unique()].reset_index(drop=True)
    return ratings.rate(sums.assign(comparison="test", variant="only", min_cases=min_episodes, chance_variance=np.nan))


def rate(pairs, min_episodes=10):
    return rate_table(pairs, min_episodes).to_pandas().set_index("subject_id")


def with_costs(**costs_by_provider):
    """Episodes that are each expected to cost 100. A provider's type is the first letter of their id."""
    rows = [(provider, provider[0], cost, 100.0) for provider, costs in costs_by_provider.items() for cost in costs]
    pairs = pd.DataFrame(rows, columns=["subject_id", "peer_group", "observed", "expected"])
    return pairs.rename_axis("person_id").reset_index()


def around(mean, episodes=20):
    return [mean - 30, mean + 30] * (episodes // 2)


def simulate(specialties, providers, mean_episodes, spread):
    """Lognormal caseloads, true ratios, expected costs and noise; then the ratings beside the truth."""
    random = np.random.default_rng(0)
    count = specialties * providers
    truth = pd.Series(1.1 * random.lognormal(-(spread**2) / 2, spread, count), np.arange(count).astype(str))
    provider = np.repeat(np.arange(count), np.ceil(mean_episodes * random.lognormal(-0.32, 0.8, count)).astype(int))
    expected = 12_000 * random.lognormal(0, 0.3, len(provider))
    pairs = pd.DataFrame(
        {
            "person_id": np.arange(len(provider)),
            "subject_id": provider.astype(str),
            "peer_group": (provider // providers).astype(str),
            "expected": expected,
            "observed": expected * truth.to_numpy()[provider] * random.lognormal(-0.405, 0.9, len(provider)),
        }
    )
    return rate(pairs).assign(truth=truth).dropna(subset="reliability")


@pytest.mark.parametrize(
    ("specialties", "providers", "mean_episodes", "spread"),
    [(40, 100, 15, 0.2), (40, 100, 15, 0.5), (20, 300, 3, 0.2), (100, 20, 60, 0.2), (200, 5, 15, 0.2)],
)
def test_simulated_intervals_cover_and_shrinkage_lowers_the_error(specialties, providers, mean_episodes, spread):
    found = simulate(specialties, providers, mean_episodes, spread)
    coverage = found.truth.between(found.shrunken_ci_low, found.shrunken_ci_high).mean()
    raw_error, shrunken_error = (((found[name] - found.truth) ** 2).mean() ** 0.5 for name in RATIOS)
    print(f"coverage {coverage:.3f}, RMSE {raw_error:.3f} raw, {shrunken_error:.3f} shrunken")
    # Four peers are an uncertain benchmark, and the interval allows for that too.
    assert 0.92 < coverage < (0.99 if providers == 5 else 0.98)
    assert shrunken_error < 0.8 * raw_error


def test_simulated_providers_who_do_not_differ_are_not_told_that_they_do():
    found = simulate(20, 100, 15, spread=0).query("verdict != 'too_few_cases'")
    told = found.verdict.isin(["higher", "lower"])
    print(f"{told.sum()} of {len(told)} told higher or lower, mean reliability {found.reliability.mean():.2f}")
    assert told.mean() < 0.005
    assert found.reliability.mean() < 0.15


def test_a_balanced_specialty_agrees_with_the_analysis_of_variance():
    # Within providers the mean square is 0.3² x 20/19; the 200 ratios have variance 0.1² x 200/199.
    found = rate(with_costs(**{f"a{number}": around(110 if number % 2 else 90) for number in range(200)})).loc["a1"]
    noise, total, peers = 0.09 / 19, 0.01 * 200 / 199, (99 * 1.1 + 100 * 0.9) / 199
    assert (found.observed_to_expected, found.peer_ratio, found.noise_variance) == pytest.approx((1.1, peers, noise))
    assert found.reliability == pytest.approx(1 - noise / total, abs=0.01)
    assert found.shrunken_ratio == pytest.approx(peers + (1.1 - peers) * found.reliability)


def test_verdicts_compare_with_the_specialty_and_not_with_one():
    found = rate(with_costs(a1=around(150), a2=around(200), a3=around(250), b1=around(50)))
    assert found.verdict[["a1", "a2", "a3"]].tolist() == ["lower", "no_different", "higher"]


def test_equal_providers_keep_an_interval_of_some_width():
    found = rate(with_costs(**{f"a{number}": around(100) for number in range(30)})).loc["a1"]
    assert found.reliability < 0.05
    assert found.shrunken_ci_low < 0.98 < 1.02 < found.shrunken_ci_high
    assert (found.verdict, found.tier) == ("no_different", "average")


def test_costs_that_never_vary_give_no_difference():
    found = rate(with_costs(a1=[100] * 20, a2=[100] * 20, a3=[100] * 20))
    assert set(found.verdict) == {"no_different"}
    assert found.shrunken_ratio.tolist() == pytest.approx([1, 1, 1])


def test_the_minimum_counts_episodes_with_a_positive_expected_cost():
    pairs = with_costs(a1=[5000, 5000, *around(100, 10)], a2=around(100), a3=around(100), a4=[100])
    pairs.loc[[0, 1, 52], "expected"] = [-1313, 0, -1313]
    found = rate(pairs)
    assert found.loc["a1", ["cases", "cases_left_out", "observed_to_expected"]].tolist() == [10, 2, 1]
    assert found.loc["a4", ["cases", "cases_left_out", "verdict"]].tolist() == [0, 1, "too_few_cases"]
    assert found.verdict["a1"] == "no_different"
    assert rate(pairs, 11).loc["a1", VERDICT].tolist() == ["too_few_cases", "too_few_own_cases"]


def test_an_expected_cost_near_zero_does_not_swamp_the_specialty():
    pairs = with_costs(a1=around(100), a2=around(100), a3=around(200))
    pairs.loc[0, "expected"] = 0.01
    assert rate(pairs).verdict["a3"] == "higher"


@pytest.mark.parametrize(
    "peers",
    [{}, {"a2": around(100)}, {"a2": around(100, 4), "a3": around(100, 4)}],
    ids=["no peers", "one peer", "peers with eight episodes"],
)
def test_too_few_peers_give_no_verdict(peers):
    found = rate(with_costs(a1=around(300, 40), b1=around(100), b2=around(100), **peers))
    assert found.loc["a1", VERDICT].tolist() == ["too_few_cases", "too_few_peer_cases"]


def test_tiers_are_the_outer_quarters_of_those_with_enough_episodes():
    costs = {f"a{number}": around(100 + number) for number in range(8)}
    found = rate(with_costs(**costs, a8=[900], b1=around(50), b2=around(100), b3=around(150)))
    assert found.tier.tolist() == ["low"] * 2 + ["average"] * 4 + ["high"] * 2 + ["unrated"] * 4


def test_one_episode_gives_nulls_and_none_gives_the_same_types():
    one, none = rate_table(with_costs(a1=[150])), rate_table(with_costs())
    (row,) = one.to_pylist()
    assert (row["observed_to_expected"], row["reliability"], row["shrunken_ci_low"]) == (1.5, None, None)
    assert (none.num_rows, none.schema) == (0, one.schema)


def test_row_order_changes_nothing():
    random = np.random.default_rng(0)
    pairs = with_costs(**{f"a{number}": random.gamma(2, 50, 15) for number in range(6)})
    assert rate_table(pairs.sample(frac=1, random_state=0)).equals(rate_table(pairs))
