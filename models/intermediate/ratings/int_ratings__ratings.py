"""Reliability, shrunken O/E, verdict and cost tier of each subject, a physician or a group, among its peers.

A subject's O/E is their true ratio plus noise, and true ratios spread around their peers'.
The peers are the others (rule R5).
docs/provider-results.md gives the formulas and the simulations that check them.
"""

from statistics import NormalDist
from typing import Any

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


def model(dbt: Any, session: Any) -> Any:
    sums = dbt.ref("int_ratings__sums")
    ratings = rate(sums.toPandas() if hasattr(sums, "toPandas") else sums.df())
    return session.createDataFrame(ratings) if hasattr(session, "createDataFrame") else ratings


def rate(sums: pd.DataFrame) -> pa.Table:
    """One row for each subject in each set of peers."""
    if sums.empty:
        return SCHEMA.empty_table()
    ratings = pd.concat(rate_peers(peers) for _, peers in sums.sort_values("subject_id").groupby(PEER_KEY))
    return pa.Table.from_pandas(ratings, SCHEMA, preserve_index=False).replace_schema_metadata()


def rate_peers(peers: pd.DataFrame) -> pd.DataFrame:
    counts, min_cases = peers["cases"].to_numpy(int), peers["min_cases"].max()
    has_cases = counts > 0
    ratios = (peers["observed_total"] / peers["expected_total"].where(has_cases)).to_numpy(float)

    estimates = {name: np.full(len(counts), np.nan) for name in ESTIMATES}
    degrees_of_freedom = counts.sum() - has_cases.sum()
    is_estimable = has_cases.sum() >= MIN_SUBJECTS and degrees_of_freedom >= MIN_DEGREES_OF_FREEDOM
    if is_estimable:
        subjects = peers[has_cases]
        # Cases that state their own variance have the peers' result as their expected value, so the peers' ratio is 1.
        is_against_peers = bool(subjects["chance_variance"].notna().all())
        noise = stated_noise(subjects) if is_against_peers else pooled_noise(subjects)
        for name, values in shrink(ratios[has_cases], noise, is_against_peers).items():
            estimates[name][has_cases] = values

    has_enough = counts >= min_cases
    has_enough_peers = is_estimable & (counts.sum() - counts >= min_cases)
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


def stated_noise(subjects: pd.DataFrame) -> np.ndarray:
    """The sampling variance of each ratio, from the subject's own cases (rule R4)."""
    return (subjects["chance_variance"] / subjects["expected_total"] ** 2).to_numpy(float)


def pooled_noise(subjects: pd.DataFrame) -> np.ndarray:
    """The sampling variance of each ratio, from one variance per case. A subject's own would rest on a few stays."""
    counts = subjects["cases"].to_numpy(int)
    ratios = subjects["observed_total"] / subjects["expected_total"]
    # Each subject's sum of (observed - ratio * expected) squared.
    squares = subjects["observed_squares"] - 2 * ratios * subjects["products"]
    squares += ratios**2 * subjects["expected_squares"]
    # Over the mean expected cost, not each one's own: one expected cost near zero cannot blow this up.
    mean_expected = subjects["expected_total"].sum() / counts.sum()
    case_variance = squares.sum() / mean_expected**2 / (counts.sum() - len(counts))
    return max(case_variance, np.finfo(float).eps) / counts


def shrink(ratios: np.ndarray, noise: np.ndarray, is_against_peers: bool = False) -> dict[str, Any]:
    """Estimates for the subjects of one peer group, from their ratios and those ratios' sampling variances."""
    scale = np.average(ratios, weights=1 / noise)
    signals = (scale * SPREADS) ** 2
    weights = weigh_signals(ratios, noise, signals)

    signal = (scale * np.interp(0.5, np.append(0, weights.cumsum()), SPREAD_EDGES)) ** 2
    peer_ratio, shrunken, _ = shrink_given(ratios, noise, signal, is_against_peers)

    # Taking one signal variance as known would give intervals of no width wherever it is estimated near zero.
    # So the error is averaged over them all, leaning to the larger: without that, weak data gives 90% coverage.
    cautious_weights = weights * SPREADS / (weights @ SPREADS)
    squared_error = np.zeros(len(ratios))
    for weight, other_signal in zip(cautious_weights, signals, strict=True):
        if weight > 1e-9:
            _, other, variance = shrink_given(ratios, noise, other_signal, is_against_peers)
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
    ratios: np.ndarray, noise: np.ndarray, signal: float, is_against_peers: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For a known signal variance: each subject's peers' ratio, its shrunken ratio, and the variance of that."""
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
