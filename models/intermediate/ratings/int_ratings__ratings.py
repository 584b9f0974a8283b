"""Reliability, shrunken O/E, verdict and cost tier of each subject, a physician or a group, among its peers.

A subject's O/E is their true ratio plus noise, and true ratios spread around their peers'.
The peers are the others (rule R5).
The model's description gives the formulas, and docs/explanation/validation.md the simulations that check them.
"""

from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

Z_95 = NormalDist().inv_cdf(0.975)
MIN_SUBJECTS = 3
MIN_DEGREES_OF_FREEDOM = 30
MIN_SUBJECTS_FOR_TIERS = 4

# The spreads that are weighed: standard deviations of true ratios, as fractions of the peers' ratio.
# They crowd toward zero, and each one's prior weight is its cell's share of a half-Cauchy with median 0.25.
SPREAD_EDGES = 3 * np.linspace(0, 1, 301) ** 2
SPREADS = (SPREAD_EDGES[:-1] + SPREAD_EDGES[1:]) / 2
SPREAD_PRIOR = np.diff(np.arctan(SPREAD_EDGES / 0.25))

PEER_KEY = ["comparison", "variant", "peer_group"]
ESTIMATES = (
    "peer_ratio",
    "signal_variance",
    "noise_variance",
    "reliability",
    "shrunken_ratio",
    "shrunken_ci_low",
    "shrunken_ci_high",
)
SCHEMA = pa.schema(
    [(name, pa.string()) for name in (*PEER_KEY, "subject_id")]
    + [(name, pa.int64()) for name in ("cases", "cases_left_out", "min_cases")]
    + [(name, pa.float64()) for name in ("observed_total", "expected_total", "observed_to_expected")]
    + [(name, pa.float64()) for name in ESTIMATES]
    + [(name, pa.string()) for name in ("verdict", "no_verdict_reason", "tier")]
)


class Spread(NamedTuple):
    """What a set of peers shows of how they differ."""

    scale: float  # their mean ratio, of which SPREADS are fractions
    weights: np.ndarray  # the probability of each of SPREADS
    case_variance: float | None  # None when each case states its own


def model(dbt: Any, session: Any) -> Any:
    relation = dbt.ref("int_ratings__sums")
    sums = relation.toPandas() if hasattr(relation, "toPandas") else relation.df()
    is_of_a_pool = sums["pool"].notna()
    ratings = rate(sums[~is_of_a_pool], sums[is_of_a_pool])
    return session.createDataFrame(ratings) if hasattr(session, "createDataFrame") else ratings


def rate(sums: pd.DataFrame, pools: pd.DataFrame | None = None) -> pa.Table:
    """One row for each subject in each set of peers, and for each pool. `pools` has their sums and their peers'."""
    if sums.empty:
        return SCHEMA.empty_table()
    ratings = []
    spreads = {}
    for key, peers in sums.sort_values("subject_id").groupby(PEER_KEY):
        spreads[key] = estimate_spread(peers)
        ratings.append(rate_peers(peers, spreads[key], can_differ=np.full(len(peers), True)))
    if pools is not None:
        for (*key, _), pool_and_peers in pools.sort_values("subject_id").groupby([*PEER_KEY, "pool"]):
            ratings.append(rate_pool(pool_and_peers, spreads[tuple(key)]))
    return pa.Table.from_pandas(pd.concat(ratings), SCHEMA, preserve_index=False).replace_schema_metadata()


def estimate_spread(peers: pd.DataFrame) -> Spread | None:
    """None when the subjects or their cases are too few to show it."""
    subjects = peers[peers["cases"] > 0]
    degrees_of_freedom = subjects["cases"].sum() - len(subjects)
    if len(subjects) < MIN_SUBJECTS or degrees_of_freedom < MIN_DEGREES_OF_FREEDOM:
        return None
    case_variance = None if subjects["chance_variance"].notna().all() else common_variance(subjects)
    ratios = (subjects["observed_total"] / subjects["expected_total"]).to_numpy(float)
    noise = noise_of(subjects, case_variance)
    scale = np.average(ratios, weights=1 / noise)
    return Spread(scale, weigh_signals(ratios, noise, (scale * SPREADS) ** 2), case_variance)


def rate_pool(pool_and_peers: pd.DataFrame, spread: Spread | None) -> pd.DataFrame:
    """Rule P5. There are too few pools to show how pools differ, so the spread between single subjects stands in."""
    # Everyone outside is the benchmark itself, and not one more subject that may stray from it.
    ratings = rate_peers(pool_and_peers, spread, can_differ=pool_and_peers["is_pooled"].to_numpy(bool))
    pool = ratings[ratings["is_pooled"]].assign(tier="unrated")
    if len(pool_and_peers) == 1:
        pool = pool.assign(no_verdict_reason="nobody_outside")
    return pool.assign(comparison=pool["comparison"] + "_pooled")


def rate_peers(peers: pd.DataFrame, spread: Spread | None, can_differ: np.ndarray) -> pd.DataFrame:
    counts, min_cases = peers["cases"].to_numpy(int), peers["min_cases"].max()
    has_cases = counts > 0
    ratios = (peers["observed_total"] / peers["expected_total"].where(has_cases)).to_numpy(float)

    estimates = {name: np.full(len(counts), np.nan) for name in ESTIMATES}
    if spread and has_cases.sum() > 1:
        noise = noise_of(peers[has_cases], spread.case_variance)
        for name, values in shrink(ratios[has_cases], noise, spread, can_differ[has_cases]).items():
            estimates[name][has_cases] = values

    has_enough = counts >= min_cases
    has_enough_peers = (spread is not None) & (counts.sum() - counts >= min_cases)
    verdict = np.select(
        [
            ~(has_enough & has_enough_peers),
            estimates["shrunken_ci_low"] > estimates["peer_ratio"],
            estimates["shrunken_ci_high"] < estimates["peer_ratio"],
        ],
        ["too_few_cases", "higher", "lower"],
        "no_different",
    )
    return peers.assign(
        observed_to_expected=ratios,
        **estimates,
        verdict=verdict,
        no_verdict_reason=[
            None if own and others else "too_few_peer_cases" if own else "too_few_own_cases"
            for own, others in zip(has_enough, has_enough_peers, strict=True)
        ],
        tier=cost_tiers(ratios, has_enough),
    )


