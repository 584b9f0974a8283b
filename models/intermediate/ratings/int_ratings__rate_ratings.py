"""Reliability, shrunken rate and verdict of each subject's rate among its peers, by a beta-binomial model.

True rates follow a beta distribution, and each count is binomial. A subject's peers are the others (rule R5), taken at
its own mix of strata (rule R1). The model's description gives the formulas.
"""

from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pyarrow as pa

Z_95 = NormalDist().inv_cdf(0.975)
MIN_SUBJECTS = 3
PEER_KEY = ["comparison", "peer_group"]
EVERYONE_OUTSIDE = ""  # the subject_id of a pool's one peer

# The spreads that are weighed: standard deviations of true rates, as fractions of the most that their mean allows.
# They crowd toward zero, and each one's prior weight is its cell's share of a half-Cauchy with median 0.2.
SPREAD_EDGES = 0.95 * np.linspace(0.02, 1, 101) ** 2
SPREADS = (SPREAD_EDGES[:-1] + SPREAD_EDGES[1:]) / 2
SPREAD_PRIOR = np.diff(np.arctan(SPREAD_EDGES / 0.2))

ESTIMATES = ("peer_rate", "reliability", "shrunken_rate", "shrunken_ci_low", "shrunken_ci_high")
SCHEMA = pa.schema(
    [(name, pa.string()) for name in (*PEER_KEY, "subject_id", "verdict")]
    + [(name, pa.int64()) for name in ("numerator", "denominator")]
    + [(name, pa.float64()) for name in ESTIMATES]
)


class Shrunken(NamedTuple):
    """For a known spread, a value for each subject."""

    peer_rate: np.ndarray
    peer_noise: np.ndarray  # the sampling variance of peer_rate
    reliability: np.ndarray
    rate: np.ndarray
    variance: np.ndarray


def model(dbt: Any, session: Any) -> Any:
    relation = dbt.ref("int_ratings__counts")
    counts = relation.toPandas() if hasattr(relation, "toPandas") else relation.df()
    is_of_a_pool = counts["pool"].notna()
    ratings = rate(counts[~is_of_a_pool], counts[is_of_a_pool])
    return session.createDataFrame(ratings) if hasattr(session, "createDataFrame") else ratings


def rate(counts: pd.DataFrame, pools: pd.DataFrame | None = None) -> pa.Table:
    """One row for each subject in each set of peers, and for each pool. `pools` has their counts and their peers'."""
    if counts.empty:
        return SCHEMA.empty_table()
    ratings = []
    spread_weights = {}
    for key, peers in counts.groupby(PEER_KEY):
        met, cases = by_stratum(peers)
        spread_weights[key] = weigh_spreads(met, cases) if len(cases) >= MIN_SUBJECTS else None
        ratings.append(rate_peers(peers, spread_weights[key]))
    if pools is not None:
        for (*key, _), pool_and_peers in pools.groupby([*PEER_KEY, "pool"]):
            ratings.append(rate_pool(pool_and_peers, spread_weights[tuple(key)]))
    return pa.Table.from_pandas(pd.concat(ratings), SCHEMA, preserve_index=False).replace_schema_metadata()


def by_stratum(peers: pd.DataFrame) -> tuple[np.ndarray, np.ndarray]:
    """Those who met the measure, and all cases, with a row for each subject and a column for each stratum."""
    counts = peers.groupby(["subject_id", "stratum"])[["numerator", "denominator"]].sum()
    met = counts["numerator"].unstack(fill_value=0).to_numpy(float)
    cases = counts["denominator"].unstack(fill_value=0).to_numpy(float)
    return met, cases


def rate_pool(pool_and_peers: pd.DataFrame, spread_weights: np.ndarray | None) -> pd.DataFrame:
    """Rule P5. There are too few pools to show how pools differ, so the spread between single subjects stands in."""
    ratings = rate_peers(pool_and_peers, spread_weights, peers_are_everyone=True)
    pool = ratings[ratings["subject_id"] != EVERYONE_OUTSIDE]
    if len(ratings) == 1:
        pool = pool.assign(verdict="nobody_outside")
    return pool.assign(comparison=pool["comparison"] + "_pooled")


def rate_peers(
    peers: pd.DataFrame, spread_weights: np.ndarray | None, peers_are_everyone: bool = False
) -> pd.DataFrame:
    """One row for each subject. `spread_weights` is None when too few subjects show how they differ."""
    met, cases = by_stratum(peers)
    own_cases = cases.sum(axis=1)
    like_cases = (sum_of_others(cases) * (cases > 0)).sum(axis=1)
    min_cases = peers["min_cases"].max()

    estimates = dict.fromkeys(ESTIMATES, np.full(len(cases), np.nan))
    if spread_weights is not None and len(cases) > 1:
        estimates = shrink(met, cases, spread_weights, peers_are_everyone)
    elif len(cases) > 1:
        estimates["peer_rate"], _ = peer_rates(met, cases, np.ones(len(cases)))
    verdict = np.select(
        [
            own_cases < min_cases,
            (like_cases < min_cases) | (spread_weights is None),
            estimates["shrunken_ci_low"] > estimates["peer_rate"],
            estimates["shrunken_ci_high"] < estimates["peer_rate"],
        ],
        ["too_few_own_cases", "too_few_peer_cases", "higher", "lower"],
        "no_different",
    )
    subjects = peers.groupby([*PEER_KEY, "subject_id"], as_index=False)[["numerator", "denominator"]].sum()
    return subjects.assign(verdict=verdict, **estimates)


