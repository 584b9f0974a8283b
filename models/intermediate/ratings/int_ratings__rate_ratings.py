"""Reliability, shrunken rate and verdict of each subject's rate among its peers, by a beta-binomial model.

True rates follow a beta distribution, and each count is binomial. docs/quality-measures.md gives the method.
"""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

MIN_SUBJECTS = 3
PEER_KEY = ["comparison", "peer_group"]

# The spreads that are weighed: standard deviations of true rates, as fractions of the most that their mean allows.
# They crowd toward zero, and each one's prior weight is its cell's share of a half-Cauchy with median 0.2.
SPREAD_EDGES = 0.95 * np.linspace(0.02, 1, 101) ** 2
SPREADS = (SPREAD_EDGES[:-1] + SPREAD_EDGES[1:]) / 2
SPREAD_PRIOR = np.diff(np.arctan(SPREAD_EDGES / 0.2))

ESTIMATES = ("peer_rate", "reliability", "shrunken_rate", "shrunken_ci_low", "shrunken_ci_high")
SCHEMA = pa.schema(
    [(name, pa.string()) for name in (*PEER_KEY, "subject_id", "verdict")]
    + [(name, pa.float64()) for name in ESTIMATES]
)


def model(dbt: Any, session: Any) -> Any:
    counts = dbt.ref("int_ratings__counts")
    ratings = rate(counts.toPandas() if hasattr(counts, "toPandas") else counts.df())
    return session.createDataFrame(ratings) if hasattr(session, "createDataFrame") else ratings


def rate(counts: pd.DataFrame) -> pa.Table:
    if counts.empty:
        return SCHEMA.empty_table()
    ratings = pd.concat(rate_peers(peers) for _, peers in counts.sort_values("subject_id").groupby(PEER_KEY))
    return pa.Table.from_pandas(ratings, SCHEMA, preserve_index=False).replace_schema_metadata()


def rate_peers(peers: pd.DataFrame) -> pd.DataFrame:
    met, cases, least = (peers[name].to_numpy(float) for name in ("numerator", "denominator", "min_cases"))
    is_estimable = len(peers) >= MIN_SUBJECTS
    estimates = shrink(met, cases) if is_estimable else dict.fromkeys(ESTIMATES, np.full(len(peers), np.nan))
    verdict = np.select(
        [
            cases < least,
            (cases.sum() - cases < least) | (not is_estimable),
            estimates["shrunken_ci_low"] > estimates["peer_rate"],
            estimates["shrunken_ci_high"] < estimates["peer_rate"],
        ],
        ["too_few_own_cases", "too_few_peer_cases", "higher", "lower"],
        "no_different",
    )
    return peers.assign(verdict=verdict, **estimates)


def shrink(met: np.ndarray, cases: np.ndarray) -> dict[str, Any]:
    from scipy.special import betaincinv

    if met.sum() in (0, cases.sum()):  # Nobody differs, and a beta distribution cannot say so.
        return dict.fromkeys(ESTIMATES, met / cases) | {"reliability": 0.0}
    weights = weigh_spreads(met, cases)
    spread = np.interp(0.5, np.append(0, weights.cumsum()), SPREAD_EDGES)
    peer_rate, reliability, shrunken, _ = shrink_given(met, cases, spread)

    # As for costs: the error is averaged over all the spreads, leaning to the larger, since none is known to be true.
    squared_error = np.zeros(len(met))
    for weight, other_spread in zip(weights * SPREADS / (weights @ SPREADS), SPREADS, strict=True):
        *_, other, variance = shrink_given(met, cases, other_spread)
        squared_error += weight * (variance + (other - shrunken) ** 2)

    # The interval is that of the beta distribution with this mean and variance.
    size = np.maximum(shrunken * (1 - shrunken) / squared_error - 1, 0.5)
    low, high = (betaincinv(shrunken * size, (1 - shrunken) * size, tail) for tail in (0.025, 0.975))
    return dict(zip(ESTIMATES, (peer_rate, reliability, shrunken, low, high), strict=True))


def weigh_spreads(met: np.ndarray, cases: np.ndarray) -> np.ndarray:
    """The posterior probability of each spread: its prior times the beta-binomial likelihood."""
    from scipy.special import betaln

    log_likelihoods = np.empty(len(SPREADS))
    for index, spread in enumerate(SPREADS):
        peer_rate, size = shrink_given(met, cases, spread)[0], 1 / spread**2 - 1
        alpha, beta = peer_rate * size, (1 - peer_rate) * size
        log_likelihoods[index] = (betaln(alpha + met, beta + cases - met) - betaln(alpha, beta)).sum()
    weights = SPREAD_PRIOR * np.exp(log_likelihoods - log_likelihoods.max())
    return weights / weights.sum()


def shrink_given(met: np.ndarray, cases: np.ndarray, spread: float) -> tuple[float, np.ndarray, np.ndarray, np.ndarray]:
    """For a known spread: the peers' rate, and each subject's reliability, shrunken rate and its variance."""
    size = 1 / spread**2 - 1  # alpha + beta
    reliability = cases / (cases + size)
    peer_rate = reliability @ (met / cases) / reliability.sum()
    peer_variance = peer_rate * (1 - peer_rate) * spread**2 / reliability.sum()
    shrunken = peer_rate + reliability * (met / cases - peer_rate)
    variance = shrunken * (1 - shrunken) / (cases + size + 1) + (1 - reliability) ** 2 * peer_variance
    return peer_rate, reliability, shrunken, variance
