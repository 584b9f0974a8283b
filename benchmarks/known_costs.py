"""Builds generated claims, and holds the groups' total cost against the effects that it was drawn from.

`python benchmarks/known_costs.py`, and with `--cost-spread 0` for groups whose habits do not differ.
"""

import argparse
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from building import build

from physician_profiling.generator import Options, generate

SICKER = 1.25


def group_costs(options: Options) -> pd.DataFrame:
    """gem_group_costs, with each primary care group's true ratio and sickness."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        truth = generate(options, folder / "input").truth
        with build(folder, ["gem_group_costs"], {"cad_enabled": False}) as database:
            groups = database.table("gem_group_costs").df()
    primary = groups[groups["specialty"] == "primary_care"]
    factors = primary["tin"].map(truth.cost_factors)
    # A factor is relative to the other groups', weighted as the benchmark is, and multiplies the peers' O/E.
    weights = primary["reliability"].where(factors.notna())
    relative = factors * (weights.sum() - weights) / ((weights * factors).sum() - weights * factors)
    return groups.assign(truth=relative * primary["peer_ratio"], sickness=primary["tin"].map(truth.sickness_factors))


def flagged(groups: pd.DataFrame) -> str:
    return f"{groups['verdict'].isin(['higher', 'lower']).sum()} of {len(groups)} flagged"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lines", type=int, default=3_000_000)
    parser.add_argument("--seeds", type=int, default=5, help="how many populations to pool")
    parser.add_argument("--cost-spread", type=float, default=0.15)
    parser.add_argument("--sickness-spread", type=float, default=0.2)
    given = vars(parser.parse_args())
    seeds = range(given.pop("seeds"))
    groups = pd.concat((group_costs(Options(**given, seed=seed)) for seed in seeds), ignore_index=True)

    rated = groups[~groups["verdict"].str.startswith("too_few")]
    primary = rated.dropna(subset="truth")
    print(f"All specialties: {flagged(rated)}. Primary care: {flagged(primary)}.")
    share = primary["patients"].sum() / groups.dropna(subset="truth")["patients"].sum()
    print(f"{share:.1%} of primary care's patients are in a group with a verdict.")
    covered = primary["truth"].between(primary["shrunken_ci_low"], primary["shrunken_ci_high"])
    raw, shrunken = (
        np.sqrt(((primary[column] - primary["truth"]) ** 2).mean())
        for column in ("observed_to_expected", "shrunken_ratio")
    )
    print(f"Intervals cover {covered.mean():.1%}. Error: {raw:.3f} raw, {shrunken:.3f} shrunken.")
    told = primary[primary["verdict"] != "no_different"]
    print(f"On the wrong side: {((told['truth'] > told['peer_ratio']) != (told['verdict'] == 'higher')).sum()}.")
    is_sicker = primary["sickness"] >= SICKER
    for name, some in (("Sicker groups", primary[is_sicker]), ("Others", primary[~is_sicker])):
        if len(some):
            cost = np.average(some["observed_per_patient"], weights=some["patients"])
            print(f"{name}: ${cost:,.0f} per patient, {flagged(some)}.")


if __name__ == "__main__":
    main()
