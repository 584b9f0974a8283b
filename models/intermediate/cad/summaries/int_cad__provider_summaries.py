"""CAD section 8, rule E15: each provider beside their peers, their non-peers and everyone."""

from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

STRATA = ("all", "single", "multiple")
QUANTITIES = {"observed": "observed_cost", "expected": "expected_cost", "ratio": "observed_to_expected"}
QUANTILES = {"min": 0.0, "median": 0.5, "max": 1.0}
THRESHOLDS = {"share_ratio_ge_2": 2.0, "share_ratio_ge_2_5": 2.5}

SCHEMA = pa.schema(
    [(name, pa.string()) for name in ("provider_id", "provider_type", "stratum", "comparison_group")]
    + [(name, pa.int64()) for name in ("episodes", "episodes_with_ratio", "episodes_ge_peer_p75")]
    + [(f"{quantity}_{statistic}", pa.float64()) for quantity in QUANTITIES for statistic in ("mean", *QUANTILES)]
    + [(name, pa.float64()) for name in (*THRESHOLDS, "peer_p75", "share_ge_peer_p75", "share_ci_low", "share_ci_high")]
)


def model(dbt: Any, session: Any) -> Any:
    episodes = to_pandas(dbt.ref("int_cad__episodes").select("person_id", "stratum", *QUANTITIES.values()))
    attributions = to_pandas(dbt.ref("int_cad__attributions").select("person_id", "provider_id", "provider_type"))
    summaries = summarize(episodes, attributions)
    return session.createDataFrame(summaries) if hasattr(session, "createDataFrame") else summaries


def to_pandas(relation: Any) -> pd.DataFrame:
    return relation.toPandas() if hasattr(relation, "toPandas") else relation.df()


class Comparisons:
    """Statistics of many comparison groups at once, from one sort.

    Values lie in pools. Group g is the pool `pool_of_group[g]` less the values whose `left_out_of` is g:
    a provider's peers, for one, are the pool of their type less their own episodes. NaNs are ignored.
    """

    def __init__(
        self, values: np.ndarray, pools: np.ndarray, pool_of_group: np.ndarray, left_out_of: np.ndarray | None = None
    ) -> None:
        present = np.flatnonzero(~np.isnan(values))
        order = present[np.lexsort((values[present], pools[present]))]
        self.values, self.pools, self.pool_of_group = values[order], pools[order], pool_of_group
        self.starts = np.searchsorted(self.pools, pool_of_group)

        # The sorted positions that the groups leave out, group by group.
        owners = np.empty(0, int) if left_out_of is None else left_out_of[order]
        self.holes = np.argsort(owners, kind="stable")
        self.hole_groups = owners[self.holes]
        earlier_holes = np.arange(len(self.holes)) - np.searchsorted(self.hole_groups, self.hole_groups)
        self.members_before_hole = self.holes - self.starts[self.hole_groups] - earlier_holes

        self.sizes = self.total(np.ones(len(order))).astype(int)

    def total(self, addends: np.ndarray) -> np.ndarray:
        """Each group's sum of addends, which are in the order of `self.values`."""
        groups = len(self.pool_of_group)
        in_pool = np.bincount(self.pools, addends, minlength=groups)[self.pool_of_group]
        return in_pool - np.bincount(self.hole_groups, addends[self.holes], minlength=groups)

    def mean(self, addends: np.ndarray) -> np.ndarray:
        return self.total(addends) / np.where(self.sizes > 0, self.sizes, np.nan)

    def nth(self, ranks: np.ndarray) -> np.ndarray:
        """Each group's value of that rank, from 0: the pool's, moved along one place for each hole before it."""
        holes_passed = self.hole_groups[self.members_before_hole <= ranks[self.hole_groups]]
        positions = self.starts + ranks + np.bincount(holes_passed, minlength=len(ranks))
        values = np.full(len(ranks), np.nan)
        values[self.sizes > 0] = self.values[positions[self.sizes > 0]]
        return values

    def quantile(self, fraction: float) -> np.ndarray:
        rank = fraction * (self.sizes - 1)
        below, above = self.nth(np.floor(rank).astype(int)), self.nth(np.ceil(rank).astype(int))
        return below + (above - below) * (rank % 1)