def shrink(met: np.ndarray, cases: np.ndarray, weights: np.ndarray, peers_are_everyone: bool) -> dict[str, Any]:
    from scipy.special import betaincinv

    if met.sum() in (0, cases.sum()):
        return all_or_none(met.sum(axis=1), cases.sum(axis=1))
    best = shrink_given(met, cases, np.interp(0.5, np.append(0, weights.cumsum()), SPREAD_EDGES), peers_are_everyone)

    # As for costs: the error is averaged over all the spreads, leaning to the larger, since none is known to be true.
    squared_error = np.zeros(len(met))
    for weight, spread in zip(weights * SPREADS / (weights @ SPREADS), SPREADS, strict=True):
        other = shrink_given(met, cases, spread, peers_are_everyone)
        squared_error += weight * (other.variance + (other.rate - best.rate) ** 2)

    # The interval is that of the beta distribution with this mean and variance, widened by the peers' own chance.
    mean = off_the_ends(best.rate, cases.sum())
    size = np.maximum(mean * (1 - mean) / squared_error - 1, 0.5)
    low, high = (betaincinv(mean * size, (1 - mean) * size, tail) for tail in (0.025, 0.975))
    peer_margin = Z_95 * best.reliability * np.sqrt(best.peer_noise)
    return {
        "peer_rate": best.peer_rate,
        "reliability": best.reliability,
        "shrunken_rate": best.rate,
        "shrunken_ci_low": np.maximum(best.rate - np.hypot(mean - low, peer_margin), 0),
        "shrunken_ci_high": np.minimum(best.rate + np.hypot(high - mean, peer_margin), 1),
    }


def all_or_none(met: np.ndarray, cases: np.ndarray) -> dict[str, Any]:
    """Nobody differs, which a beta distribution cannot say. The interval is the exact one for the subject's count."""
    rates = met / cases
    margin = 1 - 0.025 ** (1 / cases)
    return {
        "peer_rate": rates,
        "reliability": 0.0,
        "shrunken_rate": rates,
        "shrunken_ci_low": np.maximum(rates - margin, 0),
        "shrunken_ci_high": np.minimum(rates + margin, 1),
    }


def weigh_spreads(met: np.ndarray, cases: np.ndarray) -> np.ndarray:
    """The posterior probability of each spread: its prior times the beta-binomial likelihood."""
    from scipy.special import betaln

    own_met, own_cases = met.sum(axis=1), cases.sum(axis=1)
    log_likelihoods = np.empty(len(SPREADS))
    for index, spread in enumerate(SPREADS):
        size = prior_size(spread)
        weights = 1 / (own_cases + size)
        stratum_rates = (weights @ met) / (weights @ cases)
        usual = off_the_ends(cases @ stratum_rates / own_cases, cases.sum())
        alpha, beta = usual * size, (1 - usual) * size
        log_likelihoods[index] = (betaln(alpha + own_met, beta + own_cases - own_met) - betaln(alpha, beta)).sum()
    weights = SPREAD_PRIOR * np.exp(log_likelihoods - log_likelihoods.max())
    return weights / weights.sum()


def shrink_given(met: np.ndarray, cases: np.ndarray, spread: float, peers_are_everyone: bool) -> Shrunken:
    size = prior_size(spread)
    own_met, own_cases = met.sum(axis=1), cases.sum(axis=1)
    reliability = own_cases / (own_cases + size)
    # A subject weighs as much as its reliability, so that one very large subject is not the benchmark for all.
    peer_rate, peer_noise = peer_rates(met, cases, reliability / own_cases)
    shrunken = peer_rate + reliability * (own_met / own_cases - peer_rate)

    own, peers = off_the_ends(shrunken, cases.sum()), off_the_ends(peer_rate, cases.sum())
    peer_variance = peer_noise
    if not peers_are_everyone:
        # The other subjects are then a sample of the spread, whose middle is known only as well as they show it.
        peer_variance = np.maximum(peers * (1 - peers) * spread**2 / sum_of_others(reliability), peer_noise)
    variance = own * (1 - own) / (own_cases + size + 1) + (1 - reliability) ** 2 * peer_variance
    return Shrunken(peer_rate, peer_noise, reliability, shrunken, variance)


def peer_rates(met: np.ndarray, cases: np.ndarray, weights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The others' rate for each subject's mix of strata, and its sampling variance. Each weight is that of one case."""
    weights = weights[:, np.newaxis]
    # In a stratum that nobody else has, a subject is its own peer, which counts neither for it nor against it.
    is_alone = sum_of_others(cases) == 0
    peer_met = np.where(is_alone, weights * met, sum_of_others(weights * met))
    peer_cases = np.where(is_alone, weights * cases, sum_of_others(weights * cases))
    peer_squares = np.where(is_alone, peer_cases**2, sum_of_others(weights**2 * cases))

    mix = cases / cases.sum(axis=1, keepdims=True)
    usual = (met.sum(axis=0) + 0.5) / (cases.sum(axis=0) + 1)
    rates = (mix * peer_met / peer_cases).sum(axis=1)
    noise = (mix**2 * usual * (1 - usual) * peer_squares / peer_cases**2).sum(axis=1)
    # Subtracting leaves specks, and the peers' rate must be exactly 0 or 1 where it is.
    return rates.round(12).clip(0, 1), noise


def prior_size(spread: float) -> float:
    """Alpha plus beta."""
    return 1 / spread**2 - 1


def off_the_ends(rates: np.ndarray, cases: float) -> np.ndarray:
    """At least half a case from none and from all, where a beta distribution has no width."""
    return rates.clip(0.5 / (cases + 1), 1 - 0.5 / (cases + 1))


def sum_of_others(values: np.ndarray) -> np.ndarray:
    return values.sum(axis=0) - values