def noise_of(subjects: pd.DataFrame, case_variance: float | None) -> np.ndarray:
    """The sampling variance of each ratio: from one variance per case, or from the subject's own cases (rule R4)."""
    if case_variance is None:
        return (subjects["chance_variance"] / subjects["expected_total"] ** 2).to_numpy(float)
    return case_variance / subjects["cases"].to_numpy(int)


def common_variance(subjects: pd.DataFrame) -> float:
    """The variance of one case, over all subjects. A subject's own would rest on a few stays."""
    counts = subjects["cases"].to_numpy(int)
    ratios = subjects["observed_total"] / subjects["expected_total"]
    # Each subject's sum of (observed - ratio * expected) squared.
    squares = subjects["observed_squares"] - 2 * ratios * subjects["products"]
    squares += ratios**2 * subjects["expected_squares"]
    # Over the mean expected cost, not each one's own: one expected cost near zero cannot blow this up.
    mean_expected = subjects["expected_total"].sum() / counts.sum()
    case_variance = squares.sum() / mean_expected**2 / (counts.sum() - len(counts))
    return max(case_variance, np.finfo(float).eps)


def shrink(ratios: np.ndarray, noise: np.ndarray, spread: Spread, can_differ: np.ndarray) -> dict[str, Any]:
    """Estimates for the subjects of one peer group, from their ratios and those ratios' sampling variances."""
    scale, weights = spread.scale, spread.weights
    signals = (scale * SPREADS) ** 2
    # Cases that state their own variance have the peers' result as their expected value, so the peers' ratio is 1.
    is_against_peers = spread.case_variance is None

    signal = (scale * np.interp(0.5, np.append(0, weights.cumsum()), SPREAD_EDGES)) ** 2
    peer_ratio, shrunken, _ = shrink_given(ratios, noise, signal * can_differ, is_against_peers)

    # Taking one signal variance as known would give intervals of no width wherever it is estimated near zero.
    # So the error is averaged over them all, leaning to the larger: without that, weak data gives 90% coverage.
    cautious_weights = weights * SPREADS / (weights @ SPREADS)
    squared_error = np.zeros(len(ratios))
    for weight, other_signal in zip(cautious_weights, signals, strict=True):
        if weight > 1e-9:
            _, other, variance = shrink_given(ratios, noise, other_signal * can_differ, is_against_peers)
            squared_error += weight * (variance + (other - shrunken) ** 2)

    # Noise grows with cost, so the interval is lognormal: always positive, and wider for a higher ratio.
    log_variance = np.log1p(squared_error / peer_ratio**2)
    return {
        "peer_ratio": peer_ratio,
        "signal_variance": signal,
        "noise_variance": noise,
        "reliability": signal / (signal + noise),
        "shrunken_ratio": shrunken,
        "shrunken_ci_low": shrunken * np.exp(-log_variance / 2 - Z_95 * np.sqrt(log_variance)),
        "shrunken_ci_high": shrunken * np.exp(-log_variance / 2 + Z_95 * np.sqrt(log_variance)),
    }


def weigh_signals(ratios: np.ndarray, noise: np.ndarray, signals: np.ndarray) -> np.ndarray:
    """The posterior probability of each signal variance: its prior times its restricted likelihood."""
    deviances = np.empty(len(signals))
    for index, signal in enumerate(signals):
        precision = 1 / (signal + noise)
        deviations = ratios - precision @ ratios / precision.sum()
        deviances[index] = precision @ deviations**2 - np.log(precision).sum() + np.log(precision.sum())
    weights = SPREAD_PRIOR * np.exp((deviances.min() - deviances) / 2)
    return weights / weights.sum()


def shrink_given(
    ratios: np.ndarray, noise: np.ndarray, signal: np.ndarray, is_against_peers: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For known signal variances: each subject's peers' ratio, its shrunken ratio, and the variance of that."""
    precision = 1 / (signal + noise)
    reliability = signal * precision
    peer_precision = sum_of_others(precision)
    variance = reliability * noise + (1 - reliability) ** 2 / peer_precision
    if is_against_peers:
        peer_ratio = np.ones(len(ratios))
    else:
        peer_ratio = sum_of_others(precision * ratios) / peer_precision
        # Chance moves the peers' ratio too, which matters to a subject that is as large as they are together.
        variance += reliability**2 * sum_of_others(precision**2 * noise) / peer_precision**2
    return peer_ratio, peer_ratio + reliability * (ratios - peer_ratio), variance


def sum_of_others(values: np.ndarray) -> np.ndarray:
    return values.sum() - values


def cost_tiers(ratios: np.ndarray, has_enough: np.ndarray) -> np.ndarray:
    """The lowest quarter, the middle half and the highest quarter of the subjects with enough cases."""
    if has_enough.sum() < MIN_SUBJECTS_FOR_TIERS:
        return np.full(len(ratios), "unrated")
    low, high = np.quantile(ratios[has_enough], [0.25, 0.75])
    return np.select([~has_enough, ratios < low, ratios > high], ["unrated", "low", "high"], "average")