def summarize(episodes: pd.DataFrame, attributions: pd.DataFrame) -> pa.Table:
    """Twelve rows for each provider: three strata by four comparison groups, empty ones included."""
    if attributions.empty:
        return SCHEMA.empty_table()
    providers = attributions[["provider_id", "provider_type"]].drop_duplicates().sort_values("provider_id")
    pairs = attributions.merge(episodes, on="person_id")
    pairs["provider"] = pd.Index(providers["provider_id"]).get_indexer(pairs["provider_id"])
    type_of_provider, _ = pd.factorize(providers["provider_type"], sort=True)

    tables = []
    for stratum in STRATA:
        in_stratum = pairs if stratum == "all" else pairs[pairs["stratum"] == stratum]
        for group, columns in summarize_stratum(in_stratum, type_of_provider).items():
            rows = providers.assign(stratum=stratum, comparison_group=group, **columns).reindex(columns=SCHEMA.names)
            tables.append(pa.Table.from_pandas(rows, SCHEMA, preserve_index=False).replace_schema_metadata())
    return pa.concat_tables(tables)


def summarize_stratum(pairs: pd.DataFrame, type_of_provider: np.ndarray) -> dict[str, dict[str, np.ndarray]]:
    """For each comparison group, its columns, with one value for each provider."""
    provider = pairs["provider"].to_numpy()
    provider_type, one_pool = type_of_provider[provider], np.zeros_like(provider)
    each_provider = np.arange(len(type_of_provider))
    # The arguments of Comparisons, and which of its groups is each provider's.
    layouts: dict[str, tuple[np.ndarray, np.ndarray, np.ndarray | None, np.ndarray]] = {
        "provider": (provider, each_provider, None, each_provider),
        "peer": (provider_type, type_of_provider, provider, each_provider),
        "non_peer": (one_pool, np.zeros(type_of_provider.max() + 1, int), provider_type, type_of_provider),
        "national": (one_pool, np.zeros(1, int), None, np.zeros_like(each_provider)),
    }

    summaries, ratios = {}, {}
    for group, (pools, pool_of_group, left_out_of, group_of_provider) in layouts.items():
        compared = {
            quantity: Comparisons(pairs[column].to_numpy(float, na_value=np.nan), pools, pool_of_group, left_out_of)
            for quantity, column in QUANTITIES.items()
        }
        summaries[group] = {name: values[group_of_provider] for name, values in describe(compared).items()}
        ratios[group] = compared["ratio"]
    summaries["provider"] |= share_at_or_above(ratios["provider"], ratios["peer"].quantile(0.75))
    return summaries


def describe(compared: dict[str, Comparisons]) -> dict[str, np.ndarray]:
    ratios = compared["ratio"]
    columns = {"episodes": compared["observed"].sizes, "episodes_with_ratio": ratios.sizes}
    columns |= {name: ratios.mean(ratios.values >= threshold) for name, threshold in THRESHOLDS.items()}
    for quantity, groups in compared.items():
        columns |= {f"{quantity}_{name}": groups.quantile(fraction) for name, fraction in QUANTILES.items()}
        # Subtracting sums can leave the mean of equal values a rounding error outside them.
        low, high = columns[f"{quantity}_min"], columns[f"{quantity}_max"]
        columns[f"{quantity}_mean"] = np.clip(groups.mean(groups.values), low, high)
    return columns


def share_at_or_above(own: Comparisons, peer_p75: np.ndarray) -> dict[str, np.ndarray]:
    """Step 7. Null for a provider with no ratios or no peers."""
    is_defined = (own.sizes > 0) & ~np.isnan(peer_p75)
    count = np.where(is_defined, own.total(own.values >= peer_p75[own.pools]), np.nan)
    low, high = clopper_pearson(count, own.sizes)
    return {
        "peer_p75": peer_p75,
        "episodes_ge_peer_p75": count,
        "share_ge_peer_p75": count / own.sizes,
        "share_ci_low": low,
        "share_ci_high": high,
    }


def clopper_pearson(count: np.ndarray, total: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The exact 95% interval of a binomial share."""
    from scipy.special import betaincinv

    low = np.where(count == 0, 0.0, betaincinv(count, total - count + 1, 0.025))
    high = np.where(count == total, 1.0, betaincinv(count + 1, total - count, 0.975))
    return low, high
